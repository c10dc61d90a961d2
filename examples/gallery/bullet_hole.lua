-- Bullet holes to see through: mark the holes first, then draw the wall everywhere else.
local stencil = include("frisket/stencil.lua")

local WALL, FACING = Vector(120, 0, 55), Vector(-1, 0, 0)
local PLASTER =
	CreateMaterial("wall_plaster", "VertexLitGeneric", { ["$basetexture"] = "color/white", ["$color"] = "{250 226 196}" })
-- Left, up and radius.
local HOLES = { { 0, 9, 9 }, { 48, 20, 12 }, { -52, 22, 14 }, { 26, -24, 7 }, { -28, -14, 8 }, { -14, 36, 5 } }

---A star with a jagged edge, just in front of the wall.
local function drawStar(hole, scale, color)
	local centre = WALL + Vector(-1.1, hole[1], hole[2])
	mesh.Begin(MATERIAL_TRIANGLES, 14)
	for point = 0, 13 do
		for _, step in ipairs({ -1, point, (point + 1) % 14 }) do
			local reach = step < 0 and 0 or hole[3] * scale * util.SharedRandom("hole", 0.7, 1.1, hole[1] + step)
			mesh.Position(centre + Vector(0, -math.sin(step * math.pi / 7), math.cos(step * math.pi / 7)) * reach)
			mesh.Color(color.r, color.g, color.b, color.a)
			mesh.AdvanceVertex()
		end
	end
	mesh.End()
end

local function drawStars(scale, color)
	render.SetColorMaterial()
	for _, hole in ipairs(HOLES) do
		drawStar(hole, scale, color)
	end
end

hook.Add("PostDrawOpaqueRenderables", "bullet holes", function()
	stencil.Clear()
	stencil.Set({ 1 }, function() drawStars(1, color_white) end)
	stencil.Test({ 1 }, function()
		render.SetMaterial(PLASTER)
		render.DrawBox(WALL, FACING:Angle(), Vector(-1, -85, -55), Vector(1, 85, 55))
		drawStars(1.6, Color(90, 70, 50, 90))
		drawStars(1.2, Color(50, 38, 30))
	end)
end)
