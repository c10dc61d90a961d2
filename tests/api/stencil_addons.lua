-- What addons that draw with the stencil rely on, and what the documentation says in its notes.

local flat = include("standard/support/flat.lua")
local solid = include("standard/support/solid.lua")
local BLACK, WHITE, RED, GREEN, BLUE = flat.BLACK, flat.WHITE, flat.RED, flat.GREEN, flat.BLUE
local expectRect = solid.expectRect

local cases = {}
local function case(name, func) cases[#cases + 1] = { name = name, func = func } end

case("DrawModel ignores the 3D2D matrix and the model matrix, and leaves them in force", function()
	local cube, moved = solid.prop("red"), Matrix()
	cube:SetNoDraw(true)
	moved:Translate(Vector(0, 20, 0))
	expectRect(solid.render(function()
		cam.Start3D2D(cube:GetPos(), Angle(0, 90, 0), 3)
		cube:DrawModel()
		cam.End3D2D()
	end), RED, 48, 32, 80, 64)
	local frame = solid.render(function()
		cam.PushModelMatrix(moved)
		cube:DrawModel()
		solid.quad(30, 0, 40, 10, GREEN)
		cam.PopModelMatrix()
	end)
	expectRect(frame, RED, 48, 32, 80, 64)
	expectRect(frame, GREEN, 10, 0, 20, 10)
end)

case("a filled rectangle shows from behind and under any cull mode, and a textured one does not", function()
	local function rectangles()
		flat.fill(RED, -8, -8, 16, 8)
		surface.SetDrawColor(GREEN)
		draw.NoTexture()
		surface.DrawTexturedRect(-8, 0, 16, 8)
	end
	for yaw, isFacing in pairs({ [-90] = true, [90] = false }) do
		local frame = solid.render(function()
			cam.Start3D2D(Vector(64, 0, 0), Angle(0, yaw, 90), 1)
			rectangles()
			cam.End3D2D()
		end)
		expectRect(frame, RED, 56, 40, 72, 48)
		expect(frame:CountPixels(GREEN)).to.equal(isFacing and 128 or 0)
	end
	local frame = flat.paint(function()
		render.CullMode(MATERIAL_CULLMODE_CW)
		flat.fill(RED, 0, 0, 4, 4)
	end)
	expect(flat.area(frame)).to.equal("4x4 at 0,0")
end)

case("surface builds up the screen's alpha, so that a copy can be cut out by it", function()
	local cutout = flat.material({ ["$basetexture"] = "_rt_FullFrameFB", ["$alphatest"] = 1 })
	local frame = flat.paint(function()
		flat.fill(Color(0, 0, 0, 100))
		expect(flat.read(0, 0).a).to.equal(255)
		render.Clear(0, 0, 0, 0)
		flat.fill(RED, 8, 8, 16, 16)
		flat.fill(Color(255, 0, 0, 100), 32, 8, 16, 16)
		render.UpdateScreenEffectTexture()
		flat.fill(BLUE)
		render.SetMaterial(cutout)
		render.DrawScreenQuad()
	end)
	expect(flat.area(frame, RED)).to.equal("16x16 at 8,8")
	expect(frame:CountPixels(BLUE)).to.equal(64 * 64 - 256)
end)

case("vol_light001 shows nothing, and marks the stencil from inside", function()
	local frame = solid.render(function()
		flat.stencil({ reference = 7, pass = STENCIL_REPLACE })
		render.SetMaterial(Material("models/effects/vol_light001"))
		render.DrawSphere(Vector(), 400, 12, 12, WHITE)
		render.SetStencilEnable(false)
	end)
	expect({ frame:CountStencil(7), frame:CountPixels(BLACK) }).to.deepEqual({ 128 * 96, 128 * 96 })
end)

case("every grey is stored at the level of the game's two curves", function()
	local frame = flat.paint(function()
		for level = 0, 255 do
			flat.fill(flat.grey(level), level % 16, math.floor(level / 16), 1, 1)
		end
	end)
	for level = 0, 255 do
		local stored = math.Round(flat.encode((level / 255) ^ 2.2))
		expect({ level, frame:Pixel(level % 16, math.floor(level / 16)).g }).to.deepEqual({ level, stored })
	end
end)

case("GetViewSetup has every field, and gives back what RenderView was given", function()
	local views = {}
	hook.Add("PostDrawOpaqueRenderables", "test", function() views[#views + 1] = render.GetViewSetup(true) end)
	solid.render(function()
		render.RenderView({
			viewid = 2, viewmodelfov = 70, znearviewmodel = 3, zfarviewmodel = 99, bloomtone = false, aspect = 2,
		})
	end, { event = "HUDPaint" })
	local main, own = views[1], views[2]
	expect({ main.viewid, math.Round(main.fovviewmodel_unscaled), main.znearviewmodel, main.bloomtone, main.subrect })
		.to.deepEqual({ 0, 54, 1, true, false })
	expect({ own.viewid, own.fovviewmodel, own.znearviewmodel, own.zfarviewmodel, own.bloomtone })
		.to.deepEqual({ 2, 70, 3, 99, false })
	expect(own.fovviewmodel_unscaled).to.aboutEqual(2 * math.deg(math.atan(math.tan(math.rad(35)) / 1.5)), 1e-3)
end)

case("cam.Start keeps the view's aspect in another viewport, and cam.Start3D does not", function()
	local function square(start)
		return solid.render(function()
			start()
			solid.quad(32, 16, 96, 80, RED)
			cam.End3D()
		end)
	end
	expectRect(square(function() cam.Start({ x = 0, y = 0, w = 64, h = 96 }) end), RED, 16, 16, 48, 80)
	expectRect(square(function() cam.Start3D(nil, nil, nil, 0, 0, 64, 96) end), RED, 16, 32, 48, 64)
end)

case("the depth pass draws the opaque things' distance, if a hook asks for it", function()
	local passes, depths = {}, nil
	hook.Add("PostDrawOpaqueRenderables", "test", function(isDepthPass)
		passes[#passes + 1] = isDepthPass
		solid.wall(0, 0, 64, 96, RED, 1000)
		solid.quad(64, 0, 128, 96, RED, 1000)
	end)
	solid.render()
	hook.Add("NeedsDepthPass", "test", function() return true end)
	local frame = solid.render(function()
		render.PushRenderTarget(render.GetResolvedFullFrameDepth())
		depths = { flat.read(9, 9), flat.read(99, 9) }
		render.PopRenderTarget()
	end)
	expect(passes).to.deepEqual({ false, true, false })
	expect(depths[1]).to.aboutEqual(solid.encoded(0.25), 1)
	expect({ depths[2], frame:Pixel(9, 9) }).to.deepEqual({ WHITE, RED })
end)

case("a local light takes its falloff from two distances, and sharpens its cone", function()
	local material = CreateMaterial(flat.name(), "VertexLitGeneric", {})
	local function litBy(light)
		light.color = Vector(1, 1, 1)
		return solid.render(function()
			render.SuppressEngineLighting(true)
			render.ResetModelLighting(0, 0, 0)
			render.SetLocalModelLights({ light })
			render.SetMaterial(material)
			render.DrawQuadEasy(Vector(10, 0, 0), Vector(-1, 0, 0), 1, 1)
		end):Pixel(64, 48)
	end
	local behind = Vector(-90, 0, 0)
	expect(litBy({ pos = behind, fiftyPercentDistance = 100, zeroPercentDistance = 2000 }))
		.to.aboutEqual(solid.encoded(0.5), 1)
	expect(litBy({ pos = behind, fiftyPercentDistance = 5, zeroPercentDistance = 100 }))
		.to.aboutEqual(solid.encoded(1 / 256), 1)
	expect(litBy({ pos = behind, linearFalloff = 0.01 })).to.aboutEqual(solid.encoded(0.5), 1)
	local spot = { type = MATERIAL_LIGHT_SPOT, pos = behind, dir = Angle(0, 60, 0):Forward() }
	spot.innerAngle, spot.outerAngle = 0, 180
	expect(litBy(spot)).to.aboutEqual(solid.encoded(0.5 ^ 5), 2)
	spot.angularFalloff = 1
	expect(litBy(spot)).to.aboutEqual(solid.encoded(0.5), 2)
end)

case("WorldMaterialOverride lasts one frame", function()
	render.WorldMaterialOverride(flat.material({ ["$color"] = "[1 0 0]" }))
	local function floor() return frisket.Render({ width = 32, height = 32, world = "stage" }):Pixel(16, 30) end
	expect(floor()).to.equal(RED)
	expect(floor()).toNot.equal(RED)
	hook.Add("HUDPaint", "test", function() render.WorldMaterialOverride(solid.paint("red")) end)
	expect({ floor() == RED, floor() == RED, floor() == RED }).to.deepEqual({ false, true, true })
end)

case("Download clears a render target, and the game's own have its names", function()
	local target = flat.target(4, 4)
	flat.paint(function()
		render.ClearRenderTarget(target, RED)
		target:Download()
		flat.onTarget(target, function() expect(flat.read(1, 1)).to.equal(Color(0, 0, 0, 0)) end)
	end)
	expect(render.GetBloomTex1()).toNot.equal(render.GetSmallTex1())
	expect(flat.material({ ["$basetexture"] = "__rt_SuperTexture2" }):GetTexture("$basetexture"))
		.to.equal(render.GetSuperFPTex2())
end)

return { groupName = "what stencil addons rely on", cases = cases }
