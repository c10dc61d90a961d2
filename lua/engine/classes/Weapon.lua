-- A weapon: numbers for a HUD to read.

local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")

local weaponOf = handles.weaponOf

---@class (partial) Weapon
local Weapon = {}

---@api shared exact
---@return integer
function Weapon:Clip1() return weaponOf(self).clip1 end

---@api shared exact
---@param clip1 integer
function Weapon:SetClip1(clip1) weaponOf(self).clip1 = check(clip1, "number", 1, "SetClip1") end

---@api shared exact
---@return integer
function Weapon:Clip2() return weaponOf(self).clip2 end

---@api shared unverified
---@param clip2 integer
function Weapon:SetClip2(clip2) weaponOf(self).clip2 = check(clip2, "number", 1, "SetClip2") end

---@api shared exact
---@return integer
function Weapon:GetMaxClip1() return weaponOf(self).maxClip1 end

---@api shared approximate Frisket's own, to set what a HUD reads.
---@param maxClip1 integer
function Weapon:SetMaxClip1(maxClip1) weaponOf(self).maxClip1 = check(maxClip1, "number", 1, "SetMaxClip1") end

---@api shared unverified
---@return integer
function Weapon:GetMaxClip2() return weaponOf(self).maxClip2 end

---@api shared approximate Frisket's own, to set what a HUD reads.
---@param maxClip2 integer
function Weapon:SetMaxClip2(maxClip2) weaponOf(self).maxClip2 = check(maxClip2, "number", 1, "SetMaxClip2") end

---@api shared exact
---@return integer
function Weapon:GetPrimaryAmmoType() return weaponOf(self).primaryAmmo end

---@api shared exact
---@return integer
function Weapon:GetSecondaryAmmoType() return weaponOf(self).secondaryAmmo end

---@api shared exact
---@return string
function Weapon:GetPrintName() return weaponOf(self).printName end

---@api shared approximate Frisket's own, to set what a HUD reads.
---@param printName string
function Weapon:SetPrintName(printName) weaponOf(self).printName = check(printName, "string", 1, "SetPrintName") end

---@api shared unverified
---@return integer
function Weapon:GetSlot() return weaponOf(self).slot end

---@api shared unverified
---@return integer
function Weapon:GetSlotPos() return weaponOf(self).slotPosition end

---@api shared exact
---@return string
function Weapon:GetHoldType() return weaponOf(self).holdType end

---@api shared exact
---@param holdType string
function Weapon:SetHoldType(holdType) weaponOf(self).holdType = check(holdType, "string", 1, "SetHoldType") end

---@api shared exact
---@return number
function Weapon:GetNextPrimaryFire() return weaponOf(self).nextPrimaryFire end

---@api shared exact
---@param nextPrimaryFire number
function Weapon:SetNextPrimaryFire(nextPrimaryFire)
	weaponOf(self).nextPrimaryFire = check(nextPrimaryFire, "number", 1, "SetNextPrimaryFire")
end

---@api shared exact
---@return number
function Weapon:GetNextSecondaryFire() return weaponOf(self).nextSecondaryFire end

---@api shared exact
---@param nextSecondaryFire number
function Weapon:SetNextSecondaryFire(nextSecondaryFire)
	weaponOf(self).nextSecondaryFire = check(nextSecondaryFire, "number", 1, "SetNextSecondaryFire")
end

---@api shared unverified
---@return number
function Weapon:LastShootTime() return weaponOf(self).lastShot end

---@api shared unverified
---@param lastShot number
function Weapon:SetLastShootTime(lastShot)
	weaponOf(self).lastShot = check(lastShot, "number", 1, "SetLastShootTime")
end

---@api shared unverified
---@return boolean
function Weapon:HasAmmo()
	local weapon = weaponOf(self)
	return weapon.primaryAmmo == -1 or weapon.clip1 > 0 or self:GetOwner():GetAmmoCount(weapon.primaryAmmo) > 0
end

---@api shared approximate A path made from the class's name.
---@return string?
function Weapon:GetWeaponWorldModel() return weaponOf(self).modelPath end

---@api client approximate Always true.
---@return boolean
function Weapon:IsCarriedByLocalPlayer() return true end

---@api shared approximate Always true.
---@return boolean
function Weapon:IsWeaponVisible() return true end

---@api shared approximate Always true.
---@return boolean
function Weapon:AllowsAutoSwitchFrom() return true end

---@api shared approximate Always true.
---@return boolean
function Weapon:AllowsAutoSwitchTo() return true end

---@api shared approximate Always 0.
---@return integer
function Weapon:GetWeight() return 0 end

---@api shared approximate Always 0.
---@return integer
function Weapon:GetActivity() return 0 end

---@api shared approximate Always "".
---@return string
function Weapon:GetWeaponViewModel() return "" end

---@api shared approximate Weapons are not drawn, fired or reloaded.
function Weapon:SendWeaponAnim() end

---@api shared approximate Weapons are not drawn, fired or reloaded.
function Weapon:SetDeploySpeed() end

---@api shared approximate Weapons are not drawn, fired or reloaded.
function Weapon:DefaultReload() end

---@api shared approximate Weapons are not drawn, fired or reloaded.
function Weapon:CallOnClient() end

return Weapon
