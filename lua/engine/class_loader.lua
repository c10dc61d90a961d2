-- Loads the classes of entities, weapons and effects from their files, and registers them with the standard library.
--
-- A class waits until it is asked for, since without its addon's autorun files it may not load at all.

local checkpoint = require("runtime.checkpoint")
local content = require("engine.world.content")
local errors = require("runtime.errors")
local events = require("engine.events")
local host = require("runtime.host")
local native = require("runtime.native")
local order = require("runtime.order")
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
---@type table<ClassFiles, "loaded"|"faulty"|nil>
local tried = checkpoint.track({}, 1)

---@param files ClassFiles
---@param protect? Protector
---@return ScriptedClass?
local function run(files, protect)
	local traits = KINDS[files.kind]
	tried[files] = "loaded"
	if not (files.client or files.server) then return nil end
	local outer, class = globals[traits.global], traits.template()
	class.Folder, globals[traits.global] = files.kind .. "/" .. files.name, class
	if files[realm.name] then scripts.run(files[realm.name], protect) end
	class, globals[traits.global] = globals[traits.global], outer

	local register = events.libraryFunction(traits.library, "Register")
	if type(class) ~= "table" then return nil end
	if register then (protect or events.protect)(register, class, files.name) end
	return class
end

---Runs a mounted class's file, if that has not happened yet. An error in it is an error on the server too, since
---without its server half an entity has no model.
---@param kind ClassKind
---@param name string
---@return ScriptedClass?
function classLoader.load(kind, name)
	local files = content.classes[kind][name]
	if files and not tried[files] then return run(files, errors.protect) end
end

---Loads the classes of a kind that belong to what is running. Only the client's entities count as asked for: a fault
---in any other is a warning, until `classLoader.insist`.
---@param kind ClassKind
function classLoader.loadRunning(kind)
	for name, files in order.pairs(content.classes[kind]) do
		if kind == "entities" and not realm.isServer then
			if content.startsLoaded[files] then classLoader.load(kind, name) end
		elseif content.startsLoaded[files] and not tried[files] then
			if not events.leniently(run, files) then tried[files] = "faulty" end
		end
	end
end

---Loads a class that is asked for. One that had a fault loads again, to report it as an error.
---@param kind ClassKind
---@param name string
function classLoader.insist(kind, name)
	local files = content.classes[kind][name]
	if files and tried[files] ~= "loaded" then run(files, errors.protect) end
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

---@param kind "entities"|"weapons"
---@param name string
---@return any
local function findStored(kind, name)
	loadWithBases(kind, name)
	local getStored = events.libraryFunction(KINDS[kind].library, "GetStored")
	return getStored and getStored(name)
end

---@param name string
---@return boolean
function classLoader.hasEntity(name) return findStored("entities", name) ~= nil end

---@param name string
---@return boolean
function classLoader.hasWeapon(name) return findStored("weapons", name) ~= nil end

---Warns if an entity class derives from one that is missing, or from itself.
---@param name string
function classLoader.checkBases(name)
	local stored, seen = findStored("entities", name), {}
	-- The game's `base_entity` names itself as its base.
	while stored and stored.Base and name ~= "base_entity" do
		seen[stored] = true
		local base = findStored("entities", stored.Base)
		if not base or seen[base] then
			local message = "the base class '%s' of '%s' was not found; using base_anim"
			return native.report(string.format(message, stored.Base, name), "missing")
		end
		name, stored = stored.Base, base
	end
end

return classLoader
