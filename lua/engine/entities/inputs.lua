-- Using an entity, and sending it an input. Both happen on the server.

local enums = require("engine.enums")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local inventory = require("engine.weapons.inventory")
local lifecycle = require("engine.entities.lifecycle")
local traces = require("engine.entities.traces")
local world = require("engine.world.entities")

local inputs = {}

-- Source's 80 units, and the half of a hull with which it feels about.
local REACH = 96

---Returns whether a script took the input for itself.
---@param target EntityState
---@param name string
---@param activator? EntityState
---@param caller? EntityState
---@param value? any
---@return boolean
local function offer(target, name, activator, caller, value)
	local entity, by, through = handles.entityOf(target), handles.entityOf(activator), handles.entityOf(caller)
	---@api hook GM:AcceptInput server exact
	if events.fire("AcceptInput", entity, name, by, through, value) == true then return true end
	---@api hook ENT:AcceptInput server (client too) exact
	return events.send(entity, "ENT", "AcceptInput", name, by, through, value) == true
end

---@param target EntityState
---@param activator? EntityState
---@param caller? EntityState
---@param useType integer
---@param value number
function inputs.use(target, activator, caller, useType, value)
	if offer(target, "Use", activator, caller) then return end
	if target.kind == "Weapon" and not target.owner and activator and activator.kind == "Player" then
		inventory.pickUp(activator --[[@as PlayerState]], target --[[@as WeaponState]])
		return
	end
	---@api hook ENT:Use server (client too) exact
	events.send(
		handles.entityOf(target),
		"ENT",
		"Use",
		handles.entityOf(activator),
		handles.entityOf(caller),
		useType,
		value
	)
end

---Of the engine's own inputs, only `Use` and `Kill` do anything.
---@param target EntityState
---@param name string
---@param activator? EntityState
---@param caller? EntityState
---@param value? any
function inputs.send(target, name, activator, caller, value)
	if target.isRemoved then return end
	if string.lower(name) == "use" then return inputs.use(target, activator, caller, enums.USE_TOGGLE, 0) end
	if not offer(target, name, activator, caller, value) and string.lower(name) == "kill" then
		lifecycle.remove(target)
	end
end

---One tick of the use key, from the one in which it goes down to the one in which it comes up.
---@param player PlayerState
---@param isDown boolean
---@param wasDown boolean
function inputs.pressUse(player, isDown, wasDown)
	local entity, eye = handles.entityOf(player), world.placeOf(player) + player.viewOffset
	local trace = traces.run({ start = eye, endpos = eye + player.eyeAngles:Forward() * REACH, filter = entity })
	local aimedAt = trace.HitNonWorld and trace.Entity or handles.NULL
	---@api hook GM:FindUseEntity shared approximate Fired on the server alone, with what lies under the crosshair.
	local target = handles.find(events.fire("FindUseEntity", entity, aimedAt) or aimedAt)
	if not target then return end
	local kind = target.useType or (target.kind == "Entity" and enums.CONTINUOUS_USE or enums.SIMPLE_USE)
	local isDue = isDown and (kind == enums.CONTINUOUS_USE or not wasDown) or not isDown and kind == enums.ONOFF_USE
	---@api hook GM:PlayerUse server exact
	if events.fire("PlayerUse", entity, handles.entityOf(target)) == false or not isDue then return end
	inputs.use(target, player, player, isDown and enums.USE_ON or enums.USE_OFF, 0)
end

return inputs
