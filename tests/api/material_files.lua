local flat = include("standard/support/flat.lua")
local BLACK, WHITE, RED, GREEN, BLUE = flat.BLACK, flat.WHITE, flat.RED, flat.GREEN, flat.BLUE

local function vmt(text)
	local name = flat.name()
	file.Write(name .. ".vmt", text)
	return (Material("../data/" .. name))
end

local function shown(material)
	return flat.paint(function() flat.show(material) end):Pixel(9, 9)
end

---The parameter `$out`, after proxies have run on a material with the parameters `$two` and `$vector`.
local function result(proxies)
	local material = vmt('UnlitGeneric { $two 2 $vector "[1.5 -2 3]" $out 0 Proxies { ' .. proxies .. " } }")
	shown(material)
	return material
end

local cases = {}
local function case(name, func) cases[#cases + 1] = { name = name, func = func } end

for fault, text in SortedPairs({
	["a key without a value"] = '$color "[1 0 0]" $nocull }',
	["a stray quote"] = '$color "[1 0 0]"\n"$nocull" "1\n}',
	["words after the end"] = '$color "[1 0 0]" }\nmade by me',
	["a colour without quotes"] = '$refracttint {255 255 255} $color "[1 0 0]" }',
	["a block without a name"] = '{ $alpha 0 } $color "[1 0 0]" }',
	["a letter after a number"] = '$color "[1f 0 0]" }',
	["a repeated key"] = '$color "[1 0 0]" $color "[0 0 1]" }',
	["conditional keys"] = '$color "[0 0 1]" ldr?$color "[1 0 0]" hdr?$alpha 0 !srgb?$alpha 0 GPU<1?$alpha 0 }',
	["platforms"] = '$color "[0 0 1]" [$X360 || !$WIN32] $color "[1 0 0]" [!$X360 && $WINDOWS] }',
	["a fallback block first"] = '">=dx90" { $color "[1 0 0]" } $color "[0 0 1]" }',
	["two fallback blocks"] = 'ldr { $color "[0 0 1]" } ">=DX90_20b" { $color "[1 0 0]" } }',
	["blocks for other hardware"] = '$color "[1 0 0]" UnlitGeneric_HDR_DX9 { $alpha 0 } "<dx90" { $alpha 0 } }',
	["a block for its own shader"] = 'UnlitGeneric_DX9 { $color "[1 0 0]" } Water_DX9 { $alpha 0 } }',
}) do
	case("a VMT with " .. fault .. " is read as the game reads it", function()
		expect(shown(vmt("UnlitGeneric { " .. text))).to.equal(RED)
	end)
end

case("the proxies of arithmetic take numbers, parameters and components", function()
	for proxy, expected in pairs({
		["Add { srcVar1 $two srcVar2 .5"] = 2.5,
		['Subtract { srcVar1 $TWO srcVar2 "$vector[1]"'] = 4,
		["Multiply { srcVar1 $two srcVar2 $two"] = 4,
		["Divide { srcVar1 1 srcVar2 $two"] = 0.5,
		["Divide { srcVar1 3 srcVar2 0"] = 3,
		["Equals { srcVar1 $alpha"] = 1,
		["Abs { srcVar1 -3"] = 3,
		["Int { srcVar1 -2.75"] = -2,
		["Frac { srcVar1 2.75"] = 0.75,
		["Clamp { srcVar1 7 min 0 max $two"] = 2,
		["WrapMinMax { srcVar1 -1 minVal 2 maxVal 6"] = 3,
		["Exponential { srcVar1 $two offset -1 scale 3"] = 3 * math.exp(1),
		["Exponential { srcVar1 $two maxVal 5"] = 5,
		["LessOrEqual { srcVar1 2 srcVar2 $two lessEqualVar 5 greaterVar 6"] = 5,
		["LessOrEqual { srcVar1 3 srcVar2 $two lessEqualVar 5 greaterVar 6"] = 6,
		["SelectFirstIfNonZero { srcVar1 0 srcVar2 $two"] = 2,
		["SelectFirstIfNonZero { srcVar1 4 srcVar2 $two"] = 4,
		["Sine { sineMin $two sineMax $two"] = 2,
		["LinearRamp { rate 0 initialValue $two"] = 2,
	}) do
		local found = result(proxy .. " resultVar $out }"):GetFloat("$out")
		expect(("%s: %.4f"):format(proxy, found)).to.equal(("%s: %.4f"):format(proxy, expected))
	end
end)

case("proxies run in order, on vectors and into one component", function()
	local material = result([[
		Multiply { srcVar1 $vector srcVar2 $two resultVar $out }
		Abs { srcVar1 "$out[1]" resultVar "$out[2]" }
		Equals { srcVar1 0 resultVar "$color[0]" }
	]])
	expect(material:GetVector("$out")).to.equal(Vector(3, -4, 4))
	expect(shown(material)).to.equal(Color(0, 255, 255))
end)

case("TextureTransform and MatrixRotate make matrices", function()
	local scaled = result("TextureTransform { scaleVar $two translateVar $vector resultVar $out }"):GetMatrix("$out")
	expect(scaled * Vector(1, 1, 0)).to.aboutEqual(Vector(3, -0.5, 0), 1e-5)
	local turned = result('MatrixRotate { axisVar "[1 0 0]" angle 90 resultVar $out }'):GetMatrix("$out")
	expect(turned * Vector(0, 1, 0)).to.aboutEqual(Vector(0, 0, 1), 1e-5)
end)

case("noise has its range and spread, and changes from frame to frame", function()
	local material = result([[
		UniformNoise { minVal 2 maxVal 4 resultVar $out } GaussianNoise { mean 10 halfWidth 2 resultVar $two }
	]])
	local sums, count = { [0] = 0, 0, 0, 0 }, 0
	hook.Add("HUDPaint", "test", function()
		flat.show(material)
		local uniform, normal = material:GetFloat("$out") - 3, material:GetFloat("$two") - 10
		expect(uniform).to.beBetween(-1, 1)
		sums, count = { [0] = sums[0] + uniform, sums[1] + uniform ^ 2, sums[2] + normal, sums[3] + normal ^ 2 }, count + 1
	end)
	frisket.Advance(10)
	expect(sums[0] / count).to.aboutEqual(0, 0.1)
	expect(sums[1] / count).to.aboutEqual(1 / 3, 0.05)
	expect(sums[2] / count).to.aboutEqual(0, 0.3)
	expect(sums[3] / count).to.aboutEqual(4, 0.7)
end)

case("a vector reads back with six decimals, in linear light up to 1, and not as a matrix", function()
	local material = flat.material({ ["$ranges"] = "[2 .5 4]", ["$pair"] = "{255 51}" })
	expect(material:GetString("$ranges")).to.equal("[ 2.000000 0.500000 4.000000 ]")
	expect(material:GetString("$pair")).to.equal("[ 1.000000 0.200000 ]")
	expect(material:GetVectorLinear("$ranges")).to.aboutEqual(Vector(1, 0.5 ^ 2.2, 1), 1e-5)
	expect(material:GetMatrix("$ranges")).to.beNil()
	material:SetShader("Water")
	expect(material:GetShader()).to.equal("UnlitGeneric")
end)

case("a picture is known by its content, and its material by its size", function()
	local pictures = {
		"GIF87a\3\0\2\0\129\0\0\0\255\0" .. ("\0"):rep(9) .. ",\0\0\0\0\3\0\2\0\0\8\6\0\1\8\28\24\16\0;",
		"\0\0\2" .. ("\0"):rep(9) .. "\3\0\2\0\24\0" .. ("\0\255\0"):rep(6),
	}
	for _, bytes in ipairs(pictures) do
		local name = flat.name() .. ".png"
		file.Write(name, bytes)
		local material = Material("data/" .. name)
		expect({ material:GetInt("$realwidth"), material:GetInt("$realheight") }).to.deepEqual({ 3, 2 })
		expect(shown(material)).to.equal(GREEN)
	end
end)

case("a stand-in picture obeys its keywords", function()
	local function tiles(keywords)
		return flat.paint(function()
			flat.show(Material("icon16/box.png", keywords), 0, 0, 0, 0)
			surface.DrawTexturedRectUV(0, 0, 64, 64, 0, 0, 4, 4)
		end):CountPixels(flat.isLit, 32, 32, 32, 32)
	end
	expect(tiles("noclamp")).to.beGreaterThan(200)
	expect(tiles()).to.equal(0)
	expect(Material("icon16/box.png"):GetInt("$realwidth")).to.equal(16)
end)

case("a material made without a texture is inset as if it had 32 texels", function()
	local row = {}
	for x = 1, 128 do row[x] = x <= 2 and RED or BLUE end
	local texture = Material(flat.picture({ row })):GetTexture("$basetexture")
	for expected, parameters in pairs({ [RED] = { ["$basetexture"] = texture:GetName() }, [BLUE] = {} }) do
		local material = flat.material(parameters)
		material:SetTexture("$basetexture", texture)
		expect(flat.paint(function() flat.show(material) end):Pixel(0, 9)).to.equal(expected)
	end
end)

case("the gradients have the alphas of the game's screenshots", function()
	for share, alpha in pairs({ [10] = 17, [20] = 38, [25] = 52, [50] = 127, [75] = 202, [80] = 216, [90] = 237 }) do
		expect(Material("vgui/gradient_up"):GetColor(0, share * 2.555).a).to.aboutEqual(alpha, 2)
		expect(Material("gui/gradient_down"):GetColor(0, 256 - share * 2.555).a).to.aboutEqual(alpha, 2)
	end
	for share, alpha in pairs({ [0] = 248, [20] = 210, [50] = 122, [80] = 33 }) do
		expect(Material("gui/gradient"):GetColor(share * 2.555, 0).a).to.aboutEqual(alpha, 2)
	end
end)

case("the plain textures and the usual particles have stand-ins", function()
	for name, expected in pairs({ white = WHITE, ["color/black"] = BLACK, ["dev/flat_normal"] = Color(128, 128, 255) }) do
		expect(shown(flat.material({ ["$basetexture"] = name }))).to.equal(expected)
	end
	local names = "effects/fleck_tile1 particles/flamelet3 particle/fire effects/blood_core particle/particle_smokegrenade"
	for name in names:gmatch("%S+") do
		local frame = flat.paint(function()
			flat.fill(BLUE)
			flat.show(Material(name))
		end)
		expect(frame:Pixel(0, 0)).to.equal(BLUE)
		expect(frame:Pixel(32, 32).g).to.beGreaterThan(120)
	end
	expect(Material("sprites/heatwave"):GetShader()).to.equal("Refract")
	expect(Material("effects/of_my_own"):IsError()).to.beTrue()
end)

return { groupName = "material files", cases = cases }
