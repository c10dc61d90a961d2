-- The game's own screen effects, switched on as its menu does it.

local SCENE = { width = 320, height = 180, time = 0.1, angles = Angle(-25, 143, 0) }

local cases = {}

for _, command in ipairs({
	{ "pp_bloom", "1" },
	{ "pp_bokeh", "1" },
	{ "pp_dof", "1" },
	{ "pp_mat_overlay", "sprites/sent_ball" },
	{ "pp_sharpen", "1" },
	{ "pp_sobel", "1" },
	{ "pp_stereoscopy", "1" },
	{ "pp_sunbeams", "1" },
	{ "pp_superdof" },
	{ "pp_texturize", "pp/texturize/plain.png" },
	{ "pp_toytown", "1" },
}) do
	cases[#cases + 1] = {
		name = command[1] .. " changes the picture, and not to the checker",
		func = function()
			local plain = frisket.Render(SCENE)
			-- Nothing on the stage is bright enough for the usual threshold.
			RunConsoleCommand("pp_sunbeams_darken", "0.5")
			RunConsoleCommand(unpack(command))
			local frame, changed = frisket.Render(table.Merge(table.Copy(SCENE), { time = 0.2 })), 0
			for x = 0, 319 do
				for y = 0, 179 do
					changed = changed + (frame:Pixel(x, y) == plain:Pixel(x, y) and 0 or 1)
				end
			end
			expect(changed).to.beGreaterThan(50)
			expect(frame:CountPixels(Color(255, 0, 255))).to.equal(0)
		end,
	}
end

return { groupName = "the game's screen effects", isolate = true, cases = cases }
