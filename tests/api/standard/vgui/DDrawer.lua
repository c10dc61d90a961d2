local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click = controls.click

local cases = {
	{
		name = "its button slides it up from the bottom",
		func = function()
			local drawer = sized("DPanel", 200, 200):Add("DDrawer")
			settle()
			expect(bounds(drawer, drawer.ToggleButton)).to.equal("0 200 200 0 | 91 192 18 18")
			click(drawer.ToggleButton, 5, 3)
			frisket.Advance(0.4)
			expect(bounds(drawer, drawer.ToggleButton)).to.equal("0 100 200 100 | 91 92 18 18")
		end,
	},
}

return { groupName = "DDrawer", beforeEach = controls.screen, cases = cases }
