local controls = include("support/controls.lua")

local sized = controls.sized

local cases = {
	{
		name = "its bar covers its fraction",
		func = function()
			local bar = sized("DProgress", 60, 20)
			local empty = controls.render()
			bar:SetFraction(0.5)
			local half = controls.render()
			expect({ half:Pixel(25, 10) == empty:Pixel(25, 10), half:Pixel(35, 10) == empty:Pixel(35, 10) }).to.deepEqual({
				false,
				true,
			})
		end,
	},
}

return { groupName = "DProgress", beforeEach = controls.screen, cases = cases }
