-- The functions that a realm's scripts add to an entity with `AddCallback`.

local checkpoint = require("runtime.checkpoint")
local events = require("engine.events")
local order = require("runtime.order")
local tables = require("runtime.tables")

local callbacks = {}

---@type table<EntityState, table<string, table<integer, function?>?>?>
local byState = checkpoint.track(tables.weak(), 3)

---An entity's callbacks of one kind, by their numbers.
---@param state EntityState
---@param name string
---@return table<integer, function?>
function callbacks.of(state, name)
	local byName = byState[state] or {}
	local added = byName[name] or {}
	byState[state], byName[name] = byName, added
	return added
end

---@param state EntityState
---@param name string
---@param ... any
function callbacks.run(state, name, ...)
	local byName = byState[state]
	local added = byName and byName[name]
	if not added then return end
	for _, number in ipairs(order.keys(added)) do
		local callback = added[number]
		if callback then events.protect(callback, ...) end
	end
end

return callbacks
