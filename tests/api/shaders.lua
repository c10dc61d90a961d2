local flat = include("standard/support/flat.lua")
local BLACK, WHITE, RED, GREEN, BLUE = flat.BLACK, flat.WHITE, flat.RED, flat.GREEN, flat.BLUE
local YELLOW, PURPLE = flat.YELLOW, flat.PURPLE

local function texture(rows)
	return Material(flat.picture(rows)):GetTexture("$basetexture"):GetName()
end

---A frame that a material of this shader covers, over a background.
local function shaded(shader, parameters, background)
	local material = CreateMaterial(flat.name(), shader, parameters)
	return flat.paint(function()
		flat.fill(background or BLACK)
		flat.show(material)
	end)
end

local function over(background, shader, texel, parameters)
	parameters = table.Merge({ ["$basetexture"] = texture({ { texel } }) }, parameters or {})
	return shaded(shader, parameters, background):Pixel(20, 40)
end

local cases = {
	{ name = "UnlitTwoTexture multiplies its textures, and no other shader reads the second", func = function()
		local second = { ["$texture2"] = texture({ { PURPLE } }) }
		expect(over(BLUE, "UnlitTwoTexture", YELLOW, second)).to.equal(RED)
		expect(over(BLUE, "UnlitGeneric", YELLOW, second)).to.equal(YELLOW)
		expect(shaded("UnlitTwoTexture", second):Pixel(20, 40)).to.equal(PURPLE)
	end },
	{ name = "Modulate multiplies, and g_subtract subtracts", func = function()
		expect(over(YELLOW, "Modulate", PURPLE)).to.equal(RED)
		expect(over(YELLOW, "g_subtract", PURPLE)).to.equal(GREEN)
	end },
	{ name = "Sprite takes its blend from the render mode", func = function()
		local additive = { ["$spriterendermode"] = 5 }
		expect(over(GREEN, "Sprite", RED)).to.equal(RED)
		expect(over(GREEN, "Sprite", RED, additive)).to.equal(YELLOW)
		expect(over(GREEN, "SpriteCard", RED, additive)).to.equal(RED)
	end },
	{ name = "Wireframe draws only edges", func = function()
		local frame = shaded("Wireframe", {})
		expect(frame:Pixel(20, 40)).to.equal(BLACK)
		expect(frame:CountPixels(WHITE)).to.beGreaterThan(60)
	end },
	{ name = "WriteZ hides what is behind it, and shows nothing", func = function()
		local material = CreateMaterial(flat.name(), "WriteZ", {})
		local frame = flat.paint(function()
			cam.Start3D(Vector(0, 0, 0), Angle(0, 0, 0), 90)
			render.SetMaterial(material)
			render.DrawQuadEasy(Vector(50, 0, 0), Vector(-1, 0, 0), 50, 50)
			render.SetColorMaterial()
			render.DrawQuadEasy(Vector(100, 0, 0), Vector(-1, 0, 0), 400, 400, RED)
			cam.End3D()
		end)
		expect(flat.area(frame, BLACK)).to.equal("32x32 at 16,16")
	end },
	{ name = "the lit shaders take the light, unless they shine by themselves", func = function()
		for _, shader in ipairs({ "VertexLitGeneric", "LightmappedGeneric" }) do
			for selfLit, expected in pairs({ [0] = GREEN, [1] = WHITE }) do
				local material = CreateMaterial(flat.name(), shader, { ["$selfillum"] = selfLit })
				local frame = flat.paint(function()
					cam.Start3D(Vector(0, 0, 0), Angle(0, 0, 0), 90)
					render.SuppressEngineLighting(true)
					render.ResetModelLighting(0, 1, 0)
					render.SetMaterial(material)
					render.DrawQuadEasy(Vector(50, 0, 0), Vector(-1, 0, 0), 50, 50, RED)
					cam.End3D()
				end)
				expect(frame:Pixel(32, 32)).to.equal(expected)
			end
		end
	end },
	{ name = "Modulate fades out with alpha, and $mod2x is neutral at mid grey", func = function()
		expect(over(YELLOW, "Modulate", Color(0, 0, 0, 0))).to.equal(YELLOW)
		expect(over(WHITE, "Modulate", BLACK, { ["$alpha"] = 0.5 })).to.aboutEqual(flat.grey(128), 1)
		local doubled = over(flat.grey(100), "Modulate", Color(128, 64, 160), { ["$mod2x"] = 1 })
		expect(doubled).to.aboutEqual(Color(100, 50, 125), 3)
	end },
	{ name = "$selfillum and $blendtintbybasealpha are masks", func = function()
		local function lit(light, parameters)
			parameters["$basetexture"] = texture({ { Color(255, 255, 0, 0), YELLOW } })
			local material = CreateMaterial(flat.name(), "VertexLitGeneric", parameters)
			local frame = flat.paint(function()
				cam.Start3D(Vector(0, 0, 0), Angle(0, 0, 0), 90)
				render.SuppressEngineLighting(true)
				render.ResetModelLighting(light:Unpack())
				render.SetMaterial(material)
				render.DrawQuadEasy(Vector(50, 0, 0), Vector(-1, 0, 0), 100, 100, WHITE, 180)
				cam.End3D()
			end)
			return { frame:Pixel(16, 32), frame:Pixel(48, 32) }
		end
		local green, white = Vector(0, 1, 0), Vector(1, 1, 1)
		expect(lit(green, { ["$selfillum"] = 1 })).to.deepEqual({ GREEN, YELLOW })
		expect(lit(green, { ["$selfillum"] = 1, ["$selfillumtint"] = "[1 0 0]" })).to.deepEqual({ GREEN, RED })
		expect(lit(green, { ["$selfillum"] = 1, ["$selfillummask"] = texture({ { WHITE, BLACK } }) }))
			.to.deepEqual({ YELLOW, GREEN })
		local tinted = { ["$blendtintbybasealpha"] = 1, ["$color2"] = "[1 0 1]" }
		expect(lit(white, tinted)).to.deepEqual({ YELLOW, RED })
		tinted["$blendtintcoloroverbase"] = 1
		expect(lit(white, tinted)).to.deepEqual({ YELLOW, PURPLE })
	end },
	{ name = "Refract shows what is behind it, moved by its normal map and tinted", func = function()
		local function refracted(normal, parameters)
			parameters["$normalmap"] = texture({ { normal } })
			local material = CreateMaterial(flat.name(), "Refract", parameters)
			return flat.paint(function()
				flat.fill(YELLOW, 24, 24, 8, 8)
				flat.show(material)
			end)
		end
		local bent = { ["$refractamount"] = 0.25 }
		expect(flat.area(refracted(Color(128, 128, 255), bent))).to.equal("8x8 at 24,24")
		expect(flat.area(refracted(Color(255, 128, 255), bent), YELLOW)).to.equal("8x8 at 8,24")
		expect(flat.area(refracted(Color(128, 1, 255), bent), YELLOW)).to.equal("8x8 at 24,40")
		expect(flat.area(refracted(Color(255, 255, 255, 0), bent))).to.equal("8x8 at 24,24")
		expect(flat.area(refracted(WHITE, { ["$refracttint"] = "[1 0 0]" }), RED)).to.equal("8x8 at 24,24")
		local painted = { ["$refracttinttexture"] = texture({ { GREEN } }) }
		expect(flat.area(refracted(WHITE, painted), GREEN)).to.equal("8x8 at 24,24")
	end },
	{ name = "the game's walls, props and ripples are no checker", func = function()
		local brick = Material("brick/brickwall001a")
		expect({ brick:IsError(), brick:GetVector("$color").x > brick:GetVector("$color").z }).to.deepEqual({ false, true })
		local ripples = CreateMaterial(flat.name(), "UnlitGeneric", { ["$basetexture"] = "dev/water_normal" })
		local normal = ripples:GetTexture("$basetexture"):GetColor(9, 9)
		expect({ math.abs(normal.r - 128) < 24, normal.b }).to.deepEqual({ true, 255 })
	end },
	{ name = "g_blurx answers a white pixel as documented", func = function()
		local dot = flat.target(64, 64)
		local material = CreateMaterial(flat.name(), "g_blurx", { ["$basetexture"] = dot:GetName(), ["$size"] = 2 })
		local frame = flat.paint(function()
			flat.onTarget(dot, function() flat.fill(WHITE, 32, 0, 1, 64) end)
			render.SetMaterial(material)
			render.DrawScreenQuad()
		end)
		for step, level in ipairs({ 76, 45, 31, 16, 7, 2, 1, 0 }) do
			expect(frame:Pixel(30 + 2 * step, 9).r).to.aboutEqual(level, 1)
			expect(frame:Pixel(31 + 2 * step, 9).r).to.equal(0)
		end
	end },
	{ name = "no material of the screen effects is the checker", func = function()
		local names = [[add bloom blurscreen blurx blury bokehblur colour copy dof downsample fb frame_blend motionblur
			morph/refract sharpen sobel sub sunbeams texturize texturize/plain.png toytown-top]]
		for name in names:gmatch("%S+") do
			local frame = flat.paint(function()
				flat.fill(GREEN)
				render.UpdateScreenEffectTexture()
				flat.show(Material("pp/" .. name))
			end)
			expect(name .. " " .. frame:CountPixels(PURPLE)).to.equal(name .. " 0")
		end
	end },
	{ name = "g_colourmodify inverts", func = function()
		local inverting = { ["$pp_colour_contrast"] = 1, ["$pp_colour_colour"] = 1, ["$pp_colour_inv"] = 1 }
		expect(over(BLACK, "g_colourmodify", YELLOW, inverting)).to.equal(BLUE)
	end },
	{ name = "each blur spreads along its own axes", func = function()
		local rows = {}
		for y = 1, 16 do
			rows[y] = {}
			for x = 1, 16 do rows[y][x] = x > 8 and y > 8 and WHITE or BLACK end
		end
		local parameters = { ["$basetexture"] = texture(rows), ["$size"] = 2, ["$blur"] = 2 }
		local spreads = {
			g_blurx = { true, false }, g_blury = { false, true }, g_blurscreen = { true, true },
			GMODScreenspace = { true, true }, UnlitGeneric = { false, false },
		}
		for shader, expected in pairs(spreads) do
			local frame = shaded(shader, parameters)
			expect({ flat.isLit(frame:Pixel(30, 48)), flat.isLit(frame:Pixel(48, 30)) }).to.deepEqual(expected)
		end
	end },
}

return { groupName = "shaders", cases = cases }
