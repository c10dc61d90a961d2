local controls = include("support/controls.lua")

local sized = controls.sized
local area = controls.area
local RED = controls.RED

local cases = {
	{
		name = "a DShape is a rectangle of its colour",
		func = function()
			local shape = sized("DShape", 12, 7)
			shape:SetType("Rect")
			shape:SetColor(RED)
			expect(area(controls.render(), RED)).to.equal("12x7 at 0,0")
		end,
	},
	{
		name = "VGUIRect makes one",
		func = function()
			VGUIRect(1, 2, 3, 4):SetColor(RED)
			expect(area(controls.render(), RED)).to.equal("3x4 at 1,2")
		end,
	},
}

return { groupName = "DShape", beforeEach = controls.screen, cases = cases }
