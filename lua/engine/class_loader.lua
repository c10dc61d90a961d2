-- Loads the classes of entities, weapons and effects from their files, and registers them with the standard library.
--
-- A class waits until it is asked for, since without its addon's autorun files it may not load at all.

local checkpoint = require("runtime.checkpoint")
local content = require("engine.world.content")
local errors = require("runtime.errors")
local events = require("engine.events")
local host = require("runtime.host")
local native = require("runtime.native")
local realm = require("engine.realm")
local scripts = require("engine.scripts")

local classLoader = {}

---@alias ClassKind "entities"|"weapons"|"effects"

---@class KindTraits
---@field global string What its files fill in.
---@field library string What keeps its classes.
---@field lookups [string, string?] The library's functions that look a class up.
---@field template fun(): ScriptedClass

---@type table<ClassKind, KindTraits>
local KINDS = {
	entities = {
		global = "ENT",
		library = "scripted_ents",
		lookups = { "Get", "GetStored" },
		template = function() return {} end,
	},
	weapons = {
		global = "SWEP",
		library = "weapons",
		lookups = { "Get", "GetStored" },
		template = function() return { Primary = {}, Secondary = {} } end,
	},
	effects = {
		global = "EFFECT",
		library = "effects",
		lookups = { "Create" },
		template = function() return {} end,
	},
}

local globals = realm.globals
---@type table<ClassFiles, boolean>
local tried = checkpoint.track({}, 1)

---Runs a mounted class's file, if that has not happened yet.
---@param kind ClassKind
---@param name string
---@return ScriptedClass?
function classLoader.load(kind, name)
	local files, traits = content.classes[kind][name], KINDS[kind]
	if not files or tried[files] then return nil end
	tried[files] = true

	local outer, class = globals[traits.global], traits.template()
	class.Folder, globals[traits.global] = kind .. "/" .. name, class
	-- Without its server half an entity has no model, so there an error is an error too.
	if files[realm.name] then scripts.run(files[realm.name], errors.protect) end
	class, globals[traits.global] = globals[traits.global], outer

	local register = events.libraryFunction(traits.library, "Register")
	if type(class) ~= "table" then return nil end
	if register then errors.protect(register, class, name) end
	return class
end

---Makes the standard library's lookups load a class that is still waiting.
function classLoader.loadOnLookup()
	for kind, traits in next, KINDS do
		local library = globals[traits.library]
		for _, lookup in ipairs(library and library.Register and traits.lookups or {}) do
			local original = library[lookup]
			library[lookup] = function(name, ...)
				if type(name) == "string" then classLoader.load(kind, string.lower(name)) end
				return original(name, ...)
			end
		end
	end
end

---The game's own libraries cannot ask for a class, so the engine loads it and its bases for them.
---@param kind ClassKind
---@param name string
local function loadWithBases(kind, name)
	local files = content.classes[kind][name]
	if not host.hasGame or not files or tried[files] then return end
	local class = classLoader.load(kind, name)
	if class and type(class.Base) == "string" then loadWithBases(kind, string.lower(class.Base)) end
end

---A fresh table for one object of a class, with all that it inherits.
---@param kind ClassKind
---@param name string
---@return ScriptedClass?
function classLoader.instantiate(kind, name)
	loadWithBases(kind, name)
	local get = events.libraryFunction(KINDS[kind].library, KINDS[kind].lookups[1])
	return get and get(name)
end

---@param name string
---@return StoredClass?
local function storedEntity(name)
	loadWithBases("entities", name)
	local getStored = events.libraryFunction("scripted_ents", "GetStored")
	return getStored and getStored(name)
end

---@param name string
---@return boolean
function classLoader.hasEntity(name) return storedEntity(name) ~= nil end

---Warns if an entity class derives from one that is missing, or from itself.
---@param name string
function classLoader.checkBases(name)
	local stored, seen = storedEntity(name), {}
	-- The game's `base_entity` names itself as its base.
	while stored and stored.Base and name ~= "base_entity" do
		seen[stored] = true
		local base = storedEntity(stored.Base)
		if not base or seen[base] then
			local message = "the base class '%s' of '%s' was not found; using base_anim"
			return native.report(string.format(message, stored.Base, name), "missing")
		end
		name, stored = stored.Base, base
	end
end

return classLoader
