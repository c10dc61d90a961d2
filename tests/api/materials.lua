local flat = include("standard/support/flat.lua")
local paint, fill, show, area, grey, encode = flat.paint, flat.fill, flat.show, flat.area, flat.grey, flat.encode
local BLACK, WHITE, RED, GREEN, BLUE = flat.BLACK, flat.WHITE, flat.RED, flat.GREEN, flat.BLUE

local function shown(material)
	return paint(function() show(material) end)
end

local function textureOf(rows, keywords)
	return Material(flat.picture(rows), keywords):GetTexture("$basetexture"):GetName()
end

---One texel through a material's parameters, in a draw colour, over a background.
local function shaded(texel, parameters, color, background)
	parameters["$basetexture"] = textureOf({ { texel } })
	return paint(function()
		fill(background or BLACK)
		surface.SetMaterial(flat.material(parameters))
		surface.SetDrawColor(color or WHITE)
		surface.DrawTexturedRect(0, 0, 8, 8)
	end):Pixel(4, 4)
end

local function number(value, bytes)
	local digits = {}
	for index = 1, bytes do digits[index] = math.floor(value / 256 ^ (index - 1)) % 256 end
	return string.char(unpack(digits))
end

---Writes a point-sampled VTF 7.2 of 4x4 texels to DATA, and returns a material that shows it.
local function vtf(format, frames, parameters)
	local name = flat.name()
	local header = "VTF\0" .. number(7, 4) .. number(2, 4) .. number(80, 4) .. number(4, 2) .. number(4, 2)
		.. number(1, 4) .. number(#frames, 2) .. ("\0"):rep(26) .. number(format, 4) .. "\1" .. "\255\255\255\255"
		.. "\0\0" .. number(1, 2)
	file.Write(name .. ".vtf", header .. ("\0"):rep(80 - #header) .. table.concat(frames))
	return flat.material(table.Merge({ ["$basetexture"] = "../data/" .. name }, parameters or {}))
end

local cases = {
	{ name = "a missing material is the purple checker", func = function()
		local material = Material("no/such/material")
		expect({ material:IsError(), Material("vgui/white"):IsError() }).to.deepEqual({ true, false })
		local frame = shown(material)
		expect(frame:CountPixels(flat.PURPLE)).to.aboutEqual(64 * 64 / 2, 16)
		expect(frame:CountPixels(flat.PURPLE) + frame:CountPixels(BLACK)).to.equal(64 * 64)
	end },
	{ name = "a missing texture is the checker too", func = function()
		local material = flat.material({ ["$basetexture"] = "no/such/texture" })
		expect({ material:IsError(), material:GetTexture("$basetexture"):IsError() }).to.deepEqual({ false, true })
		expect(shown(material):CountPixels(flat.PURPLE)).to.beGreaterThan(2000)
	end },
	{ name = "a damaged picture is the checker", func = function()
		local whole = file.Read(flat.picture({ { RED } }), "GAME")
		for name, bytes in pairs({ ["cut.png"] = whole:sub(1, 40), ["empty.png"] = "", ["text.jpg"] = "hello" }) do
			file.Write(name, bytes)
			expect(Material("data/" .. name):IsError()).to.beTrue()
		end
	end },
	{ name = "paths ignore case and the kind of slash", func = function()
		local path = flat.picture({ { RED } })
		expect((Material(path:upper():gsub("/", "\\"), nil))).to.equal((Material(path)))
		expect(Material("../" .. path):GetColor(0, 0)).to.equal(RED)
		expect((Material("VGUI\\White.vmt"))).to.equal((Material("vgui/white")))
	end },
	{ name = "a picture is found once it has been written", func = function()
		expect(Material("data/late.png"):IsError()).to.beTrue()
		file.Write("late.png", file.Read(flat.picture({ { RED } }), "GAME"))
		expect(Material("data/late.png"):GetColor(0, 0)).to.equal(RED)
	end },
	{ name = "a picture knows its size and texels, which reach the screen unchanged", func = function()
		local material = Material(flat.picture({ { Color(10, 20, 30), Color(1, 2, 3, 4), RED } }))
		expect({ material:Width(), material:Height(), material:GetShader() }).to.deepEqual({ 3, 1, "UnlitGeneric" })
		expect(material:GetColor(1, 0)).to.equal(Color(1, 2, 3, 4))
		expect(shown(material):Pixel(0, 0)).to.aboutEqual(Color(10, 20, 30), 1)
	end },
	{ name = "pictures are point-sampled unless smooth", func = function()
		local path = flat.picture({ { BLACK, WHITE } })
		expect(area(shown(Material(path)), WHITE)).to.equal("32x64 at 32,0")
		expect(shown(Material(path, "smooth")):Pixel(16, 0)).to.aboutEqual(grey(encode(16.5 / 64)), 2)
	end },
	{ name = "pictures are clamped unless noclamp", func = function()
		local path = flat.picture({ { RED, GREEN } })
		for keywords, expected in pairs({ [""] = GREEN, noclamp = RED }) do
			local frame = paint(function()
				surface.SetMaterial(Material(path, keywords))
				surface.DrawTexturedRectUV(0, 0, 8, 8, 2, 0, 2, 0)
			end)
			expect(frame:Pixel(4, 4)).to.equal(expected)
		end
	end },
	{ name = "mips average the whole of a shrunken picture", func = function()
		local rows = {}
		for y = 1, 8 do rows[y] = { WHITE, WHITE, BLACK, BLACK, BLACK, BLACK, WHITE, WHITE } end
		local path = flat.picture(rows)
		local frame = paint(function()
			show(Material(path, "smooth"), 0, 0, 1, 1)
			show(Material(path, "smooth mips"), 1, 0, 1, 1)
		end)
		expect(frame:Pixel(0, 0)).to.equal(BLACK)
		expect(frame:Pixel(1, 0).r).to.beBetween(100, 190)
	end },
	{ name = "pictures blend by their alpha, or with alphatest cut at 0.7", func = function()
		local path = flat.picture({ { Color(255, 255, 255, 170), Color(255, 255, 255, 185) } })
		expect(shown(Material(path)):Pixel(0, 0)).to.aboutEqual(grey(encode(170 / 255)), 1)
		local cut = shown(Material(path, "alphatest"))
		expect({ cut:Pixel(0, 0), cut:Pixel(63, 0) }).to.deepEqual({ BLACK, WHITE })
	end },
	{ name = "nocull shows a polygon from behind", func = function()
		local material = Material(flat.picture({ { RED } }), "nocull")
		local frame = paint(function()
			surface.SetMaterial(material)
			surface.DrawPoly(table.Reverse(flat.square(4, 4, 8)))
		end)
		expect(area(frame, RED)).to.equal("8x8 at 4,4")
	end },
	{ name = "a VTF's channels are read in the order of its format", func = function()
		for format, texel in pairs({
			[IMAGE_FORMAT_RGBA8888] = "\10\20\30\255", [IMAGE_FORMAT_ABGR8888] = "\255\30\20\10",
			[IMAGE_FORMAT_BGRA8888] = "\30\20\10\255", [IMAGE_FORMAT_RGB888] = "\10\20\30",
			[IMAGE_FORMAT_BGR888] = "\30\20\10",
		}) do
			expect(vtf(format, { texel:rep(16) }):GetColor(3, 3)).to.equal(Color(10, 20, 30))
		end
	end },
	{ name = "a DXT1 block is drawn from its two colours", func = function()
		-- Red and blue in 5:6:5, then a byte for each row, whose two low bits are for the leftmost texel.
		local frame = shown(vtf(IMAGE_FORMAT_DXT1, { "\0\248\31\0" .. "\80\80\5\5" }))
		expect(flat.quartersOf(frame)).to.deepEqual({ RED, BLUE, BLUE, RED })
	end },
	{ name = "$frame and the AnimatedTexture proxy choose among a VTF's frames", func = function()
		local frames = { ("\255\0\0"):rep(16), ("\0\255\0"):rep(16) }
		expect(shown(vtf(IMAGE_FORMAT_RGB888, frames, { ["$frame"] = 1 })):Pixel(0, 0)).to.equal(GREEN)
		local animated = vtf(IMAGE_FORMAT_RGB888, frames, { Proxies = { AnimatedTexture = {
			animatedtexturevar = "$basetexture", animatedtextureframenumvar = "$frame", animatedtextureframerate = 10,
		} } })
		expect(shown(animated):Pixel(0, 0)).to.equal(RED)
		frisket.Advance(0.15)
		expect(shown(animated):Pixel(0, 0)).to.equal(GREEN)
	end },
	{ name = "a VTF that is cut short is the checker", func = function()
		expect(vtf(IMAGE_FORMAT_RGB888, { "\1\2\3" }):GetTexture("$basetexture"):IsError()).to.beTrue()
	end },
	{ name = "a VMT names its shader and parameters, and can be patched", func = function()
		file.Write("base.vmt", '// A comment.\nUnlitGeneric { $BaseTexture color/white "$color" "[1 0 0]" }')
		file.Write("patched.vmt", 'patch { include "data/base.vmt" replace { $color "{0 255 0}" } }')
		expect(shown(Material("../data/base")):Pixel(0, 0)).to.equal(RED)
		expect(shown(Material("../data/patched")):Pixel(0, 0)).to.equal(GREEN)
	end },

	{ name = "CreateMaterial keeps the first of a name, which Material finds after a !", func = function()
		local first = CreateMaterial("twice", "UnlitGeneric", { ["$alpha"] = 0.5 })
		expect(CreateMaterial("twice", "UnlitGeneric", { ["$alpha"] = 1 }):GetFloat("$alpha")).to.equal(0.5)
		expect((Material("!twice"))).to.equal(first)
		expect(first:GetName()).to.equal("twice")
	end },
	{ name = "the draw colour counts only with $vertexcolor, and its alpha with $vertexalpha", func = function()
		local color = Color(255, 0, 0, 128)
		expect(shaded(WHITE, {}, color)).to.equal(WHITE)
		expect(shaded(WHITE, { ["$vertexcolor"] = 1 }, color)).to.equal(RED)
		expect(shaded(WHITE, { ["$vertexalpha"] = 1 }, color)).to.aboutEqual(grey(188), 1)
	end },
	{ name = "a texel's alpha counts only in a translucent material", func = function()
		expect(shaded(Color(255, 255, 255, 128), {})).to.equal(WHITE)
		expect(shaded(Color(255, 255, 255, 128), { ["$translucent"] = 1 })).to.aboutEqual(grey(188), 1)
	end },
	{ name = "$color is gamma-decoded and $alpha is not", func = function()
		expect(shaded(WHITE, { ["$color"] = "[1 0.5 0]" })).to.aboutEqual(Color(255, encode(0.5 ^ 2.2), 0), 1)
		expect(shaded(WHITE, { ["$alpha"] = 0.5 })).to.aboutEqual(grey(encode(0.5)), 1)
	end },
	{ name = "$additive adds, and $no_draw draws nothing", func = function()
		expect(shaded(RED, { ["$additive"] = 1 }, WHITE, GREEN)).to.equal(flat.YELLOW)
		expect(shaded(RED, { ["$no_draw"] = 1 }, WHITE, GREEN)).to.equal(GREEN)
	end },
	{ name = "$alphatestreference sets the least alpha that shows", func = function()
		for alpha, expected in pairs({ [50] = BLACK, [51] = RED }) do
			local parameters = { ["$alphatest"] = 1, ["$alphatestreference"] = 0.2 }
			expect(shaded(Color(255, 0, 0, alpha), parameters)).to.equal(expected)
		end
	end },
	{ name = "$gammacolorread and $linearwrite each skip one conversion", func = function()
		expect(shaded(grey(128), { ["$gammacolorread"] = 1 })).to.aboutEqual(grey(188), 1)
		expect(shaded(grey(188), { ["$linearwrite"] = 1 })).to.aboutEqual(grey(128), 1)
		expect(shaded(grey(77), { ["$gammacolorread"] = 1, ["$linearwrite"] = 1 })).to.aboutEqual(grey(77), 1)
	end },
	{ name = "$basetexturetransform moves the texture, as text or as a matrix", func = function()
		local material = flat.material({
			["$basetexture"] = textureOf({ { RED, GREEN }, { BLUE, WHITE } }, "noclamp"),
			["$basetexturetransform"] = "center .5 .5 scale 1 1 rotate 0 translate .5 0",
		})
		expect(flat.quartersOf(shown(material))).to.deepEqual({ GREEN, RED, WHITE, BLUE })
		local matrix = Matrix()
		matrix:Translate(Vector(0, 0.5, 0))
		material:SetMatrix("$basetexturetransform", matrix)
		expect(flat.quartersOf(shown(material))).to.deepEqual({ BLUE, WHITE, RED, GREEN })
	end },
	{ name = "$flags holds the switches as bits", func = function()
		local material = flat.material({ ["$vertexcolor"] = 1, ["$ignorez"] = 1, ["$basetexture"] = "color/white" })
		expect(material:GetInt("$flags")).to.equal(16 + 32768)
		material:SetInt("$flags", 16 + 128)
		local frame = paint(function()
			fill(GREEN)
			surface.SetMaterial(material)
			surface.SetDrawColor(RED)
			surface.DrawTexturedRect(0, 0, 1, 1)
		end)
		expect(frame:Pixel(0, 0)).to.equal(flat.YELLOW)
	end },
	{ name = "a change reaches later draws, not earlier ones", func = function()
		local material = flat.material({ ["$basetexture"] = "color/white" })
		local blue = Material(flat.picture({ { BLUE } })):GetTexture("$basetexture")
		local frame = paint(function()
			show(material, 0, 0, 1, 1)
			material:SetVector("$color", Vector(1, 0, 0))
			show(material, 1, 0, 1, 1)
			material:SetUndefined("$color")
			material:SetTexture("$basetexture", blue)
			show(material, 2, 0, 1, 1)
		end)
		expect({ frame:Pixel(0, 0), frame:Pixel(1, 0), frame:Pixel(2, 0) }).to.deepEqual({ WHITE, RED, BLUE })
	end },
	{ name = "parameters are read back in the type that is asked for", func = function()
		local material = flat.material({ ["$Tint"] = "{255 0 51}" })
		material:SetFloat("$amount", 2.5)
		material:SetString("$label", "text")
		expect(material:GetVector("$tint")).to.aboutEqual(Vector(1, 0, 0.2))
		expect({ material:GetFloat("$AMOUNT"), material:GetInt("$amount") }).to.deepEqual({ 2.5, 2 })
		expect({ material:GetString("$label"), material:GetKeyValues()["$amount"] }).to.deepEqual({ "text", 2.5 })
		expect(material:GetFloat("$absent")).to.beNil()
	end },
	{ name = "the gradients are opaque on the side that the game's are", func = function()
		local LEFT_SIDE, RIGHT_SIDE, TOP_SIDE, BOTTOM_SIDE = { 0, 32 }, { 63, 32 }, { 32, 0 }, { 32, 63 }
		for name, at in pairs({
			["gui/gradient"] = LEFT_SIDE, ["vgui/gradient-l"] = LEFT_SIDE, ["vgui/gradient-r"] = RIGHT_SIDE,
			["gui/gradient_down"] = TOP_SIDE, ["vgui/gradient-u"] = TOP_SIDE,
			["gui/gradient_up"] = BOTTOM_SIDE, ["vgui/gradient-d"] = BOTTOM_SIDE,
		}) do
			local frame = shown(Material(name))
			expect(frame:Pixel(at[1], at[2]).r).to.beGreaterThan(245)
			expect(frame:Pixel(63 - at[1], 63 - at[2]).r).to.beLessThan(40)
		end
	end },
	{ name = "a glow adds light, most at its centre", func = function()
		local frame = paint(function()
			fill(BLUE)
			show(Material("sprites/light_glow02_add"))
		end)
		expect({ frame:Pixel(0, 0), frame:Pixel(32, 32).r > 200, frame:Pixel(16, 32).b })
			.to.deepEqual({ BLUE, true, 255 })
	end },
}

return { groupName = "materials", cases = cases }
