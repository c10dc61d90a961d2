-- Networked values. They live in the world, so the other realm sees a change at once.

local check = require("runtime.arguments").check
local events = require("engine.events")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local realm = require("engine.realm")
local realms = require("runtime.realms")
local typeName = require("runtime.arguments").typeName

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
	Entity = { entity = false },
}

---@param store table<any, Packed>
---@param key any
---@param kind? NetworkType
---@param fallback? any
---@return any
function networking.read(store, key, kind, fallback)
	if store[key] ~= nil then return handles.unpack(store[key]) end
	if fallback ~= nil then return fallback end
	return handles.unpack(DEFAULTS[kind])
end

---@param store table<any, Packed>
---@return table<any, any>
function networking.readAll(store)
	local values = {}
	for key, value in next, store do
		values[key] = handles.unpack(value)
	end
	return values
end

---@param kind NetworkType
---@param value any
---@return Packed
local function coerce(kind, value)
	if kind == "Bool" then return value and true or false end
	if kind == "Entity" then return { entity = handles.find(value) or false } end
	value = check(value, typeName(DEFAULTS[kind]), 1, "SetDT" .. kind)
	return kind == "Int" and numbers.truncate(value) or handles.pack(value)
end

---Tells the standard library that a value is arriving from the other realm, so that it can notify scripts.
---@param state EntityState
---@param kind NetworkType
---@param slot integer
---@param value Packed
function networking.announceSlot(state, kind, slot, value)
	local entity = state.isInstantiated[realm.name] and handles.entityOf(state)
	local callProxies = entity and entity.CallDTVarProxies
	if callProxies then events.protect(callProxies, entity, kind, slot, handles.unpack(value)) end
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
	local packed = coerce(kind, value)
	local other = realm.isServer and realms.running.client or realms.running.server
	-- Scripts are notified before the value changes, as in the game.
	if other and not state.isSettingUp then
		realms.twin(other, networking).announceSlot(state, kind, slot, packed)
	end
	state.dataTable[kind .. slot] = packed
end

return networking
