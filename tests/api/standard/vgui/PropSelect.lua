local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized = controls.sized
local click = controls.click

local cases = {
	{
		name = "its icons lie under its label, and a click sets its variable",
		func = function()
			local convar, path = CreateClientConVar("test_prop", ""), "models/hunter/blocks/cube1x1x1.mdl"
			local props = sized("ControlPanel", 300, 20):PropSelect("Prop", "test_prop", { [path] = {} }, 2)
			frisket.Advance(0.1)
			expect(bounds(props, props.List, props:FindModelByValue(path))).to.equal(
				"10 10 280 170 | 0 30 280 135 | 3 3 64 64"
			)
			click(props:FindModelByValue(path))
			expect(convar:GetString()).to.equal(path)
		end,
	},
}

return { groupName = "PropSelect", beforeEach = controls.screen, cases = cases }
