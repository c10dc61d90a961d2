-- A new random program in each frame, seeded by the clock.

local random = math.random
local targets = {
	GetRenderTarget("own_depth", 64, 64),
	GetRenderTargetEx("shared_depth", 64, 64, RT_SIZE_LITERAL, MATERIAL_RT_DEPTH_SHARED, 0, 0, IMAGE_FORMAT_RGBA8888),
}
local canvas = CreateMaterial("canvas", "UnlitGeneric", { ["$vertexcolor"] = 1, ["$vertexalpha"] = 1 })
local gradient = Material("gui/gradient")

local function pick(list) return list[random(#list)] end
local function chance(odds) return random() < odds end
local function color() return Color(random(0, 255), random(0, 255), random(0, 255), pick({ 255, 255, 128, 1 })) end
local function point() return Vector(random(-20, 120), random(-50, 50), random(14, 114)) end

-- Half of all areas lie on a grid, where they touch without overlapping.
local function area()
	if chance(0.5) then return random(0, 7) * 12, random(0, 7) * 12, 12, 12 end
	return random(-10, 90), random(-10, 90), random(1, 40), random(1, 40)
end

local function corners()
	local x, y, width, height = area()
	return x, y, x + width, y + height
end

local function stencil(compare, fail, depthFail, pass, reference, testMask, writeMask)
	render.SetStencilEnable(true)
	render.SetStencilCompareFunction(compare)
	render.SetStencilFailOperation(fail)
	render.SetStencilZFailOperation(depthFail)
	render.SetStencilPassOperation(pass)
	render.SetStencilReferenceValue(reference)
	render.SetStencilTestMask(testMask)
	render.SetStencilWriteMask(writeMask)
end

local function flat(x, y, width, height)
	surface.SetDrawColor(color())
	local kind = random(5)
	if kind == 1 then
		surface.DrawRect(x, y, width, height)
	elseif kind == 2 then
		draw.NoTexture()
		surface.DrawPoly({ { x = x + random(), y = y }, { x = x + width, y = y + random() }, { x = x, y = y + height } })
	elseif kind == 3 then
		draw.SimpleText("Ag", "DermaDefault", x, y, color())
	elseif kind == 4 then
		draw.RoundedBox(4, x, y, width, height, color())
	else
		surface.SetMaterial(gradient)
		surface.DrawTexturedRectRotated(x, y, width, height, random(0, 3) * 45)
	end
end

local function solid()
	cam.Start3D()
	render.SetColorMaterial()
	render.OverrideDepthEnable(chance(0.7), true)
	render.CullMode(random(0, 1))
	for _ = 1, random(3) do
		render.DrawBox(point(), AngleRand(), Vector(-9, -9, -9), Vector(9, 9, 9), color())
	end
	render.DrawLine(point(), point(), color(), chance(0.5))
	render.CullMode(MATERIAL_CULLMODE_CCW)
	render.OverrideDepthEnable(false, false)
	cam.End3D()
end

local function fill()
	render.ClearBuffersObeyStencil(random(0, 255), random(0, 255), random(0, 255), 255, chance(0.3))
end

-- The idiom that the optimiser works hardest on.
local function widget()
	local x, y, width, height = area()
	render.ClearStencil()
	stencil(STENCIL_NEVER, STENCIL_REPLACE, STENCIL_KEEP, STENCIL_KEEP, random(2), 255, 255)
	if chance(0.8) then flat(x, y, width, height) else solid() end
	stencil(pick({ STENCIL_EQUAL, STENCIL_EQUAL, STENCIL_NOTEQUAL }), STENCIL_KEEP, STENCIL_KEEP, STENCIL_KEEP,
		random(0, 2), 255, 255)
	if chance(0.7) then flat(x - 2, y - 2, width + 4, height + 4) else fill() end
	render.SetStencilEnable(false)
end

local steps = {
	widget, widget, widget, widget, solid, solid, fill,
	render.PerformFullScreenStencilOperation,
	render.ClearStencil,
	function() for _ = 1, 6 do flat(area()) end end,
	function() for _ = 1, 6 do flat(area()) end end,
	function() stencil(random(8), random(8), random(8), random(8), random(0, 3), pick({ 255, 1 }), pick({ 255, 2 })) end,
	function() stencil(random(8), STENCIL_KEEP, STENCIL_KEEP, random(8), random(0, 3), 255, 255) end,
	function() render.ClearDepth(chance(0.5)) end,
	function() render.OverrideColorWriteEnable(chance(0.2), false) end,
	function() render.OverrideAlphaWriteEnable(chance(0.5), true) end,
	function() render.OverrideBlend(chance(0.3), BLEND_ONE, BLEND_ONE, BLENDFUNC_ADD) end,
	function()
		local left, top, right, bottom = corners()
		render.ClearStencilBufferRectangle(left, top, right, bottom, random(0, 3))
	end,
	function()
		local left, top, right, bottom = corners()
		render.SetScissorRect(left, top, right, bottom, chance(0.3))
	end,
	function()
		render.CapturePixels()
		for _ = 1, 20 do print(render.ReadPixel(random(0, 63), random(0, 63))) end
	end,
}

local function run(count)
	for _ = 1, count do pick(steps)() end
end

local function paintTarget()
	local target = pick(targets)
	render.PushRenderTarget(target)
	cam.Start2D()
	if chance(0.5) then render.Clear(0, 0, random(0, 255), 255, chance(0.5), chance(0.5)) end
	run(5)
	cam.End2D()
	render.PopRenderTarget()
	return target
end

local function copyScreen()
	render.UpdateScreenEffectTexture()
	return render.GetScreenEffectTexture()
end

hook.Add("HUDPaint", "random", function()
	math.randomseed(CurTime())
	for _ = 1, 4 do
		run(8)
		canvas:SetTexture("$basetexture", chance(0.7) and paintTarget() or copyScreen())
		surface.SetMaterial(canvas)
		surface.SetDrawColor(color())
		surface.DrawTexturedRect(area())
	end
	render.SetStencilEnable(false)
	render.SetScissorRect(0, 0, 0, 0, false)
	render.OverrideColorWriteEnable(false, false)
end)
