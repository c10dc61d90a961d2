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
	{
		name = "disabling dims it, and lets the mouse through",
		func = function()
			local panel = vgui.Create("DPanel")
			panel:SetDisabled(true)
			expect({ panel:GetAlpha(), panel:IsMouseInputEnabled(), panel:IsEnabled() }).to.deepEqual({
				75,
				false,
				false,
			})
			panel:SetEnabled(true)
			expect({ panel:GetAlpha(), panel:GetDisabled() }).to.deepEqual({ 255, false })
		end,
	},
}

return { groupName = "DPanel", beforeEach = controls.screen, cases = cases }
