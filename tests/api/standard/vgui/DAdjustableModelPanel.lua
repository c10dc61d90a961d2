local controls = include("support/controls.lua")

local create = controls.create
local drag = controls.drag

local cases = {
	{
		name = "dragging orbits the camera at one distance, and the wheel zooms",
		func = function()
			local panel = create("DAdjustableModelPanel", nil, 100, 100, 100, 100)
			panel:SetModel("models/hunter/blocks/cube1x1x1.mdl")
			panel:SetCamPos(Vector(-100, 0, 0))
			drag(panel, 50, 50, 30, 0)
			expect(panel:GetCamPos():Length()).to.aboutEqual(100, 1)
			expect(panel:GetLookAng().y).to.beLessThan(-5)
			frisket.Scroll(1)
			expect(panel:GetFOV()).to.beLessThan(70)
		end,
	},
}

return { groupName = "DAdjustableModelPanel", beforeEach = controls.screen, cases = cases }
