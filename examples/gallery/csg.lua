-- A CSG cut: a cube minus a sphere. A surface is inside a solid if an odd number of that solid's faces lie before it.
local stencil = include("frisket/stencil.lua")

local CENTRE, HALF = Vector(150, 0, 64), Vector(26, 26, 26)
local SKIN =
	CreateMaterial("csg_skin", "VertexLitGeneric", { ["$basetexture"] = "color/white", ["$color"] = "{120 190 255}" })
local FLESH =
	CreateMaterial("csg_flesh", "VertexLitGeneric", { ["$basetexture"] = "color/white", ["$color"] = "{255 150 110}" })

local function drawCube()
	render.SetMaterial(SKIN)
	render.DrawBox(CENTRE, Angle(-20, 30 + CurTime() * 20, 0), -HALF, HALF)
end

---The negative radius turns it inside out: what is left of a cut is the sphere's far wall.
local function drawHollow()
	render.SetMaterial(FLESH)
	render.DrawSphere(CENTRE, -33, 64, 48)
end

---Sets a bit wherever `shell` is inside `solid`.
local function markInside(bit, shell, solid)
	render.ClearDepth(false)
	stencil.With({ enabled = false, colorWrite = false }, shell)
	stencil.With(
		{ writeMask = bit, pass = STENCIL_INVERT, faces = "both", colorWrite = false, depthWrite = false },
		solid
	)
end

-- It uses the depth buffer as scratch space, so it comes last, and nothing can stand in front of it.
hook.Add("PreDrawEffects", "csg", function()
	stencil.Clear()
	markInside(1, drawCube, drawHollow)
	markInside(2, drawHollow, drawCube)
	render.ClearDepth(false)
	stencil.Test({ 1 }, drawCube)
	stencil.With({ reference = 3, compare = STENCIL_EQUAL }, drawHollow)
end)
