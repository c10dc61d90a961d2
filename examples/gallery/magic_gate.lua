-- A magic gate, from two ShaderLab snippets. The orrery behind it is wider than the gate, and shows only through it.
local stencil = include("frisket/stencil.lua")

local OPENING = stencil.FromShaderLab(
	[[
	Tags { "Queue" = "Geometry-1" }
	ZWrite Off
	Stencil { Ref [_Gate] Pass Replace }
]],
	{ _Gate = 3 }
)
local BEYOND = stencil.FromShaderLab("Stencil { Ref 3 Comp Equal }")

local CENTRE = Vector(190, 0, 60)
local STONE =
	CreateMaterial("gate_stone", "VertexLitGeneric", { ["$basetexture"] = "color/white", ["$color"] = "{230 190 110}" })
local PLANET = CreateMaterial("gate_planet", "VertexLitGeneric", { ["$basetexture"] = "color/white" })

local function drawOpening()
	render.SetColorMaterial()
	render.DrawQuadEasy(CENTRE, Vector(-1, 0, 0), 84, 120, Color(36, 26, 80))
end

local function drawOrrery()
	render.SetMaterial(PLANET)
	for index = 0, 11 do
		local angle, colour = CurTime() * 0.6 + index * 2.4, HSVToColor(40 + index * 29, 0.6, 1)
		PLANET:SetVector("$color", colour:ToVector())
		local offset = Vector(0, math.cos(angle), math.sin(angle) * 0.7) * (index == 0 and 0 or 26 + index * 4)
		render.DrawSphere(CENTRE + Vector(50, 0, 0) + offset, index == 0 and 18 or 8, 24, 16)
	end
end

hook.Add("PostDrawOpaqueRenderables", "magic gate", function()
	render.SetMaterial(STONE)
	for side = -1, 1, 2 do
		render.DrawBox(CENTRE + Vector(0, 47 * side, 0), angle_zero, Vector(-5, -5, -60), Vector(5, 5, 60))
	end
	render.DrawBox(CENTRE + Vector(0, 0, 65), angle_zero, Vector(-7, -60, -5), Vector(7, 60, 5))

	stencil.Clear()
	stencil.Queue({ { BEYOND, drawOrrery }, { OPENING, drawOpening } })
end)
