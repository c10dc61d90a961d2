local controls = include("support/controls.lua")

local cases = {
	{
		name = "a SpawnIcon shows its model, in the middle",
		func = function()
			vgui.Create("SpawnIcon"):SetModel("models/hunter/blocks/cube1x1x1.mdl")
			local frame = controls.render()
			expect({ frame:Pixel(32, 32) ~= controls.BLACK, frame:Pixel(1, 1) ~= controls.BLACK }).to.deepEqual({
				true,
				false,
			})
		end,
	},
}

return { groupName = "SpawnIcon", beforeEach = controls.render, cases = cases }
