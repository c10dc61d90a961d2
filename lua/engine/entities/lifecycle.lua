-- An entity's life in each realm: getting its class, spawning, thinking and being removed.

local classLoader = require("engine.class_loader")
local enums = require("engine.enums")
local errors = require("runtime.errors")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local physics = require("engine.entities.physics")
local realm = require("engine.realm")
local realms = require("runtime.realms")
local server = require("engine.server")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local lifecycle = {}

-- Unless its `Think` returns true, the server lets an entity think five times a second.
local SERVER_THINK_INTERVAL = 0.2

---The engine's own classes, as far as they are just a model.
---@type table<string, boolean?>
lifecycle.PROP_CLASSES = {
	prop_dynamic = true,
	prop_dynamic_override = true,
	prop_physics = true,
	prop_physics_multiplayer = true,
	prop_physics_override = true,
}

---The game's own `ents.Iterator` keeps its list until it is told this.
function lifecycle.announceChange()
	local invalidate = realm.globals.InvalidateInternalEntityCache
	if invalidate then events.protect(invalidate, true) end
end

---@param state EntityState
---@param entity Entity
local function setUpDataTables(state, entity)
	---@api hook ENT:SetupDataTables shared exact
	local setUp = events.handler(entity, "ENT", "SetupDataTables")
	if not setUp then return end
	-- In the game the server's values arrive after this, over any defaults that the client sets.
	local values = tables.copy(state.dataTable)
	state.isSettingUp = true
	-- The standard library defines it, and a script may have taken it away.
	if entity.InstallDataTable ~= nil then errors.protect(entity.InstallDataTable, entity) end
	errors.protect(setUp, entity)
	state.isSettingUp = false
	tables.merge(state.dataTable, values)
end

---Gives an entity its class's table in this realm, once.
---@param state EntityState
---@return Entity
function lifecycle.instantiate(state)
	local entity = handles.entityOf(state)
	if state.isInstantiated[realm.name] then return entity end
	state.isInstantiated[realm.name] = true
	lifecycle.announceChange()
	local class = classLoader.instantiate("entities", state.class)
	if class then
		classLoader.checkBases(state.class)
		state.isScripted, class.Entity = true, entity
		handles.fields[entity] = tables.merge(class, handles.fields[entity] or {})
		setUpDataTables(state, entity)
	end
	return entity
end

---Brings a spawned entity to life in this realm.
---@param state EntityState
function lifecycle.initialize(state)
	if state.isInitialized[realm.name] or state.isRemoved then return end
	local entity = lifecycle.instantiate(state)
	state.isInitialized[realm.name] = true
	---@api hook GM:OnEntityCreated shared approximate Fired when the entity spawns, not when it is made.
	events.fire("OnEntityCreated", entity)
	---@api hook ENT:Initialize shared exact
	local initialize = events.handler(entity, "ENT", "Initialize")
	if initialize then errors.protect(initialize, entity) end
end

---Makes an entity on the server, whichever realm asks.
---@param class string
---@return EntityState
function lifecycle.create(class)
	if not realm.isServer then return realms.twin(server.start(), lifecycle).create(class) end
	if
		not (lifecycle.PROP_CLASSES[class] or classLoader.hasEntity(class))
		and not realms.twin(realms.running.client, classLoader).hasEntity(class)
	then
		native.report(
			"the entity class '" .. class .. "' was not found; it is made with nothing to show",
			"missing"
		)
	end
	local state = world.create(class, string.find(class, "^prop_vehicle_") and "Vehicle" or "Entity")
	lifecycle.instantiate(state)
	return state
end

---@param state EntityState
function lifecycle.spawn(state)
	state.isSpawned = true
	if not state.isClientOnly then
		if string.find(state.class, "^prop_physics") then physics.addBody(state, enums.SOLID_VPHYSICS) end
		realms.twin(server.start(), lifecycle).initialize(state)
	end
	-- What the server spawns reaches the client later, once the server has finished setting it up.
	if not realm.isServer then lifecycle.initialize(state) end
end

---The player and their weapons are on the client from the start; the rest arrive from the server.
---@param state EntityState
---@return boolean
local function isSent(state) return state.kind == "Entity" or state.kind == "Vehicle" end

---Whether this realm's scripts can find an entity.
---@param state EntityState
---@return boolean
function lifecycle.isKnown(state)
	if realm.isServer then return not state.isClientOnly end
	return state.isInstantiated.client or not isSent(state) or state == world.worldspawn
end

---Lets the client catch up with what the server has spawned.
function lifecycle.receiveEntities()
	local arrivals = tables.filter(
		world.states,
		function(state) return state.isSpawned and isSent(state) and not state.isInitialized.client end
	)
	for _, state in ipairs(arrivals) do
		lifecycle.instantiate(state)
	end
	for _, state in ipairs(arrivals) do
		lifecycle.initialize(state)
	end
end

---Tells this realm's scripts that an entity is going.
---@param state EntityState
function lifecycle.announceRemoval(state)
	if not state.isInitialized[realm.name] then return end
	local entity = handles.entityOf(state)
	---@api hook GM:EntityRemoved shared unverified
	events.fire("EntityRemoved", entity, false)
	---@api hook ENT:OnRemove shared exact
	local onRemove = events.handler(entity, "ENT", "OnRemove")
	if onRemove then events.protect(onRemove, entity, false) end
end

---Removes an entity from both realms, with its children and those that were to go with it.
---@param state EntityState
function lifecycle.remove(state)
	if state.isGoing or state.kind == "Player" or state == world.worldspawn then return end
	state.isGoing = true
	for _, each in ipairs(realms.list()) do
		realms.twin(each, lifecycle).announceRemoval(state)
	end
	for _, other in ipairs(world.list()) do
		if other.parent == state or other.removedWith == state then lifecycle.remove(other) end
	end
	for _, each in ipairs(realms.list()) do
		realms.twin(each, handles).forget(state)
	end
	state.isRemoved = true
	tables.remove(world.states, state)
	for _, each in ipairs(realms.list()) do
		realms.twin(each, lifecycle).announceChange()
	end
end

---@param state EntityState
---@param entity Entity
local function think(state, entity)
	---@api hook ENT:Think shared exact
	---@api hook EFFECT:Think client exact
	local method = events.handler(entity, state.isEffect and "EFFECT" or "ENT", "Think")
	if not method or state.nextThink[realm.name] > native.CurTime() then return end
	local _, goesOn = events.protect(method, entity)
	if goesOn then return end
	if realm.isServer then state.nextThink.server = native.CurTime() + SERVER_THINK_INTERVAL end
	if state.isEffect then lifecycle.remove(state) end
end

function lifecycle.thinkAll()
	for _, state in ipairs(world.list()) do
		if state.isInitialized[realm.name] then think(state, handles.entityOf(state)) end
	end
end

return lifecycle
