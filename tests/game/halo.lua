-- The game's own halo library, over Frisket's render targets, blur and stencil.

local function isGreen(color) return color.g > 20 and color.r == 0 and color.b == 0 end

return {
	groupName = "the game's halo",
	cases = {
		{
			name = "glows around a prop, and neither over it nor far from it",
			func = function()
				local cube = ClientsideModel("models/hunter/blocks/cube1x1x1.mdl")
				cube:SetPos(Vector(200, 0, 64))
				local scene = { width = 400, height = 300, world = "none", fov = 90 }
				local plain = frisket.Render(scene)
				hook.Add("PreDrawHalos", "test", function() halo.Add({ cube }, Color(0, 255, 0), 3, 3, 2) end)
				local glowing = frisket.Render(scene)

				-- The near face is 47.45 wide and 176.3 away, so it ends 26.9 pixels from the centre.
				expect(isGreen(glowing:Pixel(229, 150)) and isGreen(glowing:Pixel(200, 120))).to.beTrue()
				expect(glowing:Pixel(220, 150)).to.aboutEqual(plain:Pixel(220, 150), 1)
				expect(glowing:CountPixels(isGreen, 0, 0, 100, 300)).to.equal(0)
				expect(plain:CountPixels(isGreen)).to.equal(0)
			end,
		},
		{
			name = "one that is not additive tints what is around the prop, and leaves the rest",
			func = function()
				local cube = ClientsideModel("models/hunter/blocks/cube1x1x1.mdl")
				cube:SetPos(Vector(200, 0, 64))
				hook.Add("PreDrawOpaqueRenderables", "test", function() render.Clear(255, 255, 255, 255) end)
				hook.Add(
					"PreDrawHalos",
					"test",
					function() halo.Add({ cube }, Color(0, 255, 0), 3, 3, 2, false) end
				)
				local frame = frisket.Render({ width = 400, height = 300, world = "none", fov = 90 })
				expect(frame:Pixel(229, 150).g).to.equal(255)
				expect(frame:Pixel(229, 150).r).to.beLessThan(200)
				expect(frame:Pixel(20, 20)).to.equal(color_white)
			end,
		},
	},
}
