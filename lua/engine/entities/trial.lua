-- What `frisket check` does to reach the classes that a scene leaves alone.

local classLoader = require("engine.class_loader")
local content = require("engine.world.content")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local lifecycle = require("engine.entities.lifecycle")
local order = require("runtime.order")
local realms = require("runtime.realms")
local server = require("engine.server")
local spawning = require("engine.entities.spawning")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local trial = {}

---@return table<string, any>
local function registeredClasses()
	local getList = events.libraryFunction("scripted_ents", "GetList")
	return tables.copy(getList and getList() or {}) --[[@as table<string, any>]]
end

local STOCK_CLASSES = registeredClasses()

---How many entities there had been when the trial began.
local madeBefore = 0
---@type string?
local triedClass = nil

---@param kind ClassKind
---@param name string
function trial.loadClass(kind, name)
	classLoader.insist(kind, name)
	if kind ~= "effects" then realms.twin(server.start(), classLoader).insist(kind, name) end
end

---@param kind ClassKind
---@param name string
---@return boolean
function trial.wasUsed(kind, name) return content.used[kind][name] or false end

---The scripts' entity classes that have been drawn, or those that have not.
---@param wasDrawn boolean
---@return string[] names
---@return string[] files
function trial.entityClasses(wasDrawn)
	local drawn = {}
	for _, state in ipairs(world.states) do
		drawn[state.class] = drawn[state.class] or state.wasDrawn
	end
	local names, files = {}, {}
	for name in order.pairs(registeredClasses()) do
		if not STOCK_CLASSES[name] and (drawn[name] or false) == wasDrawn then table.insert(names, name) end
	end
	for index, name in ipairs(names) do
		local class = content.classes.entities[name]
		files[index] = class and (class.client or class.server) or ""
	end
	return names, files
end

---@param class string
---@return boolean isSpawnable
---@return boolean isDrawable
function trial.begin(class)
	madeBefore, triedClass = world.made, string.lower(class)
	local definition = classLoader.instantiate("entities", class) or {}
	local isSpawnable = definition.Spawnable and true or false
	-- Only the spawn menu's way runs a `SpawnFunction`, which may be what sets the entity up.
	if not (isSpawnable and handles.find(spawning.spawn(class))) then spawning.putOnDisplay(class) end
	return isSpawnable, definition.Type ~= "point" and definition.Type ~= "brush" and definition.Type ~= "filter"
end

---@return boolean wasDrawn
function trial.finish()
	local wasDrawn = false
	for _, state in ipairs(world.list()) do
		if state.serial > madeBefore then
			wasDrawn = wasDrawn or state.class == triedClass and state.wasDrawn == true
			lifecycle.remove(state)
		end
	end
	return wasDrawn
end

return trial
