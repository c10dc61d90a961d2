local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle

local cases = {
	{
		name = "choosing a preset sets its variables",
		func = function()
			local convar = CreateClientConVar("test_preset", "changed")
			local presets = sized("ControlPanel", 300, 20):ToolPresets("test", { test_preset = "default" })
			settle()
			expect(bounds(presets, presets.DropDown, presets.AddButton)).to.equal(
				"10 10 280 20 | 0 0 238 20 | 240 0 20 20"
			)
			presets.DropDown:ChooseOptionID(1)
			settle()
			expect({ convar:GetString(), presets:GetConVars() }).to.deepEqual({ "default", { "test_preset" } })
		end,
	},
}

return { groupName = "ControlPresets", beforeEach = controls.screen, cases = cases }
