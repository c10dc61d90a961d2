local controls = include("support/controls.lua")

local sized = controls.sized
local area = controls.area

local cases = {
	{
		name = "its model is clipped by the panels that it lies in",
		func = function()
			local panel = sized("DModelPanel", 64, 64, sized("Panel", 64, 20))
			panel:SetModel("models/hunter/blocks/cube1x1x1.mdl")
			panel:SetCamPos(Vector(40, 0, 0))
			panel:SetLookAt(Vector())
			panel.LayoutEntity = function() end
			expect(area(controls.render())).to.equal("64x20 at 0,0")
		end,
	},
}

return { groupName = "DModelPanel", beforeEach = controls.screen, cases = cases }
