local controls = include("support/controls.lua")

local create = controls.create

local cases = {
	{
		name = "Button is a DButton",
		func = function() expect(vgui.Create("Button"):IsDown()).to.beNil() end,
	},
	{
		name = "a DButton clicks when pressed and released on it, unless disabled",
		func = function()
			local button, clicked = create("DButton", nil, 10, 10, 20, 20), stub()
			function button.DoClick() clicked("left") end
			function button.DoRightClick() clicked("right") end
			gui.EnableScreenClicker(true)
			frisket.Click(15, 15)
			frisket.Click(15, 15, MOUSE_RIGHT)
			frisket.Advance(0.3)
			frisket.Press(MOUSE_LEFT)
			expect(button:IsDown()).to.beTrue()
			frisket.MoveMouse(50, 50)
			frisket.Release(MOUSE_LEFT)
			button:SetEnabled(false)
			frisket.Click(15, 15)
			expect(clicked.callHistory).to.deepEqual({ { "left" }, { "right" } })
		end,
	},
}

return { groupName = "DButton", beforeEach = controls.render, cases = cases }
