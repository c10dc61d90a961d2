-- A crate with a door in its front, and behind the door a hall twenty times its length.
--   frisket run examples/bigger_inside.lua
AddCSLuaFile()

ENT.Type = "anim"
ENT.PrintName = "Bigger inside"
ENT.Spawnable = true
-- Translucent things are drawn last, so nothing is drawn over the hall afterwards.
ENT.RenderGroup = RENDERGROUP_TRANSLUCENT

function ENT:Initialize()
	self:SetModel("models/hunter/blocks/cube1x1x1.mdl")
	self:SetColor(Color(120, 160, 220))
end

if SERVER then return end

-- Just in front of the crate's face, which is at 23.7.
local DOOR, HALF_DOOR = 23.9, 19
local LENGTH, HALF_WIDTH, FLOOR, CEILING = 960, 150, -HALF_DOOR, 110
local DARKNESS = Color(24, 14, 40)

function ENT:DrawDoor()
	local function corner(y, z) return self:LocalToWorld(Vector(DOOR, y * HALF_DOOR, z * HALF_DOOR)) end
	render.SetColorMaterial()
	render.DrawQuad(corner(-1, 1), corner(1, 1), corner(1, -1), corner(-1, -1), color_black)
end

---The colour material writes no depth, so the hall is drawn from its far end.
function ENT:DrawHall()
	local origin, angles = self:GetPos(), self:GetAngles()
	for x = DOOR - LENGTH, DOOR - 20, 20 do
		local light = ((x - DOOR) / LENGTH + 1) ^ 4
		local function drawBlock(mins, maxs, color)
			render.DrawBox(origin, angles, mins, maxs, DARKNESS:Lerp(color, light))
		end
		local row = math.Round((DOOR - x) / 20)
		for y = -HALF_WIDTH, HALF_WIDTH - 20, 20 do
			local isPale = (row + (y + HALF_WIDTH) / 20) % 2 == 0
			drawBlock(
				Vector(x, y, FLOOR - 1),
				Vector(x + 20, y + 20, FLOOR),
				isPale and Color(250, 226, 180) or Color(190, 70, 70)
			)
		end
		for _, y in ipairs(row % 3 == 0 and { -130, 130, -80, 80, -30, 30 } or {}) do
			drawBlock(Vector(x, y - 4, FLOOR), Vector(x + 8, y + 4, CEILING), Color(214, 140, 70))
			drawBlock(Vector(x + 8, y - 4, FLOOR), Vector(x + 8.1, y + 4, CEILING), Color(255, 200, 120))
		end
	end
end

function ENT:Draw()
	self:DrawModel()
	-- A halo redraws the entity under its own stencil settings.
	if halo.RenderedEntity() == self then return end

	render.ClearStencil()
	render.SetStencilEnable(true)
	render.SetStencilTestMask(255)
	render.SetStencilWriteMask(255)
	render.SetStencilReferenceValue(1)
	render.SetStencilFailOperation(STENCIL_KEEP)
	render.SetStencilZFailOperation(STENCIL_KEEP)

	-- The door marks the pixels where it is in view. From behind it is culled, and marks none.
	render.SetStencilCompareFunction(STENCIL_ALWAYS)
	render.SetStencilPassOperation(STENCIL_REPLACE)
	self:DrawDoor()

	-- In those pixels the crate and the world are forgotten, depth and all.
	render.SetStencilCompareFunction(STENCIL_EQUAL)
	render.SetStencilPassOperation(STENCIL_KEEP)
	render.ClearBuffersObeyStencil(DARKNESS.r, DARKNESS.g, DARKNESS.b, 255, true)
	self:DrawHall()
	render.SetStencilEnable(false)
end
