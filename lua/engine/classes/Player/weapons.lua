-- The player's weapons and ammunition.

local ammo = require("engine.ammo")
local armory = require("engine.entities.armory")
local check = require("runtime.arguments").check
local content = require("engine.world.content")
local handles = require("engine.entities.handles")
local lifecycle = require("engine.entities.lifecycle")
local native = require("runtime.native")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local playerOf = handles.playerOf

---@class (partial) Player
local Player = {}

---@api shared unverified
---@return table<integer, integer?>
function Player:GetAmmo() return tables.copy(playerOf(self).ammo) end

---@api shared exact
---@param kind integer|string
---@return integer
function Player:GetAmmoCount(kind) return playerOf(self).ammo[ammo.idOf(kind)] or 0 end

---@api shared exact
---@param count integer
---@param kind integer|string
function Player:SetAmmo(count, kind) playerOf(self).ammo[ammo.idOf(kind)] = check(count, "number", 1, "SetAmmo") end

---@api server (client too) unverified
---@param count integer
---@param kind integer|string
---@return integer
function Player:GiveAmmo(count, kind)
	Player.SetAmmo(self, Player.GetAmmoCount(self, kind) + count, kind)
	return count
end

---@api shared unverified
---@param count integer
---@param kind integer|string
function Player:RemoveAmmo(count, kind)
	Player.SetAmmo(self, math.max(Player.GetAmmoCount(self, kind) - count, 0), kind)
end

---@param player PlayerState
---@param class? string
---@return WeaponState[]
local function weaponsOf(player, class)
	return tables.filter(
		world.states,
		function(state)
			return state.kind == "Weapon" and state.owner == player and state.class == (class or state.class)
		end
	)
end

---@api shared unverified
---@return Weapon[]
function Player:GetWeapons() return handles.entitiesOf(weaponsOf(playerOf(self))) end

---@api shared unverified
---@param class string
---@return Weapon
function Player:GetWeapon(class) return handles.entityOf(weaponsOf(playerOf(self), class or "")[1]) end

---@api shared unverified
---@param class string
---@return boolean
function Player:HasWeapon(class) return weaponsOf(playerOf(self), class or "")[1] ~= nil end

---@api shared exact
---@return Weapon
function Player:GetActiveWeapon() return handles.entityOf(playerOf(self).activeWeapon) end

---@api server (client too) unverified
---@param weapon? Weapon
function Player:SetActiveWeapon(weapon)
	playerOf(self).activeWeapon = weapon and handles.find(weapon) and handles.weaponOf(weapon)
end

---@api shared unverified
---@return Weapon
function Player:GetPreviousWeapon() return handles.entityOf(playerOf(self).previousWeapon) end

---@api server (client too) exact
---@param class string
function Player:SelectWeapon(class)
	local player = playerOf(self)
	local weapon = weaponsOf(player, class or "")[1]
	if weapon then
		player.previousWeapon, player.activeWeapon = player.activeWeapon, weapon
	end
end

---@api server (client too) approximate Knows the clips and ammunition of Half-Life 2's weapons; any other class has
---none.
---@param class string
---@return Weapon
function Player:Give(class)
	local player = playerOf(self)
	class = check(class, "string", 1, "Give")
	if content.classes.weapons[class] then
		native.report("scripted weapons do not run, so '" .. class .. "' is given with nothing to show", "missing")
	end
	return handles.entityOf(weaponsOf(player, class)[1] or armory.give(player, class))
end

---@api server (client too) unverified
---@param class string
function Player:StripWeapon(class)
	local weapon = weaponsOf(playerOf(self), class or "")[1]
	if weapon then lifecycle.remove(weapon) end
end

---@api server (client too) unverified
function Player:StripWeapons()
	for _, weapon in ipairs(weaponsOf(playerOf(self))) do
		lifecycle.remove(weapon)
	end
end

return Player
