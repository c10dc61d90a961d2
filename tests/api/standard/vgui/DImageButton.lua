local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized = controls.sized
local hover = controls.hover

local cases = {
	{
		name = "its picture fills it or keeps its size, and shrinks while it is pressed",
		func = function()
			local button = sized("DImageButton", 40, 40)
			button:SetImage("icon16/add.png")
			hover(button)
			expect(bounds(button.m_Image)).to.equal("0 0 40 40")
			frisket.Press(MOUSE_LEFT)
			expect(bounds(button.m_Image)).to.equal("2 2 36 36")
			frisket.Release(MOUSE_LEFT)
			button:SetStretchToFit(false)
			button:InvalidateLayout(true)
			expect(bounds(button.m_Image)).to.equal("12 12 16 16")
		end,
	},
}

return { groupName = "DImageButton", beforeEach = controls.screen, cases = cases }
