local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click, record = controls.click, controls.record
local GREEN = controls.GREEN

local cases = {
	{
		name = "its knob stands at the colour's saturation and value",
		func = function()
			local cube = sized("DColorCube", 100, 100)
			cube:SetColor(Color(50, 100, 200))
			settle()
			expect(bounds(cube.Knob, cube.BGValue)).to.equal("17 14 15 15 | 0 0 100 100")
			expect(cube:GetBaseRGB()).to.aboutEqual(Color(0, 85, 255), 1)
			local changes = record(cube, "OnUserChanged")
			cube:SetBaseRGB(GREEN)
			click(cube, 50, 50)
			expect(changes[1][1]).to.aboutEqual(Color(63, 127, 63), 1)
		end,
	},
}

return { groupName = "DColorCube", beforeEach = controls.screen, cases = cases }
