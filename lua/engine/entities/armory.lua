-- What the engine knows of a class of weapon: from a scripted one's table, or from a list of the game's own.

local ammo = require("engine.ammo")
local enums = require("engine.enums")
local states = require("engine.world.states")
local world = require("engine.world.entities")

local armory = {}

---@class StockWeapon
---@field name string
---@field slot integer
---@field holdType string
---@field clip? integer
---@field primary? string
---@field secondary? string
---@field model string What its models' names end in.
---@field viewModel? string

---These are numbers for a HUD to read, and do not fire.
---@type table<string, StockWeapon?>
armory.STOCK = {
	weapon_crowbar = { name = "Crowbar", model = "crowbar", slot = 0, holdType = "melee" },
	weapon_physgun = {
		name = "Physics Gun",
		model = "physics",
		viewModel = "superphyscannon",
		slot = 0,
		holdType = "physgun",
	},
	weapon_physcannon = {
		name = "Gravity Gun",
		model = "physics",
		viewModel = "physcannon",
		slot = 0,
		holdType = "physgun",
	},
	weapon_pistol = {
		name = "9mm Pistol",
		model = "pistol",
		slot = 1,
		holdType = "pistol",
		clip = 18,
		primary = "Pistol",
	},
	weapon_357 = { name = ".357 Magnum", model = "357", slot = 1, holdType = "revolver", clip = 6, primary = "357" },
	weapon_smg1 = {
		name = "SMG",
		model = "smg1",
		slot = 2,
		holdType = "smg",
		clip = 45,
		primary = "SMG1",
		secondary = "SMG1_Grenade",
	},
	weapon_ar2 = {
		name = "Pulse Rifle",
		model = "irifle",
		slot = 2,
		holdType = "ar2",
		clip = 30,
		primary = "AR2",
		secondary = "AR2AltFire",
	},
	weapon_shotgun = {
		name = "Shotgun",
		model = "shotgun",
		slot = 3,
		holdType = "shotgun",
		clip = 6,
		primary = "Buckshot",
	},
	weapon_crossbow = {
		name = "Crossbow",
		model = "crossbow",
		slot = 3,
		holdType = "crossbow",
		clip = 1,
		primary = "XBowBolt",
	},
	weapon_frag = { name = "Grenade", model = "grenade", slot = 4, holdType = "grenade", primary = "Grenade" },
	weapon_slam = { name = "S.L.A.M", model = "slam", slot = 4, holdType = "slam", secondary = "slam" },
	weapon_bugbait = { name = "Bugbait", model = "bugbait", slot = 5, holdType = "grenade" },
	weapon_stunstick = {
		name = "Stunstick",
		model = "stunbaton",
		viewModel = "stunstick",
		slot = 0,
		holdType = "melee",
	},
	weapon_rpg = {
		name = "RPG",
		model = "rocket_launcher",
		viewModel = "rpg",
		slot = 4,
		holdType = "rpg",
		primary = "RPG_Round",
	},
}

---A weapon that nobody holds yet.
---@param class string
---@return WeaponState
function armory.create(class)
	local weapon, stock = states.asWeapon(world.create(class, "Weapon")), armory.STOCK[class]
	weapon.printName = class
	if not stock then return weapon end
	weapon.printName, weapon.slot, weapon.holdType = stock.name, stock.slot, stock.holdType
	weapon.clip1, weapon.maxClip1 = stock.clip or -1, stock.clip or -1
	weapon.primaryAmmo, weapon.secondaryAmmo = ammo.idOf(stock.primary or -1), ammo.idOf(stock.secondary or -1)
	weapon.modelPath = "models/weapons/w_" .. stock.model .. ".mdl"
	weapon.viewModelPath = "models/weapons/c_" .. (stock.viewModel or stock.model) .. ".mdl"
	return weapon
end

---@param mode any A class's `Primary` or `Secondary`.
---@return integer clip
---@return integer maxClip
---@return integer ammoType
---@return integer spare What of its `DefaultClip` does not fit in the clip.
local function readFireMode(mode)
	mode = type(mode) == "table" and mode or {}
	local size, count = math.floor(tonumber(mode.ClipSize) or -1), math.floor(tonumber(mode.DefaultClip) or 0)
	local clip = size < 0 and -1 or math.min(count, size)
	return clip, size, ammo.idOf(tostring(mode.Ammo)), math.max(count - math.max(clip, 0), 0)
end

---@param weapon WeaponState
---@param class ScriptedClass
function armory.readClass(weapon, class)
	weapon.clip1, weapon.maxClip1, weapon.primaryAmmo, weapon.spareAmmo1 = readFireMode(class.Primary)
	weapon.clip2, weapon.maxClip2, weapon.secondaryAmmo, weapon.spareAmmo2 = readFireMode(class.Secondary)
	weapon.deploySpeed = tonumber(class.m_WeaponDeploySpeed) or weapon.deploySpeed
	weapon.modelPath = type(class.WorldModel) == "string" and class.WorldModel or nil
end

---How a player stands with one of the game's own weapons. They never do anything else.
---@param weapon WeaponState
---@param activity integer
---@return integer
function armory.translateActivity(weapon, activity)
	local grip = weapon.holdType == "smg" and "SMG1" or string.upper(weapon.holdType)
	return activity == enums.ACT_MP_STAND_IDLE and enums["ACT_HL2MP_IDLE_" .. grip] or activity
end

---A weapon goes wherever its owner's hand does.
---@param weapon WeaponState
---@param owner EntityState
function armory.attach(weapon, owner)
	weapon.owner, weapon.parent, weapon.effects = owner, owner, bit.bor(weapon.effects, enums.EF_BONEMERGE)
	weapon.body, weapon.solid = nil, enums.SOLID_NONE
end

---What the player starts with, so that a HUD has ammunition to show.
---@param player PlayerState
function armory.equip(player)
	local weapon = armory.create("weapon_smg1")
	armory.attach(weapon, player)
	player.activeWeapon = weapon
	player.ammo[weapon.primaryAmmo], player.ammo[weapon.secondaryAmmo] = 135, 2
end

return armory
