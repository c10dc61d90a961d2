-- A weapon with two sights. The holographic one draws its reticle far away, and the stencil shows it only through the
-- glass. The scope shows a narrow second view through its lens. The right button changes the magnification.
local stencil = include("frisket/stencil.lua")

SWEP.PrintName = "Carbine"
SWEP.ViewModel = "models/weapons/c_smg1.mdl"
SWEP.ViewModelFOV = 54
SWEP.DrawCrosshair = false
SWEP.Primary = { ClipSize = 20, DefaultClip = 60, Automatic = true, Ammo = "SMG1" }
SWEP.Secondary = { ClipSize = -1, DefaultClip = 0, Automatic = false, Ammo = "none" }

function SWEP:SetupDataTables() self:NetworkVar("Int", 0, "Magnification") end

function SWEP:Initialize()
	self:SetHoldType("smg")
	self:SetMagnification(4)
end

function SWEP:PrimaryAttack()
	if not self:CanPrimaryAttack() then return end
	self:SetNextPrimaryFire(CurTime() + 0.1)
	self:ShootBullet(12, 1, 0.01)
	self:TakePrimaryAmmo(1)
end

function SWEP:SecondaryAttack() self:SetMagnification(self:GetMagnification() == 4 and 8 or 4) end

if SERVER then return end

local GLASS, LENS = 1, 2
local STEEL, DARK, RED = Color(88, 94, 104), Color(46, 49, 56), Color(255, 50, 40)
-- In the view model's space: x is ahead, y to the left and z up, from the eye.
local WINDOW = { x = 12, halfWidth = 1.3, halfHeight = 1 }
local SCOPE = { center = Vector(12, -4.2, -0.6), radius = 1.7 }
local RETICLE_DISTANCE = 1000

local target = GetRenderTarget("carbine_scope", 512, 512)
local picture = CreateMaterial("carbine_scope", "UnlitGeneric", { ["$basetexture"] = target:GetName() })

local function shaded(color, light) return Color(color.r * light, color.g * light, color.b * light) end

local function drawBlock(mins, maxs, color)
	render.DrawBox(vector_origin, angle_zero, mins, maxs, color)
	local z = maxs.z + 0.01
	local a, b = Vector(maxs.x, maxs.y, z), Vector(maxs.x, mins.y, z)
	local c, d = Vector(mins.x, mins.y, z), Vector(mins.x, maxs.y, z)
	render.DrawQuad(a, b, c, d, shaded(color, 1.45))
end

---A ring that faces the eye. Its texture coordinates cover the outer circle.
local function drawRing(center, inner, outer, color)
	mesh.Begin(MATERIAL_TRIANGLE_STRIP, 2 * 64)
	for step = 0, 64 do
		local x, y = math.cos(step * math.pi / 32), math.sin(step * math.pi / 32)
		for _, radius in ipairs({ inner, outer }) do
			mesh.Position(center + Vector(0, -x, -y) * radius)
			mesh.TexCoord(0, 0.5 + x * radius / outer / 2, 0.5 + y * radius / outer / 2)
			mesh.Color(color.r, color.g, color.b, color.a)
			mesh.AdvanceVertex()
		end
	end
	mesh.End()
end

local function drawBody()
	local x, width, height = WINDOW.x, WINDOW.halfWidth, WINDOW.halfHeight
	drawBlock(Vector(4, -1.2, -6), Vector(22, 1.2, -2.4), DARK)
	drawBlock(Vector(22, -0.4, -3.8), Vector(36, 0.4, -3), STEEL)
	for rib = 5, 21 do
		drawBlock(Vector(rib, -0.7, -2.4), Vector(rib + 0.5, 0.7, -2.2), STEEL)
	end
	drawBlock(Vector(x - 1.5, -width - 0.25, -2.2), Vector(x + 1, width + 0.25, -height - 0.15), STEEL)
	for _, side in ipairs({ -width - 0.25, width }) do
		drawBlock(Vector(x, side, -height - 0.15), Vector(x + 1, side + 0.25, height), DARK)
	end
	drawBlock(Vector(x, -width - 0.25, height), Vector(x + 1, width + 0.25, height + 0.25), DARK)
	drawBlock(Vector(x + 0.1, SCOPE.center.y - 0.4, -3.3), Vector(x + 0.6, -1.2, -2.55), DARK)
	drawRing(SCOPE.center, SCOPE.radius, SCOPE.radius + 0.12, STEEL)
	drawRing(SCOPE.center, SCOPE.radius + 0.12, SCOPE.radius + 0.4, DARK)
end

local function drawGlass()
	local x, y, z = WINDOW.x, WINDOW.halfWidth, WINDOW.halfHeight
	render.DrawQuad(Vector(x, y, z), Vector(x, -y, z), Vector(x, -y, -z), Vector(x, y, -z), Color(90, 200, 190, 20))
end

---So far away that it stays on the target, however the glass moves before it.
local function drawReticle()
	local center = Vector(RETICLE_DISTANCE, 0, 0)
	drawRing(center, 0, 5, RED)
	drawRing(center, 46, 51, RED)
end

local function drawMagnified()
	render.SetMaterial(picture)
	drawRing(SCOPE.center, 0, SCOPE.radius, color_white)
	render.SetColorMaterial()
	local center = SCOPE.center - Vector(0.02, 0, 0)
	for _, reach in ipairs({ Vector(0, 3, 0.015), Vector(0, 0.015, 3) }) do
		render.DrawBox(center, angle_zero, -reach, reach, color_black)
	end
end

function SWEP:RenderScreen()
	local owner = self:GetOwner()
	render.PushRenderTarget(target)
	render.RenderView({
		origin = owner:EyePos(),
		angles = owner:EyeAngles(),
		fov = 2 * math.deg(math.atan(SCOPE.radius / SCOPE.center.x / self:GetMagnification())),
		drawviewmodel = false,
	})
	render.PopRenderTarget()
end

function SWEP:GetViewModelPosition(origin, angles)
	return origin + angles:Right() * math.sin(CurTime() * 2) * 0.8 + angles:Up() * math.sin(CurTime() * 4) * 0.15, angles
end

function SWEP:PreDrawViewModel(viewModel)
	cam.PushModelMatrix(viewModel:GetWorldTransformMatrix())
	render.SetColorMaterial()
	drawBody()
	stencil.Clear()
	stencil.Set({ GLASS }, drawGlass)
	stencil.Test({ GLASS }, drawReticle, true)
	drawGlass()
	stencil.Set({ LENS }, function() drawRing(SCOPE.center, 0, SCOPE.radius, color_white) end)
	stencil.Test({ LENS }, drawMagnified, true)
	cam.PopModelMatrix()
	-- The gun is all drawn here, so the model is not.
	return true
end

function SWEP:DrawHUD()
	local text = string.format("%d / %d    %d×", self:Clip1(), self:Ammo1(), self:GetMagnification())
	local x, y = ScrW() - 24, ScrH() - 16
	draw.SimpleTextOutlined(text, "DermaLarge", x, y, color_white, TEXT_ALIGN_RIGHT, TEXT_ALIGN_BOTTOM, 1, DARK)
end
