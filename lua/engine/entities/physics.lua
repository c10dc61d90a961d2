-- Physics simulates nothing. A body only makes an entity solid to traces, and gives it bounds.

local enums = require("engine.enums")
local metatables = require("engine.metatables")
local tables = require("runtime.tables")

local physics = {}

---@type table<Body, PhysObj?>
local objects = tables.weak()

---@type table<PhysObj, Body?>
physics.bodies = tables.weak()

local NO_OBJECT = metatables.newObject("PhysObj")

---@param state EntityState
---@param solid integer
function physics.addBody(state, solid)
	state.solid, state.body = solid, { owner = state }
end

---This realm's object for an entity's body; an invalid one if it has none.
---@param state EntityState
---@return PhysObj
function physics.objectOf(state)
	local body = state.body
	if not body then return NO_OBJECT end
	local object = objects[body] or metatables.newObject("PhysObj")
	objects[body], physics.bodies[object] = object, body
	return object
end

---@param state EntityState
---@return boolean
function physics.isSolid(state) return state.solid ~= enums.SOLID_NONE and not state.isNotSolid end

return physics
