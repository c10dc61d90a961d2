local controls = include("support/controls.lua")

local bounds = controls.bounds
local settle = controls.settle
local click, record, textWidth = controls.click, controls.record, controls.textWidth

local cases = {
	{
		name = "a check box follows its variable, sets it, and shows its state",
		func = function()
			local convar, box = CreateClientConVar("test_checked", "1"), vgui.Create("DCheckBoxLabel")
			box:SetText("On")
			box:SetConVar(convar:GetName())
			local checked = controls.render()
			expect(box:GetChecked()).to.equal(true)
			box:Toggle()
			expect(convar:GetString()).to.equal("0")
			expect(controls.difference(checked, controls.render()) > 0).to.equal(true)
		end,
	},
	{
		name = "its label stands beside its box, and toggles it",
		func = function()
			local box = vgui.Create("DCheckBoxLabel")
			box:SetIndent(5)
			box:SetText("Hello")
			settle()
			expect(bounds(box.Button)).to.equal("5 0 15 15")
			expect({ box.Label:GetX(), box:GetWide(), box:GetText() }).to.deepEqual({
				29,
				29 + textWidth("Hello"),
				"Hello",
			})
			local changes = record(box, "OnChange")
			click(box.Label)
			expect(changes).to.deepEqual({ { true } })
		end,
	},
}

return { groupName = "DCheckBoxLabel", beforeEach = controls.screen, cases = cases }
