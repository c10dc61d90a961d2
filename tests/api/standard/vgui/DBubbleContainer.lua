local controls = include("support/controls.lua")

local bounds = controls.bounds
local settle = controls.settle

local cases = {
	{
		name = "it opens above a point",
		func = function()
			local bubble = vgui.Create("DBubbleContainer")
			bubble:OpenForPos(200, 200, 100, 80)
			settle()
			expect(bounds(bubble)).to.equal("150 56 100 80")
			bubble:OpenForPos(0, 0, 100, 80)
			expect(bounds(bubble)).to.equal("10 10 100 80")
		end,
	},
}

return { groupName = "DBubbleContainer", beforeEach = controls.screen, cases = cases }
