-- The player's weapons and ammunition.

local ammo = require("engine.ammo")
local armory = require("engine.entities.armory")
local check = require("runtime.arguments").check
local events = require("engine.events")
local handles = require("engine.entities.handles")
local inventory = require("engine.weapons.inventory")
local lifecycle = require("engine.entities.lifecycle")
local realm = require("engine.realm")
local tables = require("runtime.tables")
local viewModels = require("engine.weapons.view_models")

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

---@api shared unverified
---@param count integer
---@param kind integer|string
function Player:RemoveAmmo(count, kind)
	Player.SetAmmo(self, math.max(Player.GetAmmoCount(self, kind) - count, 0), kind)
end

---@api shared exact
---@return Weapon[]
function Player:GetWeapons() return handles.entitiesOf(inventory.list(playerOf(self))) end

---@api shared unverified
---@param class string
---@return Weapon
function Player:GetWeapon(class) return handles.entityOf(inventory.list(playerOf(self), class or "")[1]) end

---@api shared unverified
---@param class string
---@return boolean
function Player:HasWeapon(class) return inventory.list(playerOf(self), class or "")[1] ~= nil end

---@api shared exact
---@return Weapon
function Player:GetActiveWeapon() return handles.entityOf(playerOf(self).activeWeapon) end

---@api shared exact
---@return Weapon
function Player:GetPreviousWeapon() return handles.entityOf(playerOf(self).previousWeapon) end

---@api shared exact
---@param count integer
---@param kind integer|string
function Player:SetAmmo(count, kind)
	inventory.setAmmo(playerOf(self), ammo.idOf(kind), check(count, "number", 1, "SetAmmo"))
end

---@api server (client too) exact
---@param count integer
---@param kind integer|string
---@param isQuiet? boolean
---@return integer
function Player:GiveAmmo(count, kind, isQuiet)
	inventory.giveAmmo(playerOf(self), ammo.idOf(kind), check(count, "number", 1, "GiveAmmo"), isQuiet)
	return count
end

---@api server unverified
function Player:RemoveAllAmmo() playerOf(self).ammo = {} end

---@api server unverified
Player.StripAmmo = Player.RemoveAllAmmo

---@api server (client too) unverified
---@param weapon? Weapon
function Player:SetActiveWeapon(weapon)
	local player, state = playerOf(self), weapon and handles.find(weapon) and handles.weaponOf(weapon) or nil
	player.activeWeapon = state
	if state and viewModels.isShownFor(state) then
		viewModels.setModel(viewModels.of(player, 0), viewModels.pathOf(state))
	end
end

---@api server (client too) exact
---@param class string
function Player:SelectWeapon(class)
	inventory.switchTo(playerOf(self), inventory.list(playerOf(self), string.lower(class or ""))[1])
end

---@api server (client too) approximate Half-Life 2's weapons are numbers for a HUD to read, and do not fire.
---@param class string
---@param hasNoAmmo? boolean
---@return Entity
function Player:Give(class, hasNoAmmo)
	local player = playerOf(self)
	class = string.lower(check(class, "string", 1, "Give"))
	local given = inventory.give(player, class, { hasNoAmmo = hasNoAmmo, isAskedFor = not realm.isServer })
	if realm.isServer then return handles.entityOf(given) end
	lifecycle.receiveEntities()
	-- A scene that is being set wants the weapon, even if the player had it already.
	return handles.entityOf(given or inventory.list(player, class)[1])
end

---@api server unverified
---@param weapon Weapon
---@return boolean
function Player:PickupWeapon(weapon) return inventory.pickUp(playerOf(self), handles.weaponOf(weapon), true) end

---@api server approximate It lands on the floor ahead, and is not thrown.
---@param weapon? Weapon
function Player:DropWeapon(weapon)
	local dropped = weapon and handles.find(weapon) and handles.weaponOf(weapon) or inventory.held(playerOf(self))
	if dropped then inventory.drop(playerOf(self), dropped) end
end

---@api server approximate It lands on the floor ahead, and is not thrown.
---@param class string
function Player:DropNamedWeapon(class)
	if Player.HasWeapon(self, class) then Player.DropWeapon(self, Player.GetWeapon(self, class)) end
end

---@api server (client too) exact
---@param class string
function Player:StripWeapon(class) inventory.strip(playerOf(self), class or "") end

---@api server (client too) exact
function Player:StripWeapons() inventory.strip(playerOf(self)) end

---@api server unverified
function Player:RemoveAllItems()
	Player.StripWeapons(self)
	Player.RemoveAllAmmo(self)
end

---@api server unverified
---@param dropsWeapon boolean
function Player:ShouldDropWeapon(dropsWeapon) playerOf(self).dropsWeapon = dropsWeapon and true or false end

---@api shared unverified
---@param hidesPickups boolean
function Player:SetSuppressPickupNotices(hidesPickups) playerOf(self).hidesPickups = hidesPickups and true or false end

---@api server unverified
---@param drawsWorldModel boolean
function Player:DrawWorldModel(drawsWorldModel) playerOf(self).drawsWorldModel = drawsWorldModel and true or false end

---@api shared approximate It holds for all three view models.
---@param isDrawn boolean
function Player:DrawViewModel(isDrawn) playerOf(self).drawsViewModel = isDrawn and true or false end

---@api server unverified
function Player:CrosshairEnable() playerOf(self).hasCrosshair = true end

---@api server unverified
function Player:CrosshairDisable() playerOf(self).hasCrosshair = false end

---@api shared approximate It has no model for one of Half-Life 2's weapons, unless `--give` named that.
---@param slot? integer
---@return Entity
function Player:GetViewModel(slot)
	slot = math.floor(check(slot or 0, "number", 1, "GetViewModel"))
	return handles.entityOf(slot >= 0 and slot < viewModels.SLOTS and viewModels.of(playerOf(self), slot) or nil)
end

---@api shared unverified
---@return Entity
function Player:GetHands() return handles.entityOf(playerOf(self).hands) end

---@api shared unverified
---@param hands Entity
function Player:SetHands(hands) playerOf(self).hands = handles.find(hands) end

---@api shared unverified
---@param activity integer
---@return integer
function Player:TranslateWeaponActivity(activity)
	local weapon = inventory.held(playerOf(self))
	if not weapon then return activity end
	if not weapon.isScripted then return armory.translateActivity(weapon, activity) end
	---@api hook SWEP:TranslateActivity shared unverified
	local translated = tonumber((events.send(handles.entityOf(weapon), "SWEP", "TranslateActivity", activity)))
	return translated and translated >= 0 and math.floor(translated) or activity
end

return Player
