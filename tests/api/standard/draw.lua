local flat = include("support/flat.lua")
local paint, area, difference = flat.paint, flat.area, flat.difference
local BLACK, WHITE, RED, GREEN, BLUE = flat.BLACK, flat.WHITE, flat.RED, flat.GREEN, flat.BLUE

local FONT, HEIGHT = "DrawTest", 15
surface.CreateFont(FONT, { font = "Arial", size = HEIGHT, antialias = false })

local function widthOf(text)
	surface.SetFont(FONT)
	return (surface.GetTextSize(text))
end

---What `draw` should amount to: each piece is text, x, y and a colour, put there by `surface`.
local function placed(pieces, background)
	return paint(function()
		if background then background() end
		surface.SetFont(FONT)
		for _, piece in ipairs(pieces) do
			surface.SetTextPos(piece[2], piece[3])
			surface.SetTextColor(piece[4] or WHITE)
			surface.DrawText(piece[1])
		end
	end)
end

local function expectSame(actual, expected)
	expect(area(expected)).toNot.equal("nothing")
	expect(difference(actual, expected)).to.equal(0)
end

local function cornersOf(frame)
	return { frame:Pixel(8, 8), frame:Pixel(47, 8), frame:Pixel(8, 39), frame:Pixel(47, 39) }
end

