-- A weapon, scripted or one of the game's own.

local animation = require("engine.entities.animation")
local check = require("runtime.arguments").check
local events = require("engine.events")
local firing = require("engine.weapons.firing")
local handles = require("engine.entities.handles")
local inventory = require("engine.weapons.inventory")
local messages = require("engine.messages")
local realm = require("engine.realm")
local viewModels = require("engine.weapons.view_models")
local world = require("engine.world.entities")

local weaponOf = handles.weaponOf

---@class (partial) Weapon
local Weapon = {}

---The engine reads these from a scripted weapon's table each time, so a script may change them.
---@generic T
---@param weapon Weapon
---@param field string
---@param default T
---@return T
local function setting(weapon, field, default)
	local value = weapon[field]
	if weaponOf(weapon).isScripted and type(value) == type(default) then return value end
	return default
end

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

---@api shared approximate Frisket's own, to set what a HUD reads.
---@param maxClip1 integer
function Weapon:SetMaxClip1(maxClip1) weaponOf(self).maxClip1 = check(maxClip1, "number", 1, "SetMaxClip1") end

---@api shared approximate Frisket's own, to set what a HUD reads.
---@param maxClip2 integer
function Weapon:SetMaxClip2(maxClip2) weaponOf(self).maxClip2 = check(maxClip2, "number", 1, "SetMaxClip2") end

---@api shared exact
---@return integer
function Weapon:GetPrimaryAmmoType() return weaponOf(self).primaryAmmo end

---@api shared exact
---@return integer
function Weapon:GetSecondaryAmmoType() return weaponOf(self).secondaryAmmo end

---@api shared approximate Frisket's own, to set what a HUD reads.
---@param printName string
function Weapon:SetPrintName(printName) weaponOf(self).printName = check(printName, "string", 1, "SetPrintName") end

---@api shared exact
---@return string
function Weapon:GetHoldType() return weaponOf(self).holdType end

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

---@api shared approximate Always true.
---@return boolean
function Weapon:IsWeaponVisible() return true end

---@api shared exact
---@return integer
function Weapon:GetMaxClip1() return setting(self, "Primary", {}).ClipSize or weaponOf(self).maxClip1 end

---@api shared unverified
---@return integer
function Weapon:GetMaxClip2() return setting(self, "Secondary", {}).ClipSize or weaponOf(self).maxClip2 end

---@api shared exact
---@return string
function Weapon:GetPrintName() return setting(self, "PrintName", weaponOf(self).printName) end

---@api shared exact
---@return integer
function Weapon:GetSlot() return setting(self, "Slot", weaponOf(self).slot) end

---@api shared unverified
---@return integer
function Weapon:GetSlotPos() return setting(self, "SlotPos", weaponOf(self).slotPosition) end

---@api shared unverified
---@return integer
function Weapon:GetWeight() return setting(self, "Weight", 0) end

---@api shared unverified
---@return boolean
function Weapon:AllowsAutoSwitchFrom() return setting(self, "AutoSwitchFrom", true) end

---@api shared unverified
---@return boolean
function Weapon:AllowsAutoSwitchTo() return setting(self, "AutoSwitchTo", true) end

---@api shared exact
---@return boolean
function Weapon:IsScripted() return weaponOf(self).isScripted or false end

---@api shared exact
---@param holdType string
function Weapon:SetHoldType(holdType)
	weaponOf(self).holdType = check(holdType, "string", 1, "SetHoldType")
	---@api hook SWEP:SetWeaponHoldType shared unverified
	events.send(self, "SWEP", "SetWeaponHoldType", holdType)
end

---@api shared unverified
---@return boolean
function Weapon:HasAmmo()
	local weapon = weaponOf(self)
	local owner = weapon.owner --[[@as PlayerState?]]
	return weapon.primaryAmmo == -1
		or weapon.clip1 > 0
		or (owner and owner.ammo and owner.ammo[weapon.primaryAmmo] or 0) > 0
end

---@api shared unverified
---@return string
function Weapon:GetWeaponWorldModel() return setting(self, "WorldModel", weaponOf(self).modelPath or "") end

---@api shared unverified
---@return string
function Weapon:GetWeaponViewModel() return viewModels.pathOf(weaponOf(self)) end

---@api client unverified
---@return boolean
function Weapon:IsCarriedByLocalPlayer() return weaponOf(self).owner == world.player end

---@api shared unverified
---@return integer
function Weapon:GetActivity() return weaponOf(self).activity end

---@api shared unverified
---@param activity integer
function Weapon:SetActivity(activity) weaponOf(self).activity = check(activity, "number", 1, "SetActivity") end

---@api shared unverified
---@return number
function Weapon:GetDeploySpeed() return weaponOf(self).deploySpeed end

---@api shared unverified
---@param deploySpeed number
function Weapon:SetDeploySpeed(deploySpeed)
	weaponOf(self).deploySpeed = check(deploySpeed, "number", 1, "SetDeploySpeed")
end

---@api shared unverified
---@param activity integer
function Weapon:SendWeaponAnim(activity)
	viewModels.play(weaponOf(self), check(activity, "number", 1, "SendWeaponAnim"))
end

---@api shared approximate In a hand, it goes by the view model's sequences.
---@param sequence? integer
---@return number
function Weapon:SequenceDuration(sequence)
	local weapon = weaponOf(self)
	local owner = weapon.owner --[[@as PlayerState?]]
	local shown = owner and owner.activeWeapon == weapon and owner.viewModels and owner.viewModels[0] or weapon
	return (animation.durationOf(shown, sequence or animation.sequenceOf(shown)))
end

---@api shared exact
---@param activity integer
---@return boolean
function Weapon:DefaultReload(activity)
	return firing.beginReload(weaponOf(self), check(activity, "number", 1, "DefaultReload"))
end

---@api shared exact
---@param name string
---@param data? string
function Weapon:CallOnClient(name, data)
	local weapon = weaponOf(self)
	if not realm.isServer or weapon.owner ~= world.player then return end
	name = check(name, "string", 1, "CallOnClient")
	messages.to("client", inventory).callWeapon(weapon, name, tostring(data or ""))
end

return Weapon
