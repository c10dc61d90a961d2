local controls = include("support/controls.lua")

local create = controls.create
local RED = controls.RED

local cases = {
	{
		name = "a DImage stretches its picture",
		func = function()
			local image = create("DImage", nil, 8, 8, 32, 20)
			image:SetImage("vgui/white")
			image:SetImageColor(RED)
			expect(controls.area(controls.render(), RED)).to.equal("32x20 at 8,8")
		end,
	},
}

return { groupName = "DImage", beforeEach = controls.render, cases = cases }
