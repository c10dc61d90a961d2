-- Depth-fail shadow volumes with two-sided stencil. Behind a pixel's surface, count each volume's back faces up and its
-- front faces down: what does not cancel is in shadow. It holds with the camera inside a shadow too.
local stencil = include("frisket/stencil.lua")

local LIGHT = Vector(0.48, -0.36, -0.8)
local COUNT = { colorWrite = false, depthWrite = false, zfail = STENCIL_DECR, back = { zfail = STENCIL_INCR } }
local PAINT =
	CreateMaterial("shadow_paint", "VertexLitGeneric", { ["$basetexture"] = "color/white", ["$color"] = "{255 150 90}" })

local function boxes()
	return {
		{ origin = Vector(140, 40, 62), angles = Angle(25, CurTime() * 40, 15), half = Vector(13, 13, 13) },
		{ origin = Vector(180, -45, 45), angles = Angle(0, 20, 0), half = Vector(7, 7, 45) },
		{ origin = Vector(185, 18, 9), angles = Angle(0, 35, 0), half = Vector(14, 26, 9) },
	}
end

---The box's faces that turn away from the light, each as four corners that run clockwise from outside.
local function darkFaces(box)
	local axes, faces = { box.angles:Forward(), -box.angles:Right(), box.angles:Up() }, {}
	for index, normal in ipairs(axes) do
		local side, second, third = normal:Dot(LIGHT) > 0 and 1 or -1, index % 3 + 1, (index + 1) % 3 + 1
		local centre, u, v =
			box.origin + normal * (side * box.half[index]),
			axes[second] * box.half[second],
			axes[third] * (side * box.half[third])
		faces[index] = { centre + u + v, centre + u - v, centre - u - v, centre - u + v }
	end
	return faces
end

---Sweeps a face along the light into a closed prism.
local function drawVolume(face)
	local near, far = {}, {}
	for index, corner in ipairs(face) do
		near[index], far[index] = corner + LIGHT * 0.1, corner + LIGHT * 400
	end
	render.DrawQuad(near[4], near[3], near[2], near[1])
	render.DrawQuad(far[1], far[2], far[3], far[4])
	for index = 1, 4 do
		render.DrawQuad(near[index], near[index % 4 + 1], far[index % 4 + 1], far[index])
	end
end

hook.Add("PostDrawOpaqueRenderables", "shadow volumes", function()
	render.SetMaterial(PAINT)
	for _, box in ipairs(boxes()) do
		render.DrawBox(box.origin, box.angles, -box.half, box.half)
	end

	stencil.Clear()
	render.SetColorMaterial()
	stencil.With(COUNT, function()
		for _, box in ipairs(boxes()) do
			for _, face in ipairs(darkFaces(box)) do
				drawVolume(face)
			end
		end
	end)
	stencil.With({ compare = STENCIL_NOTEQUAL }, function()
		cam.Start2D()
		surface.SetDrawColor(10, 14, 40, 170)
		surface.DrawRect(0, 0, ScrW(), ScrH())
		cam.End2D()
	end)
end)