local cases = {
	{
		name = "RoundedBox without a radius is a rectangle",
		func = function()
			expect(area(paint(function() draw.RoundedBox(0, 4.9, 6.9, 10, 8, RED) end), RED)).to.equal(
				"10x8 at 4,6"
			)
		end,
	},
	{
		name = "RoundedBox cuts a quarter circle from each corner",
		func = function()
			for _, radius in ipairs({ 4, 8, 12, 16 }) do
				local frame = paint(function() draw.RoundedBox(radius, 8, 8, 40, 32, RED) end)
				expect(area(frame)).to.equal("40x32 at 8,8 with gaps")
				expect(cornersOf(frame)).to.deepEqual({ BLACK, BLACK, BLACK, BLACK })
				local covered = frame:CountPixels(function(color) return color.r > flat.encode(0.5) end)
				-- A textured rectangle loses half a texel on each side, so the arc bulges by that much.
				local texels, outside = radius <= 8 and 8 or 16, 0
				local function reach(pixel)
					return texels - 0.5 - math.floor(0.5 + (pixel + 0.5) / radius * (texels - 1))
				end
				for pixel = 0, radius ^ 2 - 1 do
					local isOutside = reach(pixel % radius) ^ 2 + reach(math.floor(pixel / radius)) ^ 2 > texels ^ 2
					outside = outside + (isOutside and 4 or 0)
				end
				expect(covered).to.equal(40 * 32 - outside)
			end
		end,
	},
	{
		name = "a corner of radius 4 has the pixels of the game's screenshots",
		func = function()
			local frame = paint(function()
				flat.fill(flat.grey(40))
				draw.RoundedBox(4, 8, 8, 40, 32, flat.grey(60))
			end)
			for _, corner in ipairs({ { 8, 8, 1, 1 }, { 47, 8, -1, 1 }, { 8, 39, 1, -1 }, { 47, 39, -1, -1 } }) do
				local function level(x, y)
					return frame:Pixel(corner[1] + x * corner[3], corner[2] + y * corner[4]).r
				end
				expect({ level(0, 0), level(2, 0), level(1, 1), level(0, 2) }).to.deepEqual({ 35, 57, 57, 57 })
				expect(level(1, 0)).to.aboutEqual(49, 1)
				expect(level(0, 1)).to.equal(level(1, 0))
			end
		end,
	},
	{
		name = "a corner is its texture, at any radius, scale and filter",
		func = function()
			for radius, texture in pairs({ [3] = 8, [5] = 8, [7] = 8, [9] = 16, [15] = 16, [31] = 32 }) do
				for _, scale in ipairs({ 1, 2 }) do
					local function corner(body)
						return paint(function()
							cam.PushModelMatrix(
								Matrix({ { scale, 0, 0, 0 }, { 0, scale, 0, 0 }, { 0, 0, 1, 0 }, { 0, 0, 0, 1 } })
							)
							if radius == 5 then render.PushFilterMag(TEXFILTER.LINEAR) end
							render.SetScissorRect(0, 0, radius * scale, radius * scale, true)
							body()
							render.SetScissorRect(0, 0, 0, 0, false)
							if radius == 5 then render.PopFilterMag() end
							cam.PopModelMatrix()
						end)
					end
					expectSame(
						corner(function() draw.RoundedBox(radius, 0, 0, 64, 64, WHITE) end),
						corner(function() flat.show(Material("gui/corner" .. texture), 0, 0, radius, radius) end)
					)
				end
			end
		end,
	},
	{
		name = "RoundedBox rounds its numbers",
		func = function()
			local frame = paint(function() draw.RoundedBox(4, 7.6, 8.4, 39.5, 32.4, RED) end)
			expect(area(frame)).to.equal("40x32 at 8,8 with gaps")
		end,
	},
	{
		name = "RoundedBox caps the radius at half the shorter side",
		func = function()
			expectSame(
				paint(function() draw.RoundedBox(500, 8, 8, 40, 21, RED) end),
				paint(function() draw.RoundedBox(10, 8, 8, 40, 21, RED) end)
			)
		end,
	},
	{
		name = "RoundedBox has large corners too",
		func = function()
			local frame = paint(function() draw.RoundedBox(100, 0, 0, 300, 300, RED) end)
			-- The arc crosses the diagonal at 100 * (1 - sqrt(1/2)), which is 29.3.
			expect({ frame:Pixel(27, 27), frame:Pixel(31, 31) }).to.deepEqual({ BLACK, RED })
		end,
	},
	{
		name = "a translucent RoundedBox blends no pixel twice",
		func = function()
			local frame = paint(function() draw.RoundedBox(8, 8, 8, 40, 32, Color(255, 255, 255, 128)) end)
			local middle = frame:Pixel(28, 24)
			expect(frame:CountPixels(function(color) return color.r > middle.r end)).to.equal(0)
			expect(frame:CountPixels(middle, 8, 16, 40, 16)).to.equal(40 * 16)
		end,
	},
	{
		name = "RoundedBoxEx rounds only the chosen corners",
		func = function()
			for chosen = 1, 4 do
				local frame = paint(
					function()
						draw.RoundedBoxEx(8, 8, 8, 40, 32, RED, chosen == 1, chosen == 2, chosen == 3, chosen == 4)
					end
				)
				local expected = { RED, RED, RED, RED }
				expected[chosen] = BLACK
				expect(cornersOf(frame)).to.deepEqual(expected)
			end
		end,
	},
	{
		name = "RoundedBox leaves its corner bound, until NoTexture",
		func = function()
			local frame = paint(function()
				draw.RoundedBox(8, 100, 100, 32, 32, RED)
				surface.DrawTexturedRect(0, 0, 16, 16)
				draw.NoTexture()
				surface.DrawTexturedRect(32, 0, 16, 16)
			end)
			expect({ frame:Pixel(0, 0), frame:Pixel(15, 15) }).to.deepEqual({ BLACK, RED })
			expect(frame:CountPixels(RED, 32, 0, 16, 16)).to.equal(256)
		end,
	},
	{
		name = "TexturedQuad draws a texture by its number, tinted or not",
		func = function()
			local quad =
				{ texture = surface.GetTextureID(flat.picture({ { WHITE, BLUE } })), x = 4, y = 6, w = 8, h = 2 }
			expect(area(paint(function() draw.TexturedQuad(quad) end), BLUE)).to.equal("4x2 at 8,6")
			quad.color = GREEN
			expect(area(paint(function() draw.TexturedQuad(quad) end), GREEN)).to.equal("4x2 at 4,6")
		end,
	},
	{
		name = "GetFontHeight is the font's size",
		func = function()
			expect({ draw.GetFontHeight(FONT), draw.GetFontHeight("DermaLarge") }).to.deepEqual({ HEIGHT, 32 })
		end,
	},
	{
		name = "SimpleText returns the size of what it drew, and takes any value",
		func = function()
			local frame = paint(
				function() expect({ draw.SimpleText(42, FONT, 5, 7, RED) }).to.deepEqual({ widthOf("42"), HEIGHT }) end
			)
			expectSame(frame, placed({ { "42", 5, 7, RED } }))
		end,
	},
	{
		name = "SimpleText defaults to white DermaDefault at the origin",
		func = function()
			expectSame(
				paint(function() draw.SimpleText("Hi") end),
				paint(
					function() draw.SimpleText("Hi", "DermaDefault", 0, 0, WHITE, TEXT_ALIGN_LEFT, TEXT_ALIGN_TOP) end
				)
			)
		end,
	},
	{
		name = "SimpleText aligns, and then rounds up",
		func = function()
			local function aligned(x, y, alignX, alignY)
				return paint(function() draw.SimpleText("Hi", FONT, x, y, WHITE, alignX, alignY) end)
			end
			local width = widthOf("Hi")
			expectSame(aligned(4.1, 6.1), placed({ { "Hi", 5, 7 } }))
			expectSame(
				aligned(32, 32, TEXT_ALIGN_CENTER, TEXT_ALIGN_CENTER),
				placed({ { "Hi", 32 - math.floor(width / 2), 25 } })
			)
			expectSame(aligned(32, 32, TEXT_ALIGN_RIGHT, TEXT_ALIGN_BOTTOM), placed({ { "Hi", 32 - width, 17 } }))
		end,
	},
	{
		name = "SimpleTextOutlined surrounds the text on every side",
		func = function()
			local x, y, width, height, count = flat.bounds(placed({ { "H", 20, 20 } }))
			local frame = paint(function()
				local size =
					{ draw.SimpleTextOutlined("H", FONT, 20, 20, GREEN, TEXT_ALIGN_LEFT, TEXT_ALIGN_TOP, 1, RED) }
				expect(size).to.deepEqual({ widthOf("H"), HEIGHT })
			end)
			expect({ flat.bounds(frame, GREEN) }).to.deepEqual({ x, y, width, height, count })
			expect(area(frame, RED)).to.equal(
				("%dx%d at %d,%d with gaps"):format(width + 2, height + 2, x - 1, y - 1)
			)
		end,
	},
	{
		name = "DrawText aligns each line by itself, and keeps empty lines",
		func = function()
			expectSame(
				paint(function() draw.DrawText("Wide\n\ni", FONT, 60, 2, RED, TEXT_ALIGN_RIGHT) end),
				placed({
					{ "Wide", 60 - widthOf("Wide"), 2, RED },
					{ "i", 60 - widthOf("i"), 2 + 2 * HEIGHT, RED },
				})
			)
		end,
	},
	{
		name = "DrawText's tab stops are every 50 pixels from the screen's edge",
		func = function()
			expectSame(
				paint(function() draw.DrawText("a\tb", FONT, 0, 0) end),
				placed({ { "a", 0, 0 }, { "b", 50, 0 } })
			)
			expectSame(paint(function() draw.DrawText("a\tb", FONT, 3, 0) end), placed({ { "a", 50, 0 } }))
		end,
	},
	{
		name = "Text takes its settings from a table",
		func = function()
			local text = { text = "Hi", font = FONT, pos = { 40, 30 }, color = RED }
			text.xalign, text.yalign = TEXT_ALIGN_RIGHT, TEXT_ALIGN_BOTTOM
			local frame = paint(function() expect({ draw.Text(text) }).to.deepEqual({ widthOf("Hi"), HEIGHT }) end)
			expectSame(frame, placed({ { "Hi", 40 - widthOf("Hi"), 30 - HEIGHT, RED } }))
		end,
	},
	{
		name = "TextShadow draws a black copy first, and leaves the table alone",
		func = function()
			local text = { text = "Hi", font = FONT, pos = { 10, 10 }, color = RED }
			local function background() flat.fill(WHITE) end
			for given, alpha in pairs({ [false] = 200, [90] = 90 }) do
				local frame = paint(function()
					background()
					draw.TextShadow(text, 2, given or nil)
				end)
				expectSame(
					frame,
					placed({ { "Hi", 12, 12, Color(0, 0, 0, alpha) }, { "Hi", 10, 10, RED } }, background)
				)
			end
			expect(text).to.deepEqual({ text = "Hi", font = FONT, pos = { 10, 10 }, color = RED })
		end,
	},
	{
		name = "WordBox pads its text with the border",
		func = function()
			local width, height = widthOf("Hi") + 8, HEIGHT + 8
			local frame = paint(
				function() expect({ draw.WordBox(4, 6, 10, "Hi", FONT, BLUE, RED) }).to.deepEqual({ width, height }) end
			)
			local function box() draw.RoundedBox(4, 6, 10, width, height, BLUE) end
			expectSame(frame, placed({ { "Hi", 10, 14, RED } }, box))
		end,
	},
}

return { groupName = "draw", cases = cases }
