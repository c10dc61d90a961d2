local flat = include("standard/support/flat.lua")
local paint, area, bounds, difference = flat.paint, flat.area, flat.bounds, flat.difference
local BLACK, WHITE, RED, BLUE = flat.BLACK, flat.WHITE, flat.RED, flat.BLUE

---Makes a font and sets it. Unless `settings` differ it has 32 pixels and hard edges.
local function setFont(settings)
	local name = flat.name()
	surface.CreateFont(name, table.Merge({ font = "Arial", size = 32, antialias = false }, settings or {}))
	surface.SetFont(name)
	return name
end

local function widthOf(text)
	return (surface.GetTextSize(text))
end

---Red text at 8, 8.
local function written(text, settings, background, additive)
	return paint(function()
		flat.fill(background or BLACK)
		setFont(settings)
		surface.SetTextColor(255, 0, 0)
		surface.SetTextPos(8, 8)
		surface.DrawText(text, additive)
	end)
end

local cases = {
	{ name = "a font's size is the height of a line, from 4 to 255", func = function()
		for size, height in pairs({ [1] = 4, [17] = 17, [64] = 64, [999] = 255 }) do
			expect(draw.GetFontHeight(setFont({ size = size }))).to.equal(height)
		end
		surface.CreateFont("Unsized", {})
		expect(draw.GetFontHeight("Unsized")).to.equal(13)
	end },
	{ name = "the size is the cell, not the em, so accents and tails fit in it", func = function()
		local _, top, _, height = bounds(written("Ég"))
		expect({ top >= 8, top + height <= 40, height > 24 }).to.deepEqual({ true, true, true })
		-- Arial's capitals are 0.716 em high, in a cell of 1.117 em.
		expect((select(4, bounds(written("H"))))).to.aboutEqual(32 * 0.716 / 1.117, 2)
	end },
	{ name = "widths add up, without kerning", func = function()
		setFont()
		expect(widthOf("AV")).to.equal(widthOf("A") + widthOf("V"))
		expect(widthOf("W")).to.beGreaterThan(2 * widthOf("i"))
		expect({ surface.GetTextSize("") }).to.deepEqual({ 0, 32 })
	end },
	{ name = "GetTextSize gives the widest line, and the height of all", func = function()
		setFont()
		expect({ surface.GetTextSize("i\nWW\n") }).to.deepEqual({ widthOf("WW"), 96 })
		expect({ surface.GetTextSize("\n") }).to.deepEqual({ 0, 64 })
	end },
	{ name = "stand-ins keep the character of their families", func = function()
		setFont({ font = "Courier New" })
		expect(widthOf("iii")).to.equal(widthOf("WWW"))
		expect(area(written("H", { font = "No Such Family" }))).toNot.equal("nothing")
	end },
	{ name = "Windows' fonts have their own widths, capitals and baselines", func = function()
		-- FreeType's results on the real fonts: the width of the text, the height of an H, and where it stands.
		for _, row in ipairs({
			{ "Arial", 16, 500, 156, 10, 13 }, { "Helvetica", 21, 700, 235, 13, 17 },
			{ "Tahoma", 13, 500, 133, 8, 11 }, { "Tahoma", 13, 800, 153, 8, 11 },
			{ "No Such Family", 13, 500, 133, 8, 11 }, { "No Such Family", 13, 800, 153, 8, 11 },
			{ "Verdana", 14, 400, 171, 9, 12 }, { "Verdana", 17, 700, 219, 10, 14 },
			{ "Trebuchet MS", 18, 900, 156, 9, 13 }, { "Courier New", 14, 400, 175, 7, 11 },
			{ "Segoe UI", 21, 400, 187, 11, 17 },
		}) do
			local _, top, _, height = bounds(written("H", { font = row[1], size = row[2], weight = row[3] }))
			expect({ row[1], row[2], row[3], widthOf("The quick brown fox, 100%"), height, top + height - 8 })
				.to.deepEqual(row)
		end
	end },
	{ name = "small text has stems of one whole pixel", func = function()
		for _, family in ipairs({ "Tahoma", "Verdana", "Arial", "Segoe UI" }) do
			local frame = written("HELl", { font = family, size = 13, antialias = true })
			expect(frame:CountPixels(RED)).to.beGreaterThan(45)
			expect(frame:CountPixels(function(color) return color.r > 0 and color.r < 255 end)).to.beLessThan(5)
		end
	end },
	{ name = "weight 600 draws the regular face twice, and each letter a pixel wider", func = function()
		local _, _, stem = bounds(written("l", { font = "Tahoma" }))
		local regular = widthOf("Hamburg")
		expect((select(3, bounds(written("l", { font = "Tahoma", weight = 600 }))))).to.equal(stem + 1)
		expect(widthOf("Hamburg")).to.equal(regular + 7)
	end },
	{ name = "Roboto has the game's faces, by both kinds of name", func = function()
		local function ink(font, weight)
			return written("H", { font = font, size = 50, weight = weight }):CountPixels(RED)
		end
		local lighter = 0
		for _, face in ipairs({ "Thin", "Light", "Regular", "Medium", "Bold", "Black" }) do
			expect(ink("Roboto " .. face)).to.beGreaterThan(lighter)
			lighter = ink("Roboto " .. face)
		end
		expect({ ink("Roboto Th"), ink("Roboto Lt", 300), ink("Roboto"), ink("Roboto Bk", 1000) })
			.to.deepEqual({ ink("Roboto Thin"), ink("Roboto Light"), ink("Roboto Regular"), ink("Roboto Black") })
		setFont({ font = "Roboto" })
		local regular = widthOf("Hamburg")
		setFont({ font = "Roboto Cn" })
		expect(widthOf("Hamburg") / regular).to.beBetween(0.85, 0.93)
	end },
	{ name = "a filler is blank, and a variation selector takes no room", func = function()
		expect(area(written("\u{3164}\u{115F}\u{FFA0}\u{3000}"))).to.equal("nothing")
		expect(widthOf("\u{3164}")).to.beGreaterThan(0)
		expect(widthOf("H\u{FE0F}\u{E0100}")).to.equal(widthOf("H"))
	end },
	{ name = "the game's fonts exist, at the game's sizes", func = function()
		for name, size in pairs({
			DermaDefault = 13, DermaDefaultBold = 13, DermaLarge = 32, Default = 12, BudgetLabel = 14,
			Trebuchet18 = 18, Trebuchet24 = 24, CloseCaption_Bold = 26, ScoreboardDefault = 22,
			Marlett = 14, WeaponIcons = 64, WeaponIconsSelected = 64, WeaponIconsSmall = 32, Crosshairs = 40,
			QuickInfo = 28, CloseCaption_Small = 16, ClientTitleFont = 46, HL2MPTypeDeath = 64,
		}) do
			expect(draw.GetFontHeight(name)).to.equal(size)
		end
	end },
	{ name = "ChatFont grows with the screen", func = function()
		for height, size in pairs({ [480] = 12, [600] = 14, [768] = 15, [1080] = 17, [1200] = 22 }) do
			frisket.Render({ width = 4, height = height, world = "none" })
			expect(draw.GetFontHeight("ChatFont")).to.equal(size)
		end
	end },
	{ name = "an unknown font is the game's error", func = function()
		expect(function() surface.SetFont("Nope") end).to.errWith("'Nope' isn't a valid font")
	end },
	{ name = "creating a font again replaces it", func = function()
		local name = setFont()
		local before = widthOf("W")
		surface.CreateFont(name, { font = "Arial", size = 16 })
		expect(draw.GetFontHeight(name)).to.equal(16)
		expect(widthOf("W")).to.aboutEqual(before / 2, 1)
	end },
	{ name = "SetTextPos moves text by whole pixels", func = function()
		local x, y = bounds(written("H"))
		local movedX, movedY = bounds(paint(function()
			surface.SetTextPos(18.9, 28.9)
			surface.DrawText("H")
		end))
		expect({ movedX - x, movedY - y }).to.deepEqual({ 10, 20 })
	end },
	{ name = "DrawText advances the position, so pieces join up", func = function()
		local whole = written("Hi")
		local pieces = paint(function()
			surface.SetTextPos(8, 8)
			surface.DrawText("H")
			expect({ surface.GetTextPos() }).to.deepEqual({ 8 + widthOf("H"), 8 })
			surface.DrawText("i")
		end)
		expect(difference(whole, pieces)).to.equal(0)
	end },
	{ name = "DrawText does not break lines", func = function()
		local _, top, _, height = bounds(written("H\nH"))
		expect(top + height).to.beLessThan(40)
	end },
	{ name = "text has its own colour, which blends like any other", func = function()
		local count = written("H"):CountPixels(RED)
		local frame = paint(function()
			surface.SetTextColor(Color(255, 255, 255, 128))
			surface.SetDrawColor(BLUE)
			surface.SetTextPos(8, 8)
			surface.DrawText("H")
		end)
		expect(frame:CountPixels(function(color) return math.abs(color.g - 188) <= 1 end)).to.equal(count)
		expect(surface.GetTextColor()).to.equal(Color(255, 255, 255, 128))
	end },
	{ name = "antialiasing softens edges", func = function()
		local function isPartial(color) return color.r > 0 and color.r < 255 end
		expect(written("O"):CountPixels(isPartial)).to.equal(0)
		expect(written("O", { antialias = true }):CountPixels(isPartial)).to.beGreaterThan(20)
	end },
	{ name = "weight adds ink", func = function()
		expect(written("H", { weight = 800 }):CountPixels(RED)).to.beGreaterThan(1.2 * written("H"):CountPixels(RED))
	end },
	{ name = "italic leans to the right", func = function()
		local frame = written("I", { italic = true })
		local x, y, width, height = bounds(frame)
		expect({ frame:Pixel(x, y), frame:Pixel(x + width - 1, y + height - 1) }).to.deepEqual({ BLACK, BLACK })
		expect(width).to.beGreaterThan(select(3, bounds(written("I"))) + 1)
	end },
	{ name = "an outline is black, and one pixel wide", func = function()
		local x, y, width, height = bounds(written("H"))
		expect(area(written("H", { outline = true }, WHITE), BLACK))
			.to.equal(("%dx%d at %d,%d with gaps"):format(width + 2, height + 2, x - 1, y - 1))
	end },
	{ name = "a shadow falls one pixel down and to the right", func = function()
		local x, y, width, height = bounds(written("H"))
		expect(area(written("H", { shadow = true }, WHITE), BLACK))
			.to.equal(("%dx%d at %d,%d with gaps"):format(width, height, x + 1, y + 1))
	end },
	{ name = "a blur spreads the glyph and dims it", func = function()
		local sharp, blurred = written("I"), written("I", { blursize = 4, antialias = true })
		expect(select(3, bounds(blurred)) - select(3, bounds(sharp))).to.beBetween(4, 10)
		expect(blurred:CountPixels(RED)).to.equal(0)
	end },
	{ name = "scanlines dim every other row", func = function()
		local x, y = bounds(written("I"))
		local frame = written("I", { scanlines = 2 })
		expect(frame:Pixel(x, y + 4)).toNot.equal(frame:Pixel(x, y + 5))
		expect(frame:Pixel(x, y + 4)).to.equal(frame:Pixel(x, y + 6))
	end },
	{ name = "underline and strikeout span the text, below it and through it", func = function()
		local _, top, _, height = bounds(written("H"))
		local x, y, width = bounds(written("  ", { underline = true }))
		expect({ x, width, y >= top + height }).to.deepEqual({ 8, widthOf("  "), true })
		expect((select(2, bounds(written("  ", { strikeout = true }))))).to.beBetween(top + 4, top + height - 4)
	end },
	{ name = "additive text adds to what is behind, and DrawText can overrule the font", func = function()
		local count = written("H"):CountPixels(RED)
		expect(written("H", { additive = true }, BLUE):CountPixels(flat.PURPLE)).to.equal(count)
		expect(written("H", {}, BLUE, true):CountPixels(flat.PURPLE)).to.equal(count)
		expect(written("H", { additive = true }, BLUE, false):CountPixels(RED)).to.equal(count)
	end },
	{ name = "Cyrillic has glyphs of its own", func = function()
		local extended = { extended = true }
		-- The Cyrillic En has the shape of a Latin H.
		expect(area(written("Н", extended))).to.equal(area(written("H", extended)))
		expect(difference(written("Ж", extended), written("Я", extended))).to.beGreaterThan(50)
	end },
	{ name = "bytes that are not UTF-8 spoil only themselves", func = function()
		local alone, spoilt = written("H"), written("H\255")
		expect(spoilt:CountPixels(RED, 0, 0, 8 + widthOf("H"), 64)).to.equal(alone:CountPixels(RED))
	end },
	{ name = "text that starts with # is looked up as a phrase", func = function()
		language.Add("test.greeting", "Hi")
		expect(difference(written("#test.greeting"), written("Hi"))).to.equal(0)
		expect(widthOf("#test.greeting")).to.equal(widthOf("Hi"))
		expect(widthOf("#1")).to.equal(widthOf("#") + widthOf("1"))
		expect({ language.GetPhrase("test.greeting"), language.GetPhrase("unknown") }).to.deepEqual({ "Hi", "unknown" })
	end },
	{ name = "text survives the atlas filling up within a frame", func = function()
		local before, small = written("H"), setFont()
		local frame = paint(function()
			draw.SimpleText("H", small, 8, 8, RED)
			for size = 250, 255 do draw.SimpleText("ABCDEFGHIJKLMNOPQRSTUVWXYZ@%&", setFont({ size = size }), 64, 0) end
		end)
		expect(frame:CountPixels(RED)).to.equal(before:CountPixels(RED))
		expect(difference(paint(function() draw.SimpleText("H", small, 8, 8, RED) end), before)).to.equal(0)
	end },

	{ name = "markup nests fonts and colours", func = function()
		local font = setFont()
		local parsed = markup.Parse("<font=" .. font .. "><color=255,0,0>H<colour=blue>i</colour>i</color></font>")
		local expected = paint(function()
			draw.SimpleText("Hii", font, 8, 8, RED)
			draw.SimpleText("i", font, 8 + widthOf("H"), 8, BLUE)
		end)
		expect({ parsed:Size() }).to.deepEqual({ widthOf("Hii"), 32 })
		expect(difference(paint(function() parsed:Draw(8, 8) end), expected)).to.equal(0)
		local width = parsed:GetWidth()
		local aligned = paint(function() parsed:Draw(8 + width, 40, TEXT_ALIGN_RIGHT, TEXT_ALIGN_BOTTOM) end)
		expect(difference(aligned, expected)).to.equal(0)
	end },
	{ name = "markup wraps between words, and within one that is too long", func = function()
		local font = setFont()
		local room = widthOf("HHH") + 1
		local function heightOf(text) return markup.Parse("<font=" .. font .. ">" .. text, room):GetHeight() end
		expect({ heightOf("HHH"), heightOf("HH HH"), heightOf("HHHHHHH"), heightOf("H\nH") })
			.to.deepEqual({ 32, 64, 96, 64 })
		expect(markup.Parse("<font=" .. font .. ">HH HH", room):GetWidth()).to.equal(widthOf("HH"))
	end },
	{ name = "escaped markup is shown as it is", func = function()
		expect(markup.Escape("<b>&")).to.equal("&lt;b&gt;&amp;")
		local font = setFont()
		expect(markup.Parse("<font=" .. font .. ">&lt;b&gt;&amp;"):GetWidth()).to.equal(widthOf("<b>&"))
	end },
}

return { groupName = "text", cases = cases }
