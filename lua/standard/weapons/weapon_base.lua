-- The class that all scripted weapons derive from: a plain pistol.

local weapons = require("standard.libraries.weapons")

---@class BaseWeapon: Weapon
local SWEP = {
	PrintName = "Scripted Weapon",
	Author = "",
	Contact = "",
	Purpose = "",
	Instructions = "",
	Category = "Other",
	Spawnable = false,
	AdminOnly = false,
	Slot = 0,
	SlotPos = 10,
	Weight = 5,
	AutoSwitchTo = true,
	AutoSwitchFrom = true,
	ViewModel = "models/weapons/v_pistol.mdl",
	WorldModel = "models/weapons/w_357.mdl",
	ViewModelFOV = 62,
	ViewModelFlip = false,
	BobScale = 1,
	SwayScale = 1,
	DrawAmmo = true,
	DrawCrosshair = true,
	DrawWeaponInfoBox = true,
	BounceWeaponIcon = true,
	RenderGroup = RENDERGROUP_OPAQUE,
	Primary = { ClipSize = 8, DefaultClip = 32, Automatic = false, Ammo = "Pistol" },
	Secondary = { ClipSize = 8, DefaultClip = 32, Automatic = false, Ammo = "Pistol" },
}

local DRY_FIRE_DELAY = 0.2

-- The engine fires the hooks, and declares them where it does. Classes call them through `BaseClass`.
local function nothing() end
local function allow() return true end
SWEP.Think, SWEP.OnRemove, SWEP.OwnerChanged = nothing, nothing, nothing
SWEP.Deploy, SWEP.Holster = allow, allow

function SWEP:Initialize() self:SetHoldType("pistol") end

function SWEP:PrimaryAttack()
	if not self:CanPrimaryAttack() then return end
	self:ShootBullet(150, 1, 0.01, self.Primary.Ammo)
	self:TakePrimaryAmmo(1)
end

function SWEP:SecondaryAttack()
	if not self:CanSecondaryAttack() then return end
	self:ShootBullet(150, 9, 0.2, self.Secondary.Ammo)
	self:TakeSecondaryAmmo(1)
end

function SWEP:Reload() self:DefaultReload(ACT_VM_RELOAD) end

---@param holdType string
function SWEP:SetWeaponHoldType(holdType)
	local grip = string.upper(holdType == "smg" and "smg1" or holdType)
	self.ActivityTranslate = { [ACT_MP_STAND_IDLE] = _G["ACT_HL2MP_IDLE_" .. grip] or ACT_HL2MP_IDLE }
end

---@param activity integer
---@return integer
function SWEP:TranslateActivity(activity) return self.ActivityTranslate and self.ActivityTranslate[activity] or -1 end

---@param weapon Weapon
---@return Player
local function holderOf(weapon)
	return weapon:GetOwner() --[[@as Player]]
end

---@api shared exact
---@return integer
function SWEP:Ammo1() return holderOf(self):GetAmmoCount(self:GetPrimaryAmmoType()) end

---@api shared unverified
---@return integer
function SWEP:Ammo2() return holderOf(self):GetAmmoCount(self:GetSecondaryAmmoType()) end

---@api shared exact
---@return boolean
function SWEP:CanPrimaryAttack()
	if self:Clip1() > 0 then return true end
	self:SetNextPrimaryFire(CurTime() + DRY_FIRE_DELAY)
	self:Reload()
	return false
end

---@api shared unverified
---@return boolean
function SWEP:CanSecondaryAttack()
	if self:Clip2() > 0 then return true end
	self:SetNextSecondaryFire(CurTime() + DRY_FIRE_DELAY)
	return false
end

---@api shared exact
---@param count integer
function SWEP:TakePrimaryAmmo(count)
	if self:Clip1() > 0 then return self:SetClip1(self:Clip1() - count) end
	holderOf(self):RemoveAmmo(count, self:GetPrimaryAmmoType())
end

---@api shared unverified
---@param count integer
function SWEP:TakeSecondaryAmmo(count)
	if self:Clip2() > 0 then return self:SetClip2(self:Clip2() - count) end
	holderOf(self):RemoveAmmo(count, self:GetSecondaryAmmoType())
end

---@api shared approximate Only the view model moves: there is no flash.
function SWEP:ShootEffects() self:SendWeaponAnim(ACT_VM_PRIMARYATTACK) end

---@api shared exact
---@param amount number
---@param count integer
---@param cone number
---@param ammoType? string
---@param force? number
function SWEP:ShootBullet(amount, count, cone, ammoType, force)
	local holder = holderOf(self)
	holder:FireBullets({
		Src = holder:GetShootPos(),
		Dir = holder:GetAimVector(),
		Spread = Vector(cone, cone, 0),
		Num = count,
		Damage = amount,
		Force = force,
		AmmoType = ammoType or self.Primary.Ammo,
		Inflictor = self,
	})
	self:ShootEffects()
end

---@api shared approximate A base for classes to call. The event itself is never fired.
function SWEP:OnRestore() end

---@api shared approximate A base for classes to call. The event itself is never fired.
function SWEP:OnReloaded() end

if SERVER then
	SWEP.Equip, SWEP.OnDrop = nothing, nothing

	-- How an NPC would fire it.
	---@api server inert
	SWEP.SetNPCFireRate = nothing
	---@api server inert
	SWEP.SetNPCMaxBurst = nothing
	---@api server inert
	SWEP.SetNPCMaxRest = nothing
	---@api server inert
	SWEP.SetNPCMinBurst = nothing
	---@api server inert
	SWEP.SetNPCMinRest = nothing
else
	SWEP.DrawHUD, SWEP.TranslateFOV, SWEP.GetViewModelPosition = nothing, nothing, nothing

	---@param flags? integer
	function SWEP:DrawWorldModel(flags) self:DrawModel(flags) end
	SWEP.DrawWorldModelTranslucent = SWEP.DrawWorldModel

	---@api client approximate A base for classes to call. The event itself is never fired.
	function SWEP:DrawWeaponSelection() end

	---@api client approximate A base for classes to call. The event itself is never fired.
	function SWEP:PrintWeaponInfo() end

	---@api client approximate A base for classes to call. The event itself is never fired.
	function SWEP:CustomAmmoDisplay() end

	---@api client approximate A base for classes to call. The event itself is never fired.
	function SWEP:AdjustMouseSensitivity() end

	---@api client approximate A base for classes to call. The event itself is never fired.
	function SWEP:FreezeMovement() end
end

weapons.Register(SWEP, "weapon_base")

return SWEP
