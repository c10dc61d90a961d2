-- LuaJIT hashes strings with a new random seed in every run, so `pairs` would draw a different picture each time.
-- Here keys come in a fixed order: numbers, strings, booleans, entities and panels, and then the rest.

local check = require("runtime.arguments").check
local native = require("runtime.native")
local tables = require("runtime.tables")

local next, type, rawequal, rawget, sort = next, type, rawequal, rawget, table.sort
local digestKeys, leastKey = native.digestKeys, native.leastKey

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

---A set of keys in order. All tables with those keys share it, so they are sorted once.
---@class KeyOrder
---@field after table<any, any> The key after each key, and `END` after the last.
---@field step fun(source: AnyTable, key: any): any, any Like `next`, over those of the keys that `source` still has.

local END = {}

---By the digest of their keys. Each lasts until the collector's next cycle, so it keeps no object alive.
---@type table<number, KeyOrder?>
local known = setmetatable({}, { __mode = "v" })

---@param keys any[] Sorted.
---@return KeyOrder
local function link(keys)
	local after, first = {}, END
	for index = #keys, 1, -1 do
		after[keys[index]], first = first, keys[index]
	end

	-- A loop that seldom repeats would keep its callers from being compiled, so this calls itself instead.
	---@param source AnyTable
	---@param key any
	---@return any
	---@return any
	local function step(source, key)
		if key == nil then
			key = first
		else
			key = after[key]
		end
		if key == nil or rawequal(key, END) then return nil end
		local value = rawget(source, key)
		if value == nil then return step(source, key) end
		return key, value
	end
	return { after = after, step = step }
end

---@param source AnyTable
---@param digest number
---@return KeyOrder
local function orderOf(source, digest)
	local found = known[digest]
	if found then return found end
	found = link(order.keys(source))
	-- A weak table may have lost keys since `digest` was taken.
	known[digestKeys(found.after)] = found
	return found
end

---@generic K, V
---@param source table<K, V>
---@return fun(source: table<K, V>, key?: K): K, V
---@return table<K, V>
---@return nil
function order.pairs(source)
	local digest, areNumbers = digestKeys(check(source, "table", 1, "pairs"))
	-- With numbers alone, LuaJIT's own order is the same in every run.
	if areNumbers then return next, source, nil end
	return orderOf(source, digest).step, source, nil
end

---For each table that `next` is walking.
---@type table<AnyTable, KeyOrder?>
local walks = tables.weak()

---A table's keys, with `start` among them even if it has just been removed.
---@param source AnyTable
---@param start any
---@return KeyOrder
local function orderFrom(source, start)
	if rawget(source, start) ~= nil then return orderOf(source, (digestKeys(source))) end
	local keys = order.keys(source)
	keys[#keys + 1] = start
	sort(keys, precedes)
	return link(keys)
end

---@param source AnyTable Not empty.
---@return any
local function firstKey(source)
	local first = leastKey(source)
	if first ~= nil then return first end
	for key in next, source do
		if first == nil or precedes(key, first) then first = key end
	end
	return first
end

---@param source AnyTable
---@param key? any
---@return any
---@return any
function order.next(source, key)
	check(source, "table", 1, "next")
	local walk = walks[source]
	if key == nil then
		if walk then walks[source] = nil end
		if next(source) == nil then return nil end
		local first = firstKey(source)
		return first, rawget(source, first)
	end

	if not walk or walk.after[key] == nil then
		walk = orderFrom(source, key)
		walks[source] = walk
	end
	local following, value = walk.step(source, key)
	if following ~= nil then return following, value end
	walks[source] = nil
	return nil
end

return order
