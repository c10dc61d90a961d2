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

---For each table that `next` is walking: the key after each key, in a list of one so that it can be nil.
---@type table<AnyTable, table<any, any[]>?>
local successors = tables.weak()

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

	local after = successors[source]
	if not after or after[key] == nil then
		local keys = { rawget(source, key) == nil and key or nil }
		for each in next, source do
			keys[#keys + 1] = each
		end
		sort(keys, precedes)
		after = {}
		for index = 1, #keys do
			after[keys[index]] = { keys[index + 1] }
		end
		successors[source] = after
	end
	repeat
		key = after[key][1]
	until key == nil or rawget(source, key) ~= nil
	if key == nil then
		successors[source] = nil
		return nil
	end
	return key, rawget(source, key)
end

return order
