local solid = include("standard/support/solid.lua")
local RED, GREEN, BLUE, WHITE = solid.RED, solid.GREEN, solid.BLUE, solid.WHITE
local expectRect, encoded = solid.expectRect, solid.encoded

---A frame in which `prepare` runs and then the cube is drawn in a material, or in its own.
local function cubeAfter(prepare, material, options)
	local entity = ClientsideModel(solid.CUBE)
	entity:SetNoDraw(true)
	entity:SetPos(solid.CENTRE)
	entity:SetMaterial(material)
	return solid.render(function()
		prepare()
		entity:DrawModel()
	end, options)
end

local function plainCubeAfter(prepare)
	solid.paint("white")
	return cubeAfter(prepare, "!solid/white")
end

local function litCubeAfter(prepare)
	return cubeAfter(prepare, "models/debug/debugwhite")
end

local function blueFog(density)
	render.FogMode(MATERIAL_FOG_LINEAR)
	render.FogColor(0, 0, 255)
	render.FogStart(100)
	render.FogEnd(300)
	render.FogMaxDensity(density)
end

---Red seen through blue fog. The game squares the fraction of the way from the start to the end.
local function fogged(fraction)
	return encoded(1 - fraction ^ 2, 0, fraction ^ 2)
end

local function wallsInFog()
	for index, distance in ipairs({ 90, 200, 400 }) do solid.wall(20 * index, 40, 20 * index + 20, 56, RED, distance) end
end

