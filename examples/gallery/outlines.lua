-- Outlines: draw an object and mark it, then draw a larger copy wherever it is not marked.
-- From the left: one outline around a pair, one for each of the pair, and a translucent one.
local stencil = include("frisket/stencil.lua")

local CLAY =
	CreateMaterial("outline_clay", "VertexLitGeneric", { ["$basetexture"] = "color/white", ["$color"] = "{200 205 220}" })
local MARK = { reference = 1, pass = STENCIL_REPLACE }
-- The outline marks as it goes, so that where its copies overlap it is blended only once.
local AROUND = { reference = 0, compare = STENCIL_EQUAL, pass = STENCIL_INCRSAT }

local function drawCubes(places, half, color)
	for _, place in ipairs(places) do
		render.DrawBox(
			place,
			Angle(20, 30 + CurTime() * 30, 0),
			Vector(-half, -half, -half),
			Vector(half, half, half),
			color
		)
	end
end

local function drawOutlined(places, color)
	stencil.Clear()
	render.SetMaterial(CLAY)
	stencil.With(MARK, function() drawCubes(places, 14) end)
	render.SetColorMaterial()
	stencil.With(AROUND, function() drawCubes(places, 17, color) end)
end

local function pairAt(y) return { Vector(205, y + 10, 73), Vector(165, y * 165 / 205 - 7, 56) } end

hook.Add("PostDrawTranslucentRenderables", "outlines", function()
	drawOutlined(pairAt(110), Color(255, 170, 40))
	for _, place in ipairs(pairAt(0)) do
		drawOutlined({ place }, Color(255, 70, 120))
	end
	drawOutlined(pairAt(-110), Color(20, 255, 160, 130))
end)
