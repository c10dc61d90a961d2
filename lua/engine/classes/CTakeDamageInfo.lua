-- One blow: how hard, of what kind, and from whom.

local check = require("runtime.arguments").check
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local tables = require("runtime.tables")

local Vector = native.Vector

---@class (partial) CTakeDamageInfo
local CTakeDamageInfo = {}

---@class DamageFacts
---@field amount number
---@field baseAmount number
---@field maxAmount number
---@field bonus number
---@field custom integer
---@field types integer
---@field ammoType integer
---@field attacker? EntityState
---@field inflictor? EntityState
---@field weapon? EntityState
---@field force Vector
---@field position Vector
---@field reportedPosition Vector

---@type table<CTakeDamageInfo, DamageFacts?>
local facts = tables.weak()

---@param info CTakeDamageInfo
---@return DamageFacts
local function factsOf(info) return facts[info] or error("Tried to use a NULL CTakeDamageInfo!", 3) end
CTakeDamageInfo.factsOf = factsOf

---@param given DamageFacts
---@return CTakeDamageInfo
function CTakeDamageInfo.from(given)
	local info = metatables.newObject("CTakeDamageInfo")
	facts[info] = tables.copy(given)
	return info
end

---@param amount number
---@param types integer
---@param attacker? EntityState
---@param inflictor? EntityState
---@return CTakeDamageInfo
function CTakeDamageInfo.of(amount, types, attacker, inflictor)
	return CTakeDamageInfo.from({
		amount = amount,
		baseAmount = amount,
		maxAmount = amount,
		bonus = 0,
		custom = 0,
		types = types,
		ammoType = -1,
		attacker = attacker,
		inflictor = inflictor or attacker,
		force = Vector(),
		position = Vector(),
		reportedPosition = Vector(),
	})
end

---@api shared exact
---@return number
function CTakeDamageInfo:GetDamage() return factsOf(self).amount end

---@api shared exact
---@param amount number
function CTakeDamageInfo:SetDamage(amount) factsOf(self).amount = check(amount, "number", 1, "SetDamage") end

---@api shared unverified
---@param more number
function CTakeDamageInfo:AddDamage(more)
	factsOf(self).amount = factsOf(self).amount + check(more, "number", 1, "AddDamage")
end

---@api shared unverified
---@param less number
function CTakeDamageInfo:SubtractDamage(less)
	factsOf(self).amount = factsOf(self).amount - check(less, "number", 1, "SubtractDamage")
end

---@api shared exact
---@param factor number
function CTakeDamageInfo:ScaleDamage(factor)
	factsOf(self).amount = factsOf(self).amount * check(factor, "number", 1, "ScaleDamage")
end

---@api shared unverified
---@return number
function CTakeDamageInfo:GetBaseDamage() return factsOf(self).baseAmount end

---@api shared unverified
---@param baseAmount number
function CTakeDamageInfo:SetBaseDamage(baseAmount)
	factsOf(self).baseAmount = check(baseAmount, "number", 1, "SetBaseDamage")
end

---@api shared unverified
---@return number
function CTakeDamageInfo:GetMaxDamage() return factsOf(self).maxAmount end

---@api shared unverified
---@param maxAmount number
function CTakeDamageInfo:SetMaxDamage(maxAmount)
	factsOf(self).maxAmount = check(maxAmount, "number", 1, "SetMaxDamage")
end

---@api shared unverified
---@return number
function CTakeDamageInfo:GetDamageBonus() return factsOf(self).bonus end

---@api shared unverified
---@param bonus number
function CTakeDamageInfo:SetDamageBonus(bonus) factsOf(self).bonus = check(bonus, "number", 1, "SetDamageBonus") end

---@api shared unverified
---@return integer
function CTakeDamageInfo:GetDamageCustom() return factsOf(self).custom end

---@api shared unverified
---@param custom integer
function CTakeDamageInfo:SetDamageCustom(custom)
	factsOf(self).custom = check(custom, "number", 1, "SetDamageCustom")
end

---@api shared unverified
---@return integer
function CTakeDamageInfo:GetDamageType() return factsOf(self).types end

---@api shared exact
---@param types integer
function CTakeDamageInfo:SetDamageType(types) factsOf(self).types = check(types, "number", 1, "SetDamageType") end

---@api shared unverified
---@param types integer
---@return boolean
function CTakeDamageInfo:IsDamageType(types) return bit.band(factsOf(self).types, types) ~= 0 end

---@api shared unverified
---@return boolean
function CTakeDamageInfo:IsBulletDamage() return CTakeDamageInfo.IsDamageType(self, enums.DMG_BULLET) end

---@api shared unverified
---@return boolean
function CTakeDamageInfo:IsExplosionDamage() return CTakeDamageInfo.IsDamageType(self, enums.DMG_BLAST) end

---@api shared unverified
---@return boolean
function CTakeDamageInfo:IsFallDamage() return CTakeDamageInfo.IsDamageType(self, enums.DMG_FALL) end

---@api shared unverified
---@return integer
function CTakeDamageInfo:GetAmmoType() return factsOf(self).ammoType end

---@api shared unverified
---@param ammoType integer
function CTakeDamageInfo:SetAmmoType(ammoType) factsOf(self).ammoType = check(ammoType, "number", 1, "SetAmmoType") end

---@api shared unverified
---@return Entity
function CTakeDamageInfo:GetAttacker() return handles.entityOf(factsOf(self).attacker) end

---@api shared unverified
---@param attacker Entity
function CTakeDamageInfo:SetAttacker(attacker) factsOf(self).attacker = handles.find(attacker) end

---@api shared unverified
---@return Entity
function CTakeDamageInfo:GetInflictor() return handles.entityOf(factsOf(self).inflictor) end

---@api shared unverified
---@param inflictor Entity
function CTakeDamageInfo:SetInflictor(inflictor) factsOf(self).inflictor = handles.find(inflictor) end

---@api shared unverified
---@return Entity
function CTakeDamageInfo:GetWeapon() return handles.entityOf(factsOf(self).weapon) end

---@api shared unverified
---@param weapon Entity
function CTakeDamageInfo:SetWeapon(weapon) factsOf(self).weapon = handles.find(weapon) end

---@api shared unverified
---@return Vector
function CTakeDamageInfo:GetDamageForce() return Vector(factsOf(self).force) end

---@api shared unverified
---@param force Vector
function CTakeDamageInfo:SetDamageForce(force)
	factsOf(self).force = Vector(check(force, "Vector", 1, "SetDamageForce"))
end

---@api shared unverified
---@return Vector
function CTakeDamageInfo:GetDamagePosition() return Vector(factsOf(self).position) end

---@api shared unverified
---@param position Vector
function CTakeDamageInfo:SetDamagePosition(position)
	factsOf(self).position = Vector(check(position, "Vector", 1, "SetDamagePosition"))
end

---@api shared unverified
---@return Vector
function CTakeDamageInfo:GetReportedPosition() return Vector(factsOf(self).reportedPosition) end

---@api shared unverified
---@param reportedPosition Vector
function CTakeDamageInfo:SetReportedPosition(reportedPosition)
	factsOf(self).reportedPosition = Vector(check(reportedPosition, "Vector", 1, "SetReportedPosition"))
end

return CTakeDamageInfo
