local controls = include("support/controls.lua")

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
}

return { groupName = "DCheckBoxLabel", beforeEach = controls.render, cases = cases }
