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
}

return { groupName = "DShape", beforeEach = controls.render, cases = cases }
