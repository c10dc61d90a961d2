-- Network variables. Each realm has its own copy, and gets the other's changes a frame later.
--
-- In the game only the server's cross. Here the client's do too, so that a test can set a scene from there.

local check = require("runtime.arguments").check
local checkpoint = require("runtime.checkpoint")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local network = require("engine.world.network")
local numbers = require("engine.numbers")
local order = require("runtime.order")
local realm = require("engine.realm")
local tables = require("runtime.tables")
local typeName = require("runtime.arguments").typeName
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector

local networking = {}

---@alias NetworkType "Angle"|"Bool"|"Entity"|"Float"|"Int"|"String"|"Vector"

---@type table<string, Packed>
local DEFAULTS = {
	Bool = false,
	Int = 0,
	Float = 0,
	String = "",
	Vector = Vector(),
	Angle = Angle(),
	Entity = handles.packEntity(nil),
}

---@param store Replicated
---@param key any
---@param kind? NetworkType
---@param fallback? any
---@return any
function networking.read(store, key, kind, fallback)
	local packed = store[realm.name][key]
	if packed ~= nil then return handles.unpack(packed) end
	if fallback ~= nil then return fallback end
	return handles.unpack(DEFAULTS[kind])
end

---@param store Replicated
---@return table<any, any>
function networking.readAll(store)
	local values = {}
	for key, value in next, store[realm.name] do
		values[key] = handles.unpack(value)
	end
	return values
end

---The server's value wins over the client's of the same frame, and always over a prediction.
---@param store Replicated
---@param key any
---@param packed Packed
function networking.write(store, key, packed)
	store[realm.name][key] = packed
	store.unsent[key] = (realm.isServer or network.link.isPredicting) and "server" or store.unsent[key] or "client"
end

---@param a Packed
---@param b Packed
---@return boolean
local function areEqual(a, b) return handles.unpack(a) == handles.unpack(b) end

---What `SetNWVarProxy` was given, by entity and key.
---@type table<EntityState, table<any, function?>?>
networking.proxies = checkpoint.track(tables.weak(), 2)

---Scripts hear of a change before it is made, as in the game.
---@param state EntityState
---@param key any
---@param packed Packed
local function announceKey(state, key, packed)
	local old = state.networked[realm.name][key]
	if areEqual(old, packed) then return end
	local entity, proxy = handles.entityOf(state), (networking.proxies[state] or {})[key]
	if proxy then events.protect(proxy, entity, key, handles.unpack(old), handles.unpack(packed)) end
	---@api hook GM:EntityNetworkedVarChanged shared approximate Fired for `NW` values too, which share `NW2`'s keys.
	events.fire("EntityNetworkedVarChanged", entity, key, handles.unpack(old), handles.unpack(packed))
end

---@param state EntityState
---@param key any
---@param value any
function networking.writeKey(state, key, value)
	local packed = handles.pack(value)
	announceKey(state, key, packed)
	networking.write(state.networked, key, packed)
end

---@param kind NetworkType
---@param value any
---@return Packed
local function coerce(kind, value)
	if kind == "Bool" then return value and true or false end
	if kind == "Entity" then return handles.packEntity(handles.find(value)) end
	value = check(value, typeName(DEFAULTS[kind]), 1, "SetDT" .. kind)
	return kind == "Int" and numbers.truncate(value) or handles.pack(value)
end

---Tells the standard library that a slot's value is arriving, so that it can notify scripts.
---@param state EntityState
---@param key string
---@param packed Packed
local function announceSlot(state, key, packed)
	local entity = handles.entityOf(state)
	local callProxies = entity.CallDTVarProxies
	if not callProxies or areEqual(state.dataTable[realm.name][key], packed) then return end
	local kind, slot = string.match(key, "^(%a+)(.*)$")
	events.protect(callProxies, entity, kind, tonumber(slot), handles.unpack(packed))
end

---@param state EntityState
---@param kind NetworkType
---@param slot integer
---@return any
function networking.readSlot(state, kind, slot) return networking.read(state.dataTable, kind .. slot, kind) end

---@param state EntityState
---@param kind NetworkType
---@param slot integer
---@param value any
function networking.writeSlot(state, kind, slot, value)
	local key, packed = kind .. slot, coerce(kind, value)
	-- In the game the server's values arrive after `SetupDataTables`, over any defaults that the client sets there.
	if state.isSettingUp and not realm.isServer and state.dataTable.server[key] ~= nil then
		state.dataTable.client[key], state.dataTable.unsent[key] = packed, "server"
	else
		networking.write(state.dataTable, key, packed)
	end
end

---@param store Replicated
---@param state? EntityState
---@param announce? fun(state: EntityState, key: any, packed: Packed)
local function receive(store, state, announce)
	if next(store.unsent) == nil then return end
	for key, sender in order.pairs(tables.copy(store.unsent)) do
		if sender ~= realm.name then
			local packed = store[sender][key]
			store.unsent[key] = nil
			if state and announce then announce(state, key, packed) end
			store[realm.name][key] = packed
		end
	end
end

---An entity comes to life in a realm with the values that the other has given it. No script hears of those.
---@param state EntityState
function networking.receiveFirst(state)
	receive(state.dataTable)
	receive(state.networked)
end

---Takes over what the other realm has changed of an entity.
---@param state EntityState
function networking.receive(state)
	receive(state.dataTable, state, announceSlot)
	receive(state.networked, state, announceKey)
end

function networking.receiveAll()
	receive(network.globals)
	for _, state in ipairs(world.list()) do
		if state.isInstantiated[realm.name] or state == world.worldspawn then networking.receive(state) end
	end
end

return networking
