local controls = include("support/controls.lua")

local area = controls.area
local RED = controls.RED

local cases = {
	{
		name = "it is centred on its position, and turned",
		func = function()
			local sprite = CreateSprite(Material("vgui/white"))
			sprite:SetPos(30, 30)
			sprite:SetSize(20, 10)
			sprite:SetRotation(90)
			sprite:SetColor(RED)
			expect(area(controls.render(), RED)).to.equal("10x20 at 25,20")
		end,
	},
}

return { groupName = "DSprite", beforeEach = controls.screen, cases = cases }
