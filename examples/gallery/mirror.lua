-- A planar mirror: mark the pool, forget the floor there, and draw the scene again upside down.
local stencil = include("frisket/stencil.lua")

local POOL = Vector(215, 0, 0.2)
local PAINT = CreateMaterial("mirror_paint", "VertexLitGeneric", { ["$basetexture"] = "color/white" })
local REFLECTION = Matrix()
REFLECTION:Scale(Vector(1, 1, -1))

local function drawPool(color)
	render.SetColorMaterial()
	render.DrawQuadEasy(POOL, vector_up, 230, 180, color)
end

local function drawScene()
	render.SetMaterial(PAINT)
	for index = -1, 1 do
		local place = POOL + Vector(40, index * 62, 24 + 4 * math.sin(CurTime() * 2 + index))
		PAINT:SetVector("$color", HSVToColor(50 + index * 50, 0.7, 1):ToVector())
		if index == 0 then
			render.DrawSphere(place, 20, 32, 24)
		else
			render.DrawBox(place, Angle(20, 35 * index, 25), Vector(-12, -12, -12), Vector(12, 12, 12))
		end
	end
end

hook.Add("PostDrawOpaqueRenderables", "mirror", function()
	stencil.Clear()
	stencil.With({ reference = 1, pass = STENCIL_REPLACE }, drawPool)
	-- A reflection turns every triangle over, so the faces to draw are the back ones.
	stencil.With({ reference = 1, compare = STENCIL_EQUAL, faces = "back" }, function()
		render.ClearBuffersObeyStencil(96, 150, 214, 255, true)
		cam.PushModelMatrix(REFLECTION)
		drawScene()
		cam.PopModelMatrix()
	end)
	-- The glass tints the reflection, and gives the floor its depth back.
	stencil.With({ depthWrite = true }, function() drawPool(Color(20, 60, 110, 110)) end)
	drawScene()
end)
