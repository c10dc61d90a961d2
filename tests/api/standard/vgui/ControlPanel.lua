local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle

local cases = {
	{
		name = "AddControl makes each kind from a table",
		func = function()
			local panel, convar = sized("ControlPanel", 300, 20), CreateClientConVar("test_tool", "1")
			local slider = panel:AddControl(
				"Slider",
				{ Label = "Size", Command = "test_tool", Type = "Float", Min = 0, Max = 5 }
			)
			local choices = panel:AddControl("ListBox", { Label = "Kind", Options = { two = { test_tool = "2" } } })
			local color = panel:ColorPicker("Tint")
			local keys = panel:KeyBinder("Up", "test_tool", "Down", "test_tool")
			frisket.Advance(0.1)
			expect(bounds(slider, choices, color, color.Mixer)).to.equal(
				"10 10 280 32 | 110 10 180 25 | 10 10 280 245 | 4 8 272 237"
			)
			expect(bounds(keys, keys.NumPad1, keys.NumPad2)).to.equal("10 10 280 70 | 15 20 110 50 | 155 20 110 50")
			choices:ChooseOptionID(1)
			settle()
			expect({ convar:GetInt(), slider:GetValue(), slider:GetDecimals(), slider:GetMax() }).to.deepEqual({
				2,
				2,
				2,
				5,
			})
		end,
	},
	{
		name = "controlpanel keeps one for each name, hidden",
		func = function()
			local panel = controlpanel.Get("test_tool")
			expect({ controlpanel.Get("test_tool"), panel:IsVisible() }).to.deepEqual({ panel, false })
		end,
	},
}

return { groupName = "ControlPanel", beforeEach = controls.screen, cases = cases }
