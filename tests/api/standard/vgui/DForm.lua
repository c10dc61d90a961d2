local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle

local cases = {
	{
		name = "each control has a row",
		func = function()
			local form = sized("DForm", 300, 20)
			local entry, label = form:TextEntry("Name")
			local box, slider, button =
				form:CheckBox("On"), form:NumSlider("Size", nil, 0, 10, 1), form:Button("Go")
			frisket.Advance(0.1)
			expect(bounds(label, entry, box, slider, button)).to.equal(
				"10 10 100 20 | 110 10 180 20 | 10 10 280 15 | 10 10 280 32 | 10 10 280 22"
			)
			expect(bounds(form, unpack(form.Items))).to.equal(
				"0 0 300 149 | 0 20 300 30 | 0 50 300 25 | 0 75 300 42 | 0 117 300 32"
			)
			form:Clear()
			settle()
			expect(form:GetTall()).to.equal(20)
		end,
	},
	{
		name = "help is indented, and as tall as its text",
		func = function()
			local form, height = sized("DForm", 300, 20), draw.GetFontHeight("DermaDefault")
			local help, hint = form:Help("Help"), form:ControlHelp("Hint")
			frisket.Advance(0.1)
			expect(bounds(help, hint)).to.equal(("18 10 264 %d | 32 0 236 %d"):format(height, height))
		end,
	},
	{
		name = "its combo box sets its variable",
		func = function()
			local convar = CreateClientConVar("test_choice", "")
			local box = vgui.Create("DForm"):ComboBox("Pick", "test_choice")
			box:AddChoice("First", "one")
			box:ChooseOptionID(1)
			settle()
			expect(convar:GetString()).to.equal("one")
		end,
	},
}

return { groupName = "DForm", beforeEach = controls.screen, cases = cases }
