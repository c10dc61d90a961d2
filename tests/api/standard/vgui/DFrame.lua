local controls = include("support/controls.lua")

local create = controls.create

local cases = {
	{
		name = "a DFrame is dragged by its title, and closed by its button",
		func = function()
			frisket.Render({ width = 256, height = 128 })
			local frame = create("DFrame", nil, 0, 0, 160, 80)
			frame:MakePopup()
			frisket.MoveMouse(10, 10)
			frisket.Press(MOUSE_LEFT)
			frisket.MoveMouse(30, 15)
			frisket.Advance(0.05)
			frisket.Release(MOUSE_LEFT)
			expect({ frame:GetPos() }).to.deepEqual({ 20, 5 })
			frisket.Click(frame.btnClose:LocalToScreen(4, 4))
			expect(frame).to.beInvalid()
		end,
	},
}

return { groupName = "DFrame", beforeEach = controls.render, cases = cases }
