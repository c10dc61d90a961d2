-- The objects through which a realm's scripts see entities, and the Lua table that each has in that realm.

local checkpoint = require("runtime.checkpoint")
local enums = require("engine.enums")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local order = require("runtime.order")
local realm = require("engine.realm")
local states = require("engine.world.states")
local typeName = require("runtime.arguments").typeName
local world = require("engine.world.entities")

local handles = {}

---@type table<EntityState, Entity?>
local entities = checkpoint.track({}, 1)
---@type table<Entity, EntityState?>
local stateByEntity = checkpoint.track({}, 1)

---@type table<Entity, ScriptedClass?>
handles.fields = checkpoint.track({}, 2)
local fields = handles.fields

if not realm.isServer then world.fieldsOnClient = function(state) return fields[entities[state]] end end

---A removed entity equals NULL, since neither has a state.
---@param a Entity
---@param b Entity
---@return boolean
local function areSame(a, b) return stateByEntity[a] == stateByEntity[b] end

---@param entity Entity
---@return string
local function describe(entity)
	local state = stateByEntity[entity]
	if not state then return "[NULL Entity]" end
	return string.format(
		"%s [%d][%s]",
		state.kind,
		state.index,
		state.kind == "Player" and state.name or state.class
	)
end

local base = metatables.of("Entity")
for _, kind in ipairs({ "Entity", "Player", "Weapon", "NPC", "NextBot", "Vehicle" }) do
	local metatable = metatables.of(kind)
	metatable.MetaBaseClass, metatable.__eq, metatable.__tostring =
		kind ~= "Entity" and base or nil, areSame, describe

	-- As in the game, the engine's methods hide a script's fields of the same name.
	metatable.__index = function(entity, key)
		local value = metatable[key]
		if value == nil then value = base[key] end
		if value == nil and fields[entity] then value = fields[entity][key] end
		-- Old weapons read their owner from this field.
		if value == nil and key == "Owner" and kind == "Weapon" and fields[entity] then return entity:GetOwner() end
		return value
	end

	metatable.__newindex = function(entity, key, value)
		if fields[entity] then fields[entity][key] = value end
	end
end

---@type Entity
handles.NULL = metatables.newObject("Entity")

---The realm's object for a state; NULL for none, or for one that was removed.
---@param state? EntityState
---@return any
function handles.entityOf(state)
	if not state or state.isRemoved then return handles.NULL end
	local entity = entities[state]
	if not entity then
		entity = metatables.newObject(state.kind)
		entities[state], stateByEntity[entity], fields[entity], order.serials[entity] =
			entity, state, {}, state.serial
	end
	return entity
end

---@param list EntityState[]
---@return any[]
function handles.entitiesOf(list)
	local found = {}
	for index, state in ipairs(list) do
		found[index] = handles.entityOf(state)
	end
	return found
end

---The state behind a live entity, or nil for anything else.
---@param entity any
---@return EntityState?
function handles.find(entity) return stateByEntity[entity] end

---Like `find`, but raises the game's error for the method that calls it.
---@param entity Entity
---@return EntityState
function handles.stateOf(entity) return stateByEntity[entity] or error("Tried to use a NULL entity!", 3) end

---@param player Player
---@return PlayerState
function handles.playerOf(player)
	local state = stateByEntity[player] or error("Tried to use a NULL entity!", 3)
	if state.kind ~= "Player" then error("the entity is not a player", 3) end
	return state --[[@as PlayerState]]
end

---@param weapon Weapon
---@return WeaponState
function handles.weaponOf(weapon)
	local state = stateByEntity[weapon] or error("Tried to use a NULL entity!", 3)
	if state.kind ~= "Weapon" then error("the entity is not a weapon", 3) end
	return state --[[@as WeaponState]]
end

---@param state EntityState
function handles.forget(state)
	local entity = entities[state]
	if entity then
		entities[state], stateByEntity[entity], fields[entity] = nil, nil, nil
	end
end

---@param value any
---@return TypeGuard<Entity>
function handles.isEntity(value)
	local metatable = type(value) == "userdata" and getmetatable(value)
	return type(metatable) == "table" and metatable.MetaID == enums.TYPE_ENTITY
end

---@type table<string, function?>
local COPIERS = { Vector = native.Vector, Angle = native.Angle, VMatrix = native.Matrix }

---@param state? EntityState
---@return Packed
function handles.packEntity(state) return setmetatable({ entity = state or false }, states.PACKED_ENTITY) end

---@param value any
---@return boolean
function handles.isPackedEntity(value) return getmetatable(value) == states.PACKED_ENTITY end

---Turns a script's value into one that a state can hold and the other realm can read.
---@param value any
---@return Packed
function handles.pack(value)
	if type(value) ~= "userdata" then return value end
	if handles.isEntity(value) then return handles.packEntity(handles.find(value)) end
	local copy = COPIERS[typeName(value)]
	return copy and copy(value) or value
end

---@param value Packed
---@return any
function handles.unpack(value)
	if handles.isPackedEntity(value) then return handles.entityOf(value.entity) end
	return handles.pack(value)
end

return handles
