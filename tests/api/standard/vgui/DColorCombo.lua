local controls = include("support/controls.lua")

local bounds = controls.bounds
local settle = controls.settle
local click, record = controls.click, controls.record
local RED, BLUE = controls.RED, controls.BLUE

local cases = {
	{
		name = "its mixer and its palette are two pages, and share one colour",
		func = function()
			local combo = vgui.Create("DColorCombo")
			local changes = record(combo, "OnValueChanged")
			combo:SetColor(BLUE)
			settle()
			expect(bounds(combo, combo.Mixer)).to.equal("0 0 256 256 | 8 28 240 220")
			click(combo:GetItems()[2].Tab)
			frisket.Advance(0.12)
			click(combo.Palette:GetChild(0))
			expect(changes[#changes][1]).to.equal(RED)
		end,
	},
}

return { groupName = "DColorCombo", beforeEach = controls.screen, cases = cases }
