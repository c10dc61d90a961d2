local controls = include("support/controls.lua")

local sized, settle = controls.sized, controls.settle
local BLACK, RED = controls.BLACK, controls.RED

local cases = {
	{
		name = "it covers the corners of its parent",
		func = function()
			local overlay = sized("Panel", 50, 40):Add("DPanelOverlay")
			overlay:SetColor(RED)
			settle()
			local frame = controls.render()
			expect({ frame:Pixel(0, 0), frame:Pixel(49, 39), frame:Pixel(25, 0), frame:Pixel(6, 6) }).to.deepEqual({
				RED,
				RED,
				BLACK,
				BLACK,
			})
		end,
	},
}

return { groupName = "DPanelOverlay", beforeEach = controls.screen, cases = cases }
