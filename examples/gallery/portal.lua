-- A portal: render the view from the exit into a target, and show that target through the entrance.
local stencil = include("frisket/stencil.lua")

-- Each looks along its forward axis: one walks into the entrance and out of the exit.
local ENTRANCE = { origin = Vector(170, 0, 62), angles = Angle(0, 0, 0) }
local EXIT = { origin = Vector(-300, -190, 62), angles = Angle(0, 135, 0) }
local view, isLookingThrough = GetRenderTarget("portal_view", ScrW(), ScrH()), false

local function drawOval(scale, color)
	render.SetColorMaterial()
	mesh.Begin(MATERIAL_POLYGON, 64)
	for step = 1, 64 do
		local offset = Vector(0, -math.sin(step * math.pi / 32) * 40, math.cos(step * math.pi / 32) * 56) * scale
		mesh.Position((LocalToWorld(offset, angle_zero, ENTRANCE.origin, ENTRANCE.angles)))
		mesh.Color(color.r, color.g, color.b, color.a)
		mesh.AdvanceVertex()
	end
	mesh.End()
end

hook.Add("RenderScene", "portal", function(eye, angles, fov)
	local offset, turn = WorldToLocal(eye, angles, ENTRANCE.origin, ENTRANCE.angles)
	local origin, facing = LocalToWorld(offset, turn, EXIT.origin, EXIT.angles)
	-- What lies between the moved eye and the exit must not block the view.
	local wasClipping = render.EnableClipping(true)
	render.PushCustomClipPlane(EXIT.angles:Forward(), EXIT.angles:Forward():Dot(EXIT.origin))
	render.PushRenderTarget(view)
	isLookingThrough = true
	render.RenderView({ origin = origin, angles = facing, fov = fov })
	isLookingThrough = false
	render.PopRenderTarget()
	render.PopCustomClipPlane()
	render.EnableClipping(wasClipping)
end)

hook.Add("PostDrawTranslucentRenderables", "portal", function()
	if isLookingThrough then return end
	for ring = 8, 1, -1 do drawOval(1 + ring * 0.016, Color(255, 120 + 70 / ring, 30, 255 / ring)) end
	stencil.Clear()
	stencil.Set({ 1 }, function() drawOval(1, color_white) end)
	stencil.Test({ 1 }, function() render.DrawTextureToScreen(view) end, true)
end)
