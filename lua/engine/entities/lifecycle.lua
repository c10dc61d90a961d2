-- An entity's life in each realm: getting its class, spawning, thinking and being removed.

local armory = require("engine.entities.armory")
local checkpoint = require("runtime.checkpoint")
local classLoader = require("engine.class_loader")
local enums = require("engine.enums")
local errors = require("runtime.errors")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local networking = require("engine.entities.networking")
local physics = require("engine.entities.physics")
local realm = require("engine.realm")
local realms = require("runtime.realms")
local server = require("engine.server")
local stock = require("engine.entities.stock")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local Vector = native.Vector

local lifecycle = {}

-- Unless its `Think` returns true, the server lets an entity think five times a second.
local SERVER_THINK_INTERVAL = 0.2

---The kinds of the scripted entities that are not plain ones, by their `Type`.
---@type table<string, EntityKind?>
local KINDS_BY_TYPE = { ai = "NPC", nextbot = "NextBot" }

---The class whose `SpawnFunction` is running for an option or a test.
---@type { class: string? }
lifecycle.asked = checkpoint.track({}, 1)

---@param state EntityState
---@return "ENT"|"SWEP"
local function hookOwner(state) return state.kind == "Weapon" and "SWEP" or "ENT" end

---@param state EntityState
---@return Protector
local function protectorOf(state) return state.isAskedFor and errors.protect or events.protect end

---The game's own `ents.Iterator` keeps its list until it is told this.
function lifecycle.announceChange()
	local invalidate = realm.globals.InvalidateInternalEntityCache
	if invalidate then events.protect(invalidate, true) end
end

---@param state EntityState
---@param entity Entity
local function setUpDataTables(state, entity)
	---@api hook ENT:SetupDataTables shared exact
	---@api hook SWEP:SetupDataTables shared exact
	local setUp, protect = events.handler(entity, hookOwner(state), "SetupDataTables"), protectorOf(state)
	if not setUp then return end
	state.isSettingUp = true
	-- The standard library defines it, and a script may have taken it away.
	if entity.InstallDataTable ~= nil then protect(entity.InstallDataTable, entity) end
	protect(setUp, entity)
	state.isSettingUp = false
end

---Gives an entity its class's table in this realm, once.
---@param state EntityState
---@return Entity
function lifecycle.instantiate(state)
	local entity = handles.entityOf(state)
	if state.isInstantiated[realm.name] then return entity end
	state.isInstantiated[realm.name] = true
	lifecycle.announceChange()
	local kind = state.kind == "Weapon" and "weapons" or "entities"
	if state.isAskedFor then classLoader.insist(kind, state.class) end
	local class = state.kind ~= "Player" and classLoader.instantiate(kind, state.class)
	if class then
		if kind == "entities" then classLoader.checkBases(state.class) end
		state.isScripted, class.Entity, class.Weapon = true, entity, kind == "weapons" and entity or class.Weapon
		handles.fields[entity] = tables.merge(class, handles.fields[entity] or {})
		if kind == "weapons" and realm.isServer then armory.readClass(handles.weaponOf(entity), class) end
		setUpDataTables(state, entity)
	end
	networking.receiveFirst(state)
	return entity
end

---Brings a spawned entity to life in this realm.
---@param state EntityState
function lifecycle.initialize(state)
	if state.isInitialized[realm.name] or state.isRemoved then return end
	local entity = lifecycle.instantiate(state)
	networking.receiveFirst(state)
	state.isInitialized[realm.name] = true
	lifecycle.announceChange()
	---@api hook GM:OnEntityCreated shared approximate Fired when the entity spawns, not when it is made.
	events.fire("OnEntityCreated", entity)
	---@api hook ENT:Initialize shared exact
	---@api hook SWEP:Initialize shared exact
	local initialize = events.handler(entity, hookOwner(state), "Initialize")
	if initialize then protectorOf(state)(initialize, entity) end
	if realm.isServer or state.isClientOnly or state.isRemoved then return end
	---@api hook GM:NetworkEntityCreated client exact
	events.fire("NetworkEntityCreated", entity)
end

