-- One tick of the scripted weapon in a player's hand: thinking, attacking and reloading.

local enums = require("engine.enums")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local inventory = require("engine.weapons.inventory")
local native = require("runtime.native")
local realm = require("engine.realm")
local viewModels = require("engine.weapons.view_models")

local firing = {}

---@class FireMode
---@field name string Its table in the class.
---@field event string
---@field button integer
---@field nextFire string The fields of a `WeaponState` that are its own.
---@field clip string
---@field maxClip string
---@field ammoType string

---The engine looks at the secondary attack first.
---@type FireMode[]
local MODES = {
	---@api hook SWEP:SecondaryAttack shared exact
	{
		name = "Secondary",
		event = "SecondaryAttack",
		button = enums.IN_ATTACK2,
		nextFire = "nextSecondaryFire",
		clip = "clip2",
		maxClip = "maxClip2",
		ammoType = "secondaryAmmo",
	},
	---@api hook SWEP:PrimaryAttack shared exact
	{
		name = "Primary",
		event = "PrimaryAttack",
		button = enums.IN_ATTACK,
		nextFire = "nextPrimaryFire",
		clip = "clip1",
		maxClip = "maxClip1",
		ammoType = "primaryAmmo",
	},
}

local PREDICTED_FIELDS = {
	"clip1",
	"clip2",
	"nextPrimaryFire",
	"nextSecondaryFire",
	"lastShot",
	"readyAt",
	"isReloading",
	"spentButtons",
}

---Returns a function that puts back what a tick changes of a weapon.
---@param weapon WeaponState
---@return fun()
function firing.remember(weapon)
	local values = {}
	for _, field in ipairs(PREDICTED_FIELDS) do
		values[field] = weapon[field]
	end
	return function()
		for _, field in ipairs(PREDICTED_FIELDS) do
			weapon[field] = values[field]
		end
	end
end

---How many rounds a reload would put into a mode's clip.
---@param player PlayerState
---@param weapon WeaponState
---@param mode FireMode
---@return integer rounds
---@return integer kind
local function roundsFor(player, weapon, mode)
	local kind = weapon[mode.ammoType] --[[@as integer]]
	return math.max(math.min(weapon[mode.maxClip] - weapon[mode.clip], player.ammo[kind] or 0), 0), kind
end

---The clips fill when the animation ends. Returns whether there was anything to reload.
---@param weapon WeaponState
---@param activity integer
---@return boolean
function firing.beginReload(weapon, activity)
	local player = weapon.owner --[[@as PlayerState?]]
	local rounds = 0
	if not player or player.kind ~= "Player" or weapon.isReloading then return false end
	for _, mode in ipairs(MODES) do
		rounds = rounds + roundsFor(player, weapon, mode)
	end
	if rounds == 0 then return false end
	local ending = native.CurTime() + viewModels.play(weapon, activity)
	weapon.isReloading, weapon.readyAt, weapon.nextPrimaryFire, weapon.nextSecondaryFire =
		true, ending, ending, ending
	return true
end

---@param player PlayerState
---@param weapon WeaponState
local function finishReload(player, weapon)
	weapon.isReloading = nil
	for _, mode in ipairs(MODES) do
		local rounds, kind = roundsFor(player, weapon, mode)
		if rounds > 0 then inventory.setAmmo(player, kind, (player.ammo[kind] or 0) - rounds) end
		weapon[mode.clip] = weapon[mode.clip] + rounds
	end
end

---@param weapon WeaponState
---@param mode FireMode
local function attack(weapon, mode)
	local entity = handles.entityOf(weapon)
	if bit.band(weapon.spentButtons, mode.button) ~= 0 or weapon[mode.nextFire] > native.CurTime() then return end
	local settings = entity[mode.name]
	if not (type(settings) == "table" and settings.Automatic) then
		weapon.spentButtons = bit.bor(weapon.spentButtons, mode.button)
	end
	events.send(entity, "SWEP", mode.event)
end

---@param player PlayerState
---@param buttons? integer Without any, the weapon only thinks.
function firing.run(player, buttons)
	local weapon = inventory.held(player)
	if not (weapon and weapon.isScripted and weapon.isInitialized[realm.name]) then return end
	if buttons then weapon.spentButtons = bit.band(weapon.spentButtons, buttons) end
	if native.CurTime() < weapon.readyAt then return end
	if weapon.isReloading then finishReload(player, weapon) end
	---@api hook SWEP:Think shared exact
	inventory.callWeapon(weapon, "Think")
	---@api hook SWEP:Tick shared exact
	inventory.callWeapon(weapon, "Tick")
	for _, mode in ipairs(buttons and MODES or {}) do
		if bit.band(buttons or 0, mode.button) ~= 0 and inventory.held(player) == weapon then
			attack(weapon, mode)
		end
	end
	if bit.band(buttons or 0, enums.IN_RELOAD) ~= 0 and inventory.held(player) == weapon then
		---@api hook SWEP:Reload shared exact
		inventory.callWeapon(weapon, "Reload")
	end
end

return firing
