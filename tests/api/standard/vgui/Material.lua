local controls = include("support/controls.lua")

local bounds = controls.bounds
local settle = controls.settle

local cases = {
	{
		name = "it takes its material's size",
		func = function()
			local panel = vgui.Create("Material")
			panel:SetMaterial("icon16/add.png")
			settle()
			expect(bounds(panel)).to.equal("0 0 16 16")
		end,
	},
}

return { groupName = "Material", beforeEach = controls.screen, cases = cases }
