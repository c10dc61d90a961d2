-- The weapons that the player can be given: numbers for a HUD to read. Nothing is fired or drawn.

local ammo = require("engine.ammo")
local states = require("engine.world.states")
local world = require("engine.world.entities")

local armory = {}

---@class StockWeapon
---@field name string
---@field slot? integer
---@field holdType? string
---@field clip? integer
---@field primary? string
---@field secondary? string

---@type table<string, StockWeapon>
armory.STOCK = {
	weapon_crowbar = { name = "Crowbar", slot = 0, holdType = "melee" },
	weapon_physgun = { name = "Physics Gun", slot = 0, holdType = "physgun" },
	weapon_physcannon = { name = "Gravity Gun", slot = 0, holdType = "physgun" },
	weapon_pistol = { name = "9mm Pistol", slot = 1, holdType = "pistol", clip = 18, primary = "Pistol" },
	weapon_357 = { name = ".357 Magnum", slot = 1, holdType = "revolver", clip = 6, primary = "357" },
	weapon_smg1 = {
		name = "SMG",
		slot = 2,
		holdType = "smg",
		clip = 45,
		primary = "SMG1",
		secondary = "SMG1_Grenade",
	},
	weapon_ar2 = {
		name = "Pulse Rifle",
		slot = 2,
		holdType = "ar2",
		clip = 30,
		primary = "AR2",
		secondary = "AR2AltFire",
	},
	weapon_shotgun = { name = "Shotgun", slot = 3, holdType = "shotgun", clip = 6, primary = "Buckshot" },
	weapon_crossbow = { name = "Crossbow", slot = 3, holdType = "crossbow", clip = 1, primary = "XBowBolt" },
	weapon_frag = { name = "Grenade", slot = 4, holdType = "grenade", primary = "Grenade" },
	weapon_rpg = { name = "RPG", slot = 4, holdType = "rpg", primary = "RPG_Round" },
}

---@param player PlayerState
---@param class string
---@return WeaponState
function armory.give(player, class)
	local weapon, stock = states.asWeapon(world.create(class, "Weapon")), armory.STOCK[class] or { name = class }
	weapon.owner, weapon.printName = player, stock.name
	weapon.slot, weapon.holdType = stock.slot or weapon.slot, stock.holdType or weapon.holdType
	weapon.clip1, weapon.maxClip1 = stock.clip or -1, stock.clip or -1
	weapon.primaryAmmo, weapon.secondaryAmmo = ammo.idOf(stock.primary or -1), ammo.idOf(stock.secondary or -1)
	weapon.modelPath = "models/weapons/w_" .. string.gsub(class, "^weapon_", "") .. ".mdl"
	if not player.activeWeapon or player.activeWeapon.isRemoved then player.activeWeapon = weapon end
	return weapon
end

---What the player starts with, so that a HUD has ammunition to show.
---@param player PlayerState
function armory.equip(player)
	local weapon = armory.give(player, "weapon_smg1")
	player.ammo[weapon.primaryAmmo], player.ammo[weapon.secondaryAmmo] = 135, 2
end

return armory
