-- LuaJIT hashes strings with a new random seed in every run, so `pairs` would draw a different picture each time.
-- Here keys come in a fixed order: numbers, strings, booleans, entities and panels, and then the rest.

local check = require("runtime.arguments").check
local tables = require("runtime.tables")

local next, type, rawget, sort = next, type, rawget, table.sort

local order = {}

---The order in which entities and panels were made.
---@type table<any, integer>
order.serials = tables.weak()

local RANKS = { number = 1, string = 2, boolean = 3 }

---@param a any
---@param b any
---@return boolean
local function precedes(a, b)
	local kind, other = type(a), type(b)
	if kind ~= other then return (RANKS[kind] or 4) < (RANKS[other] or 4) end
	if kind == "number" or kind == "string" then return a < b end
	if kind == "boolean" then return b and not a end
	return (order.serials[a] or math.huge) < (order.serials[b] or math.huge)
end

---@param source AnyTable
---@return any[]
function order.keys(source)
	local keys, count, areStrings = {}, 0, true
	for key in next, source do
		count = count + 1
		keys[count], areStrings = key, areStrings and type(key) == "string"
	end
	if areStrings then
		sort(keys)
	else
		sort(keys, precedes)
	end
	return keys
end

---@generic K, V
---@param source table<K, V>
---@return (fun(): K, V)
---@return table<K, V>
---@return nil
function order.pairs(source)
	-- With numbers alone, LuaJIT's own order is the same in every run.
	local key = next(check(source, "table", 1, "pairs"))
	while type(key) == "number" do
		key = next(source, key)
	end
	if key == nil then return next, source, nil end

	local keys, position = order.keys(source), 0
	---@return any
	---@return any
	local function step()
		for index = position + 1, #keys do
			local value = rawget(source, keys[index])
			if value ~= nil then
				position = index
				return keys[index], value
			end
		end
	end
	return step, source, nil
end

---@alias Successors table<any, { key: any }> The key after each key, which is nil after the last.

---For each table that `next` is walking.
---@type table<AnyTable, Successors?>
local successors = tables.weak()

---Links a table's keys in order, with `start` among them even if it has just been removed.
---@param source AnyTable
---@param start any
---@return Successors
local function chain(source, start)
	local keys, after = { rawget(source, start) == nil and start or nil }, {}
	for each in next, source do
		keys[#keys + 1] = each
	end
	sort(keys, precedes)
	for index = 1, #keys do
		after[keys[index]] = { key = keys[index + 1] }
	end
	return after
end

---@param source AnyTable
---@param key? any
---@return any
---@return any
function order.next(source, key)
	check(source, "table", 1, "next")
	if key == nil then
		successors[source] = nil
		local first = next(source)
		if first == nil then return nil end
		for each in next, source, first do
			if precedes(each, first) then first = each end
		end
		return first, rawget(source, first)
	end

	local known = successors[source]
	local after = known and known[key] and known or chain(source, key)
	successors[source] = after
	repeat
		key = after[key].key
	until key == nil or rawget(source, key) ~= nil
	if key == nil then
		successors[source] = nil
		return nil
	end
	return key, rawget(source, key)
end

return order
