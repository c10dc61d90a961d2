-- Loading an addon into a realm that has already started, as a test does.

local events = require("engine.events")
local handles = require("engine.entities.handles")
local loadOrder = require("engine.load_order")
local order = require("runtime.order")
local realm = require("engine.realm")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local lateLoading = {}

local REALM_EVENTS = tables.copy(loadOrder.EVENTS)
table.insert(REALM_EVENTS, "InitPostEntity")
local PLAYER_EVENTS = realm.isServer and { "PlayerInitialSpawn", "PlayerSpawn" } or {}

---The hooks that are named by a string, by their event.
---@return table<string, table<string, function>?>
local function namedHooks()
	local getTable, named = events.libraryFunction("hook", "GetTable"), {}
	for event, callbacks in next, getTable and getTable() or {} do
		named[event] = {}
		for identifier, callback in next, callbacks do
			if type(identifier) == "string" then named[event][identifier] = callback end
		end
	end
	return named
end

---An addon expects the start-up hooks, which those loaded before it have already had, so only its own are called.
---@param names string[]
function lateLoading.run(names)
	local before = namedHooks()
	---@param event string
	---@param ... any
	local function callNewHooks(event, ...)
		for identifier, callback in order.pairs(namedHooks()[event] or {}) do
			if (before[event] or {})[identifier] ~= callback then events.protect(callback, ...) end
		end
	end

	loadOrder.runAsNamed(names)
	for _, event in ipairs(REALM_EVENTS) do
		callNewHooks(event)
	end
	for _, player in ipairs(handles.entitiesOf(world.players)) do
		for _, event in ipairs(PLAYER_EVENTS) do
			callNewHooks(event, player, false)
		end
	end
end

return lateLoading
