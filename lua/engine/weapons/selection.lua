-- Choosing a weapon with the slot keys and the wheel. It is taken at once, as with `hud_fastswitch 1`.

local handles = require("engine.entities.handles")
local inventory = require("engine.weapons.inventory")
local realms = require("runtime.realms")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local selection = {}

---With a server, it waits for the next user command.
---@param weapon? WeaponState
function selection.choose(weapon)
	if realms.running.server then
		world.player.wantedWeapon = weapon
	else
		inventory.switchTo(world.player, weapon)
	end
end

---@param weapon WeaponState
---@return number
local function slotOf(weapon) return handles.entityOf(weapon):GetSlot() end

---@param weapon WeaponState
---@return number
local function rankOf(weapon) return slotOf(weapon) * 1000 + handles.entityOf(weapon):GetSlotPos() end

---@param weapons WeaponState[]
---@param steps integer
local function stepThrough(weapons, steps)
	if not weapons[1] then return end
	table.sort(
		weapons,
		function(a, b) return rankOf(a) < rankOf(b) or rankOf(a) == rankOf(b) and a.serial < b.serial end
	)
	local current = tables.find(weapons, world.player.wantedWeapon or world.player.activeWeapon)
	selection.choose(weapons[current and (current + steps - 1) % #weapons + 1 or 1])
end

---@param steps integer
function selection.step(steps) stepThrough(inventory.list(world.player), steps) end

---@param slot integer From 0.
function selection.nextInSlot(slot)
	stepThrough(tables.filter(inventory.list(world.player), function(weapon) return slotOf(weapon) == slot end), 1)
end

return selection
