local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized = controls.sized
local click, hover, textWidth = controls.click, controls.hover, controls.textWidth

local cases = {
	{
		name = "a click opens a menu, and then the cursor moves from one to the next",
		func = function()
			local bar = sized("Panel", 300, 100):Add("DMenuBar")
			local file, edit = bar:AddMenu("File"), bar:AddOrGetMenu("Edit")
			file:AddOption("New")
			edit:AddOption("Cut")
			click(bar:GetChild(0))
			expect(bounds(bar, file)).to.equal("0 0 300 24 | 5 24 100 22")
			hover(bar:GetChild(1))
			expect({ bar:GetOpenMenu(), file:IsVisible(), edit:GetX() }).to.deepEqual({
				edit,
				false,
				5 + textWidth("File") + 24 + 5,
			})
			click(bar:GetChild(1))
			expect(bar:GetOpenMenu()).to.beNil()
		end,
	},
}

return { groupName = "DMenuBar", beforeEach = controls.screen, cases = cases }
