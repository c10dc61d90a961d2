-- Scripted effects: short-lived entities of the client, which either realm can start.

local classLoader = require("engine.class_loader")
local content = require("engine.world.content")
local enums = require("engine.enums")
local errors = require("runtime.errors")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local lifecycle = require("engine.entities.lifecycle")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local Vector = native.Vector

local scriptedEffects = {}

---@alias EffectFields table<string, Packed>

---What each `CEffectData` of this realm holds.
---@type table<CEffectData, EffectFields>
scriptedEffects.fields = tables.weak()

---@param fields EffectFields
---@return CEffectData
function scriptedEffects.newData(fields)
	local data = metatables.newObject("CEffectData")
	scriptedEffects.fields[data] = fields
	return data
end

---@param name string
---@param fields EffectFields
function scriptedEffects.start(name, fields)
	content.used.effects[name] = true
	classLoader.insist("effects", name)
	local class = classLoader.instantiate("effects", name)
	if not class then
		return native.report("the effect '" .. name .. "' was not found; it shows nothing", "missing")
	end
	local state = world.create("class CLuaEffect", "Entity", true)
	state.isEffect, state.renderGroup, state.origin = true, enums.RENDERGROUP_TRANSLUCENT, Vector(fields.Origin)
	state.isInstantiated.client, state.isInitialized.client = true, true
	local effect = handles.entityOf(state)
	handles.fields[effect], class.Entity = class, effect
	---@api hook EFFECT:Init client exact
	local init = events.handler(effect, "EFFECT", "Init")
	if init then errors.protect(init, effect, scriptedEffects.newData(fields)) end
	if not effect.Think then lifecycle.remove(state) end
end

return scriptedEffects
