-- In each frame, a few random steps that pass pixels between the screen and some textures. Most frames go unread.

local random = math.random
local function pick(list) return list[random(#list)] end
local function chance(odds) return random() < odds end
local function color() return Color(random(0, 255), random(0, 255), random(0, 255), pick({ 255, 255, 128 })) end

local function target(name, size, depth, format)
	return GetRenderTargetEx(name, size, size, RT_SIZE_LITERAL, depth, 0, 0, format)
end

local textures = {
	render.GetScreenEffectTexture(),
	target("own_depth", 96, MATERIAL_RT_DEPTH_SEPARATE, IMAGE_FORMAT_RGBA8888),
	target("shared_depth", 64, MATERIAL_RT_DEPTH_SHARED, IMAGE_FORMAT_RGBA8888),
	target("no_alpha", 96, MATERIAL_RT_DEPTH_NONE, IMAGE_FORMAT_RGB888),
}
local materials = {
	CreateMaterial("opaque", "UnlitGeneric", { ["$ignorez"] = 1 }),
	CreateMaterial("blended", "UnlitGeneric", { ["$vertexcolor"] = 1, ["$vertexalpha"] = 1 }),
	CreateMaterial("tested", "UnlitGeneric", { ["$alphatest"] = 1, ["$ignorez"] = 1 }),
	CreateMaterial("blurred", "GMODScreenspace", { ["$blur"] = 6, ["$ignorez"] = 1 }),
	CreateMaterial("smeared", "g_blurx", { ["$size"] = 3, ["$ignorez"] = 1 }),
}

local function area()
	if chance(0.4) then return 0, 0, ScrW() - pick({ 0, 0, 0, 1 }), ScrH() end
	return random(-10, 80), random(-10, 80), random(1, 50), random(1, 50)
end

local function flat()
	surface.SetDrawColor(color())
	surface.DrawRect(random(-10, 80), random(-10, 80), random(1, 50), random(1, 50))
end

local function show(texture)
	local material = pick(materials)
	material:SetTexture("$basetexture", texture or pick(textures))
	surface.SetMaterial(material)
	surface.SetDrawColor(color())
	local left, top = random(0, 80), random(0, 80)
	render.SetScissorRect(left, top, left + random(30), top + random(30), chance(0.4))
	render.OverrideAlphaWriteEnable(chance(0.5), chance(0.7))
	render.OverrideBlend(chance(0.15), BLEND_DST_ALPHA, BLEND_ZERO, BLENDFUNC_ADD)
	local x, y, width, height = area()
	if chance(0.6) then
		surface.DrawTexturedRect(x, y, width, height)
	elseif chance(0.6) then
		surface.DrawTexturedRectUV(x, y, width, height, random() * 2 - 0.5, random(), random(), random() * 2 - 0.5)
	else
		surface.DrawTexturedRectRotated(x, y, width, height, random(360))
	end
	render.OverrideBlend(false)
	render.OverrideAlphaWriteEnable(false, false)
	render.SetScissorRect(0, 0, 0, 0, false)
end

local function masked()
	render.SetStencilEnable(true)
	render.SetStencilTestMask(255)
	render.SetStencilWriteMask(255)
	render.SetStencilReferenceValue(random(0, 1))
	render.SetStencilCompareFunction(pick({ STENCIL_ALWAYS, STENCIL_EQUAL, STENCIL_NOTEQUAL }))
	render.SetStencilPassOperation(pick({ STENCIL_KEEP, STENCIL_REPLACE }))
	pick({ flat, show })()
	render.SetStencilEnable(false)
end

local function solid()
	cam.Start3D()
	render.SetColorMaterial()
	render.OverrideDepthEnable(true, true)
	render.DrawBox(Vector(random(40, 90), 0, 64), AngleRand(), Vector(-15, -15, -15), Vector(15, 15, 15), color())
	render.OverrideDepthEnable(false, false)
	cam.End3D()
end

local function clear() render.Clear(random(0, 255), 0, 90, pick({ 0, 255 }), chance(0.5), chance(0.5)) end

local function copy()
	local texture = pick(textures)
	render.CopyRenderTargetToTexture(texture)
	while chance(0.6) do show(texture) end
end

local steps = { flat, flat, show, show, show, masked, masked, solid, clear, copy, copy }

local function run(most)
	for _ = 1, random(0, most) do pick(steps)() end
end

hook.Add("HUDPaint", "random", function()
	math.randomseed(CurTime())
	for _ = 1, random(0, 3) do
		run(3)
		if chance(0.6) then
			render.PushRenderTarget(pick(textures))
			cam.Start2D()
			run(3)
			cam.End2D()
			render.PopRenderTarget()
		end
		if chance(0.03) then
			render.CapturePixels()
			print(render.ReadPixel(random(0, 95), random(0, 95)))
		end
	end
	if chance(0.5) then return end
	for index, texture in ipairs(textures) do
		materials[2]:SetTexture("$basetexture", texture)
		surface.SetMaterial(materials[2])
		surface.SetDrawColor(color_white)
		surface.DrawTexturedRect(index * 24 - 24, 72, 24, 24)
	end
end)
