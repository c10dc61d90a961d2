local controls = include("support/controls.lua")

local sized = controls.sized
local click, record = controls.click, controls.record
local GREEN, BLUE = controls.GREEN, controls.BLUE

local cases = {
	{
		name = "its hues fall from red at the top",
		func = function()
			local picker = sized("DRGBPicker", 20, 120)
			local changes = record(picker, "OnChange")
			click(picker, 5, 40)
			expect(changes[1][1]).to.aboutEqual(BLUE, 8)
			expect(controls.screen():Pixel(10, 80)).to.aboutEqual(GREEN, 32)
		end,
	},
}

return { groupName = "DRGBPicker", beforeEach = controls.screen, cases = cases }