---@param class string
---@return EntityKind
local function kindOf(class)
	if armory.STOCK[class] or classLoader.hasWeapon(class) then return "Weapon" end
	if stock.NPCS[class] then return "NPC" end
	if string.find(class, "^prop_vehicle_") then return "Vehicle" end
	local getType = classLoader.hasEntity(class) and events.libraryFunction("scripted_ents", "GetType")
	return getType and KINDS_BY_TYPE[getType(class)] or "Entity"
end

---@param class string
---@return boolean
local function isUnknown(class)
	return not (stock.PROPS[class] or stock.isMarker(class) or classLoader.hasEntity(class))
		and not realms.twin(realms.running.client, classLoader).hasEntity(class)
end

---Makes an entity on the server, whichever realm asks.
---@param class string
---@param isAskedFor? boolean
---@return EntityState
function lifecycle.create(class, isAskedFor)
	if not realm.isServer then return realms.twin(server.start(), lifecycle).create(class, true) end
	local kind = kindOf(class)
	if kind == "Entity" and isUnknown(class) then
		native.report(
			"the entity class '" .. class .. "' was not found; it is made with nothing to show",
			"missing"
		)
	end
	local state = kind == "Weapon" and armory.create(class) or world.create(class, kind)
	state.isAskedFor, state.isServerOnly = isAskedFor or class == lifecycle.asked.class, stock.isMarker(class)
	lifecycle.instantiate(state)
	return state
end

---@param state EntityState
local function shapeStockClass(state)
	local npc = stock.NPCS[state.class]
	if string.find(state.class, "^prop_physics") then physics.addBody(state, enums.SOLID_VPHYSICS) end
	if npc then
		world.setModel(state, state.modelPath or npc.model)
		state.health, state.maxHealth = npc.health, npc.health
	end
	if state.kind == "NPC" or state.kind == "NextBot" then
		state.solid, state.mins, state.maxs = enums.SOLID_BBOX, Vector(-13, -13, 0), Vector(13, 13, 72)
	end
end

---@param state EntityState
function lifecycle.spawn(state)
	if not state.isClientOnly and not state.isSpawned then shapeStockClass(state) end
	state.isSpawned = true
	if not state.isClientOnly then realms.twin(server.start(), lifecycle).initialize(state) end
	-- What the server spawns reaches the client later, once the server has finished setting it up.
	if not realm.isServer then lifecycle.initialize(state) end
end

---Whether this realm's scripts can find an entity. The client has the player and their first weapon from the start.
---@param state EntityState
---@return boolean
function lifecycle.isKnown(state)
	local player = state.kind == "Weapon" and not state.isScripted and state.owner or state
	if realm.isServer then
		return not state.isClientOnly and (player.kind ~= "Player" or player.isInstantiated.server)
	end
	return state.isInstantiated.client or player == world.player or state == world.worldspawn
end

---@param state EntityState
---@return boolean
local function isArriving(state)
	return state.isSpawned and not state.isInitialized.client and not state.isServerOnly or false
end

---Lets the client catch up with what the server has spawned.
function lifecycle.receiveEntities()
	local arrivals = tables.filter(world.states, isArriving)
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
	---@api hook GM:EntityRemoved shared exact
	events.fire("EntityRemoved", entity, false)
	---@api hook ENT:OnRemove shared exact
	---@api hook SWEP:OnRemove shared exact
	local onRemove = events.handler(entity, hookOwner(state), "OnRemove")
	if onRemove then events.protect(onRemove, entity, false) end
end

---Removes an entity from both realms, with its children and those that were to go with it.
---@param state EntityState
function lifecycle.remove(state)
	if state.isGoing or state == world.player or state == world.worldspawn then return end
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
	tables.remove(world.players, state)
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
	if realm.isServer and not state.hasThought then
		-- The game sends a new entity after its first think, so what that sets comes with it.
		state.hasThought = true
		if state.isInstantiated.client then realms.twin(realms.running.client, networking).receive(state) end
	end
	if goesOn then return end
	if realm.isServer then state.nextThink.server = native.CurTime() + SERVER_THINK_INTERVAL end
	if state.isEffect then lifecycle.remove(state) end
end

function lifecycle.thinkAll()
	for _, state in ipairs(world.list()) do
		-- A weapon thinks only in a hand, with its owner's command.
		if state.isInitialized[realm.name] and state.kind ~= "Weapon" and state.kind ~= "Player" then
			think(state, handles.entityOf(state))
		end
	end
end

return lifecycle
