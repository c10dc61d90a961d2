local controls = include("support/controls.lua")

local bounds = controls.bounds
local hover = controls.hover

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
	{
		name = "it is a button round a ModelImage, which shrinks while it is pressed",
		func = function()
			local icon, path = vgui.Create("SpawnIcon"), "models/hunter/blocks/cube1x1x1.mdl"
			icon:SetModel(path, 1, "010000000")
			icon:SetBodyGroup(2, 3)
			expect({ icon:GetModelName(), icon:GetSkinID(), icon:GetBodyGroup(), icon:GetTooltip() }).to.deepEqual({
				path,
				1,
				"013000000",
				path .. " (Skin 2)",
			})
			hover(icon)
			expect(bounds(icon.Icon)).to.equal("0 0 64 64")
			frisket.Press(MOUSE_LEFT)
			expect(bounds(icon.Icon)).to.equal("6 6 52 52")
		end,
	},
}

return { groupName = "SpawnIcon", beforeEach = controls.screen, cases = cases }