return {
	groupName = "depth, clipping, fog, modulation and lighting",
	cases = {
		{
			name = "depth runs from the near plane to the far plane, and an equal depth passes",
			func = function()
				local frame = solid.render(function()
					solid.wall(0, 0, 20, 20, BLUE, 6.9)
					solid.wall(20, 0, 40, 20, solid.YELLOW, 8)
					solid.wall(40, 0, 60, 20, BLUE, 256)
					solid.wall(40, 0, 60, 20, GREEN, 256)
					solid.wall(60, 0, 80, 20, BLUE, 29000)
				end)
				expect(frame:CountPixels(BLUE)).to.equal(0)
				expectRect(frame, GREEN, 40, 0, 60, 20)
				expect(frame:Depth(30, 10)).to.aboutEqual(solid.depth(8))
				expect(frame:Depth(50, 10)).to.aboutEqual(solid.depth(256))
			end,
		},
		{
			name = "DepthRange remaps depth, so that a far thing can hide a near one",
			func = function()
				local frame = solid.render(function()
					render.DepthRange(0.25, 0.5)
					solid.wall(10, 10, 30, 30, RED, 500)
					render.DepthRange(0, 1)
					solid.wall(10, 10, 50, 30, GREEN, 50)
				end)
				expectRect(frame, RED, 10, 10, 30, 30)
				expect(frame:Depth(20, 20)).to.aboutEqual(0.25 + 0.25 * solid.depth(500))
				expect(frame:Depth(40, 20)).to.aboutEqual(solid.depth(50))
			end,
		},
		{
			name = "OverrideDepthEnable forces depth writing on or off until it is disabled",
			func = function()
				local frame = solid.render(function()
					render.OverrideDepthEnable(true, true)
					solid.quad(0, 0, 20, 20, RED)
					render.OverrideDepthEnable(true, false)
					solid.wall(20, 0, 40, 20, RED)
					render.OverrideDepthEnable(false, true)
					solid.quad(40, 0, 60, 20, RED)
					solid.wall(60, 0, 80, 20, RED)
					solid.quad(0, 0, 80, 20, GREEN, 100)
				end)
				expectRect(frame, GREEN, 20, 0, 60, 20)
				expect(frame:Depth(10, 10)).to.aboutEqual(solid.depth(64))
			end,
		},
		{
			name = "engine/writez hides what comes later without showing",
			func = function()
				local frame = solid.render(function()
					render.SetMaterial(Material("engine/writez"))
					solid.quad(0, 0, 20, 20)
					solid.wall(0, 0, 40, 20, RED, 100)
				end)
				expectRect(frame, RED, 20, 0, 40, 20)
				expect(frame:CountPixels(solid.isDrawn)).to.equal(400)
			end,
		},
		{
			name = "a clip plane keeps the side of its normal, in colour and stencil, until it is popped",
			func = function()
				local frame = solid.render(function()
					solid.countInStencil()
					render.EnableClipping(true)
					render.PushCustomClipPlane(Vector(0, 1, 0), 14)
					solid.quad(10, 10, 100, 30, RED)
					render.PopCustomClipPlane()
					solid.quad(10, 40, 100, 60, GREEN)
				end)
				expectRect(frame, RED, 10, 10, 50, 30)
				expect(frame:CountStencil(1, 0, 0, 128, 35)).to.equal(40 * 20)
				expectRect(frame, GREEN, 10, 40, 100, 60)
			end,
		},
		{
			name = "clip planes count only under EnableClipping, which returns the previous setting",
			func = function()
				local frame = solid.render(function()
					expect(render.EnableClipping(true)).to.beFalse()
					expect(render.EnableClipping(false)).to.beTrue()
					render.PushCustomClipPlane(Vector(0, 1, 0), 14)
					solid.quad(10, 10, 100, 30, RED)
					render.PopCustomClipPlane()
				end)
				expectRect(frame, RED, 10, 10, 100, 30)
			end,
		},
		{
			name = "clip planes add up, and stay in the world under a model matrix",
			func = function()
				local frame = solid.render(function()
					render.EnableClipping(true)
					render.PushCustomClipPlane(Vector(0, -1, 0), -20)
					render.PushCustomClipPlane(Vector(0, 0, 1), 8)
					cam.Start3D2D(solid.at(10, 10), Angle(0, -90, 90), 0.5)
					surface.SetDrawColor(RED)
					surface.DrawRect(0, 0, 160, 160)
					cam.End3D2D()
					render.PopCustomClipPlane()
					render.PopCustomClipPlane()
				end)
				expectRect(frame, RED, 44, 10, 90, 40)
			end,
		},
		{
			name = "a clip plane cuts models, lines and textures without stretching them",
			func = function()
				local frame = plainCubeAfter(function()
					local material = solid.quarters()
					render.EnableClipping(true)
					render.PushCustomClipPlane(Vector(0, 0, 1), 0)
					render.DrawLine(solid.at(100, 10), solid.at(100, 90), BLUE)
					render.SetMaterial(material)
					solid.quad(0, 28, 40, 68)
				end)
				expectRect(frame, WHITE, 48, 32, 80, 48)
				expectRect(frame, BLUE, 100, 10, 101, 48)
				expect(solid.initials(frame, 0, 28, 40, 48)).to.equal("RGRG")
			end,
		},
		{
			name = "there are six clip planes, and those left open do not reach the next frame",
			func = function()
				solid.render(function()
					render.EnableClipping(true)
					expect(render.PopCustomClipPlane).to.err()
					for _ = 1, 6 do render.PushCustomClipPlane(Vector(0, 0, 1), 1000) end
				end)
				local beyondSix = solid.render(function()
					for _ = 1, 5 do render.PushCustomClipPlane(Vector(1, 0, 0), 0) end
					render.PushCustomClipPlane(Vector(0, 1, 0), 0)
					render.PushCustomClipPlane(Vector(0, 0, 1), 0)
					solid.quad(0, 0, 128, 96, RED)
					for _ = 1, 7 do render.PopCustomClipPlane() end
				end)
				expectRect(beyondSix, RED, 0, 0, 64, 96)
				expectRect(solid.render(function() solid.quad(10, 10, 30, 30, RED) end), RED, 10, 10, 30, 30)
			end,
		},
		{
			name = "fog grows from its start to its end, up to its greatest density",
			func = function()
				for _, density in ipairs({ 1, 0.75 }) do
					local frame = solid.render(function()
						blueFog(density)
						wallsInFog()
					end)
					expect(frame:Pixel(30, 48)).to.equal(RED)
					expect(frame:Pixel(50, 48)).to.aboutEqual(fogged(0.5), 2)
					expect(frame:Pixel(70, 48)).to.aboutEqual(fogged(density), 2)
				end
			end,
		},
		{
			name = "fog's settings read back, and FogMode switches it off",
			func = function()
				local frame = solid.render(function()
					blueFog(1)
					render.SetFogZ(12)
					expect(render.GetFogMode()).to.equal(MATERIAL_FOG_LINEAR)
					expect({ render.GetFogColor() }).to.deepEqual({ 0, 0, 255 })
					expect({ render.GetFogDistances() }).to.deepEqual({ 100, 300, 12 })
					render.FogMode(MATERIAL_FOG_NONE)
					wallsInFog()
				end)
				expectRect(frame, RED, 20, 40, 80, 56)
			end,
		},
		{
			name = "SetupWorldFog fogs the scene if it returns true, but never the HUD",
			func = function()
				hook.Add("HUDPaint", "test", function() draw.RoundedBox(0, 0, 0, 10, 10, GREEN) end)
				for result, color in pairs({ [true] = BLUE, [false] = RED }) do
					hook.Add("SetupWorldFog", "test", function()
						blueFog(1)
						return result
					end)
					local frame = solid.render(wallsInFog)
					expect(frame:Pixel(70, 48)).to.equal(color)
					expectRect(frame, GREEN, 0, 0, 10, 10)
				end
			end,
		},
		{
			name = "SetColorModulation tints models",
			func = function()
				local frame = plainCubeAfter(function()
					expect({ render.GetColorModulation() }).to.deepEqual({ 1, 1, 1 })
					render.SetColorModulation(1, 0.5, 0)
					expect({ render.GetColorModulation() }).to.deepEqual({ 1, 0.5, 0 })
				end)
				expect(frame:Pixel(64, 48)).to.aboutEqual(encoded(1, 0.5 ^ 2.2, 0), 1)
			end,
		},
		{
			name = "modulation above one brightens",
			func = function()
				local frame = litCubeAfter(function()
					render.SuppressEngineLighting(true)
					render.ResetModelLighting(0.125, 0.125, 0.125)
					render.SetColorModulation(1, 4, 100)
				end)
				expect(frame:Pixel(64, 48)).to.aboutEqual(encoded(0.125, 0.5, 1), 1)
			end,
		},
		{
			name = "SetBlend makes models translucent",
			func = function()
				local frame = plainCubeAfter(function()
					solid.wall(0, 0, 128, 96, BLUE, 500)
					expect(render.GetBlend()).to.equal(1)
					render.SetBlend(0.25)
					expect(render.GetBlend()).to.equal(0.25)
				end)
				expect(frame:Pixel(64, 48)).to.aboutEqual(encoded(0.25, 0.25, 1), 1)
			end,
		},
		{
			name = "a model at blend zero still marks the stencil",
			func = function()
				local frame = plainCubeAfter(function()
					solid.countInStencil()
					render.SetBlend(0)
				end)
				solid.expectEmpty(frame)
				expect(frame:CountStencil(1)).to.equal(32 * 32)
			end,
		},
		{
			name = "blend, modulation and MaterialOverride leave shapes alone",
			func = function()
				local frame = solid.render(function()
					render.SetBlend(0.25)
					render.SetColorModulation(0, 1, 0)
					render.MaterialOverride(solid.paint("blue"))
					solid.quad(10, 10, 30, 30, RED)
				end)
				expectRect(frame, RED, 10, 10, 30, 30)
			end,
		},
		{
			name = "MaterialOverride and ModelMaterialOverride replace a model's material until they are reset",
			func = function()
				for _, override in ipairs({ render.MaterialOverride, render.ModelMaterialOverride }) do
					expectRect(plainCubeAfter(function() override(solid.paint("red")) end), RED, 48, 32, 80, 64)
					expectRect(plainCubeAfter(function() override(nil) end), WHITE, 48, 32, 80, 64)
				end
			end,
		},
		{
			name = "MaterialOverrideByIndex replaces one material, and gives way to MaterialOverride",
			func = function()
				local function centreAfter(prepare) return cubeAfter(prepare):Pixel(64, 48) end
				local own = centreAfter(function() end)
				expect(centreAfter(function() render.MaterialOverrideByIndex(1, solid.paint("red")) end)).to.equal(own)
				expect(centreAfter(function() render.MaterialOverrideByIndex(0, solid.paint("red")) end)).to.equal(RED)
				expect(centreAfter(function() render.MaterialOverride(solid.paint("blue")) end)).to.equal(BLUE)
				expect(centreAfter(function() render.MaterialOverride() end)).to.equal(RED)
				expect(centreAfter(render.MaterialOverrideByIndex)).to.equal(own)
			end,
		},
		{
			name = "WorldMaterialOverride repaints the stage",
			func = function()
				local frame = solid.render(function() render.WorldMaterialOverride(solid.paint("red")) end,
					{ event = "PreRender", world = "stage", origin = Vector(0, 0, 64), angles = Angle(89, 0, 0) })
				expectRect(frame, RED, 0, 0, 128, 96)
			end,
		},
		{
			name = "models take the light that ComputeLighting reports",
			func = function()
				local light = render.ComputeLighting(solid.CENTRE, Vector(-1, 0, 0))
				expect(light.x).to.beBetween(0.1, 0.9)
				expect(litCubeAfter(function() end):Pixel(64, 48)).to.aboutEqual(encoded(light:Unpack()), 1)
				expect(render.ComputeLighting(Vector(), Vector(0, 0, -1)).x).to.beLessThan(light.x)
			end,
		},
		{
			name = "GetLightColor is the light on the floor",
			func = function()
				local light = render.GetLightColor(Vector(0, 0, 1))
				local frame = solid.render(function() render.WorldMaterialOverride(Material("models/debug/debugwhite")) end,
					{ event = "PreRender", world = "stage", origin = Vector(0, 0, 64), angles = Angle(89, 0, 0) })
				expect(frame:Pixel(64, 48)).to.aboutEqual(encoded(math.min(light.x, 1), light.y, light.z), 1)
			end,
		},
		{
			name = "a script's model lighting counts only under SuppressEngineLighting",
			func = function()
				local daylight = litCubeAfter(function() end):Pixel(64, 48)
				local function centreWhen(isSuppressed)
					return litCubeAfter(function()
						render.SuppressEngineLighting(isSuppressed)
						render.ResetModelLighting(0.5, 0, 1)
					end):Pixel(64, 48)
				end
				expect(centreWhen(true)).to.aboutEqual(encoded(0.5, 0, 1), 1)
				expect(centreWhen(false)).to.equal(daylight)
			end,
		},
		{
			name = "SuppressEngineLighting alone is full brightness",
			func = function()
				expectRect(litCubeAfter(function() render.SuppressEngineLighting(true) end), WHITE, 48, 32, 80, 64)
			end,
		},
		{
			name = "SetModelLighting lights the faces that look one way",
			func = function()
				local sides = {
					[BOX_FRONT] = Angle(0, 180, 0), [BOX_BACK] = Angle(), [BOX_RIGHT] = Angle(0, -90, 0),
					[BOX_LEFT] = Angle(0, 90, 0), [BOX_TOP] = Angle(89, 0, 0), [BOX_BOTTOM] = Angle(-89, 0, 0),
				}
				for side, angles in pairs(sides) do
					local frame = cubeAfter(function()
						render.SuppressEngineLighting(true)
						render.ResetModelLighting(0, 0, 1)
						render.SetModelLighting(side, 1, 0, 0)
					end, "models/debug/debugwhite", { origin = solid.CENTRE - solid.axes(angles) * 100, angles = angles })
					expect(frame:Pixel(64, 48)).to.equal(RED)
				end
			end,
		},
		{
			name = "a local light falls off with the angle at which it strikes",
			func = function()
				local frame = litCubeAfter(function()
					render.SuppressEngineLighting(true)
					render.ResetModelLighting(0, 0, 0)
					render.SetLocalModelLights({
						{ type = MATERIAL_LIGHT_DIRECTIONAL, color = Vector(1, 0, 0), dir = Vector(0.6, 0, -0.8) },
						{ type = MATERIAL_LIGHT_DIRECTIONAL, color = Vector(0, 1, 0), dir = Vector(-1, 0, 0) },
						{ type = MATERIAL_LIGHT_POINT, color = Vector(0, 0, 0.25), pos = Vector(-5000, 0, 0) },
					})
				end)
				expect(frame:Pixel(64, 48)).to.aboutEqual(encoded(0.6, 0, 0.25), 1)
			end,
		},
		{
			name = "SetLightingMode switches full brightness on and off",
			func = function()
				local daylight = litCubeAfter(function() end):Pixel(64, 48)
				for _, mode in ipairs({ 1, 2 }) do
					expectRect(litCubeAfter(function() render.SetLightingMode(mode) end), WHITE, 48, 32, 80, 64)
				end
				expect(litCubeAfter(function() render.SetLightingMode(0) end):Pixel(64, 48)).to.equal(daylight)
			end,
		},
		{
			name = "GetSurfaceColor tells the stage's blocks apart, and is black in the sky",
			func = function()
				solid.render(nil, { world = "stage" })
				local eye = Vector(0, 0, 64)
				local green = render.GetSurfaceColor(eye, Vector(-999, 0, 64))
				local yellow = render.GetSurfaceColor(eye, Vector(0, 999, 64))
				expect(green.y).to.beGreaterThan(green.x)
				expect(yellow.x).to.beGreaterThan(yellow.z)
				expect(render.GetSurfaceColor(eye, Vector(0, 0, 999))).to.equal(Vector())
			end,
		},
		{
			name = "the hardware is a Direct3D 9 card whose largest texture can be made",
			func = function()
				expect(render.GetDXLevel()).to.equal(95)
				expect(render.SupportsPixelShaders_2_0()).to.beTrue()
				local width, height = render.MaxTextureWidth(), render.MaxTextureHeight()
				expect(GetRenderTarget("look_widest", width, 1):Width()).to.equal(width)
				expect(GetRenderTarget("look_tallest", 1, height):Height()).to.equal(height)
				expect(GetRenderTarget, "look_too_wide", width + 1, 1).to.err()
			end,
		},
		{
			name = "Spin, RedownloadAllLightmaps and RenderFlashlights change nothing in the picture",
			func = function()
				local lit = stub()
				local frame = solid.render(function()
					solid.quad(10, 10, 30, 30, RED)
					render.Spin()
					render.RedownloadAllLightmaps()
					render.RenderFlashlights(function() lit() end)
				end)
				expectRect(frame, RED, 10, 10, 30, 30)
				expect(lit).wasNot.called()
			end,
		},
	},
}
