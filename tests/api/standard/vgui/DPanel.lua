local controls = include("support/controls.lua")

local create = controls.create
local BLACK, RED = controls.BLACK, controls.RED

local cases = {
	{
		name = "a DPanel paints its background colour, unless told not to",
		func = function()
			local panel = create("DPanel", nil, 4, 4, 20, 20)
			panel:SetBackgroundColor(RED)
			expect(controls.render():Pixel(14, 14)).to.aboutEqual(Color(234, 0, 0), 1)
			panel:SetPaintBackground(false)
			expect(controls.render():Pixel(14, 14)).to.equal(BLACK)
		end,
	},
}

return { groupName = "DPanel", beforeEach = controls.render, cases = cases }
