-- Scripted effects: short-lived entities of the client, from `lua/effects`, that either realm can start.
local lib, realm = ...

local globals, check = realm.globals, lib.check
local DATA, fieldsOf = lib.defineClass(realm.metatables, "CEffectData"), setmetatable({}, { __mode = "k" })

local DEFAULTS = { Origin = Vector(), Start = Vector(), Normal = Vector(), Angles = Angle(), Entity = NULL, Scale = 1 }
local NUMBERS = "Attachment Color DamageType EntIndex Flags HitBox Magnitude MaterialIndex Radius SurfaceProp"
for name in NUMBERS:gmatch("%S+") do
	DEFAULTS[name] = 0
end
for name, default in pairs(DEFAULTS) do
	DATA["Get" .. name] = function(self) return realm.unpack(fieldsOf[self][name] or realm.pack(default)) end
	DATA["Set" .. name] = function(self, value)
		if name ~= "Entity" or not isentity(value) then value = check(value, type(default), 1, "Set" .. name) end
		fieldsOf[self][name] = realm.pack(value)
	end
end

local function newData(fields)
	local data = lib.newObject(DATA)
	fieldsOf[data] = fields
	return data
end

---@return CEffectData
function globals.EffectData() return newData({}) end
lib.approximate("", "EffectData", "Each call gives a fresh object; the game's keeps the last one's values.")

---@param name string
---@param data CEffectData
function util.Effect(name, data)
	name = check(name, "string", 1, "Effect"):lower()
	local fields = table.Merge({}, fieldsOf[check(data, "CEffectData", 2, "Effect")], true)
	if not realm.isServer then return realm.startEffect(name, fields) end
	lib.client.post(lib.client.startEffect, name, fields)
end
lib.approximate("util.", "Effect", "Runs scripted effects. The engine's own show nothing, with a warning.")

lib.fixed(realm, "effects.", "BeamRingPoint Bubbles BubbleTrail", nil, "The engine's own effects are not drawn.")
if realm.isServer then return end

local classes, tried = lib.remember({}, 1), lib.remember({}, 1)
local BASE = { GetTracerShootPos = function(_, position) return position end }

---@param class table
---@param name string
function effects.Register(class, name)
	classes[check(name, "string", 2, "Register"):lower()] = check(class, "table", 1, "Register")
end

---@return table[]
function effects.GetList() return table.ClearKeys(classes) end
lib.approximate("effects.", "GetList", "An effect's file is loaded, and listed, once the effect is first used.")

local function load(name)
	local findScript = lib.native.findScript
	local path = findScript("effects/" .. name .. ".lua") or findScript("effects/" .. name .. "/init.lua")
	tried[name] = true
	if not path then return end
	local outer = globals.EFFECT
	globals.EFFECT = { Folder = "effects/" .. name }
	realm.runFile(path)
	if istable(globals.EFFECT) then effects.Register(globals.EFFECT, name) end
	globals.EFFECT = outer
end

---@param name string
---@return table?
function effects.Create(name)
	name = check(name, "string", 1, "Create"):lower()
	if not classes[name] and not tried[name] then load(name) end
	return classes[name] and table.Merge(table.Copy(BASE), table.Copy(classes[name]), true)
end

---@param name string
---@param fields table
function realm.startEffect(name, fields)
	local class = effects.Create(name)
	if not class then
		return lib.native.report("the effect '" .. name .. "' was not found; it shows nothing", "missing")
	end
	local record, data = lib.world.create("class CLuaEffect", "Entity", true), newData(fields)
	record.isEffect, record.renderGroup, record.origin = true, RENDERGROUP_TRANSLUCENT, data:GetOrigin()
	record[realm], record.isInstantiated[realm] = true, true
	local effect = realm.entityOf(record)
	effect:SetTable(class)
	effect.Entity = effect
	if effect.Init then lib.protect(effect.Init, effect, data) end
	if not effect.Think then realm.remove(record) end
end
