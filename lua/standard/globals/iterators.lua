-- The iterators that go through a table in an order.

local keysBy = require("standard.libraries.table").keysBy

---@class WalkEntry
---@field key any
---@field val any
---@field member? any What it is sorted by.

---What an iterator's second result holds. Addons reach into it.
---@class Walk
---@field Index integer
---@field KeyValues WalkEntry[]

---@alias Iterator fun(walk: Walk): any, any

---@param walk Walk
---@return any
---@return any
local function step(walk)
	walk.Index = walk.Index + 1
	local entry = walk.KeyValues[walk.Index]
	if entry ~= nil then return entry.key, entry.val end
end

---@param source AnyTable
---@param keys any[]
---@return Walk
local function walkOver(source, keys)
	local entries = {}
	for index, key in ipairs(keys) do
		entries[index] = { key = key, val = source[key] }
	end
	return { Index = 0, KeyValues = entries }
end

---Unlike the others, it reads each value only when it gets there.
---@api shared exact
---@param source AnyTable
---@param descending? boolean
---@return fun(): any, any
function SortedPairs(source, descending)
	local keys, index = keysBy(source, function(key) return key end, descending), 0
	return function()
		index = index + 1
		if keys[index] ~= nil then return keys[index], source[keys[index]] end
	end
end

---@api shared exact
---@param source AnyTable
---@param descending? boolean
---@return Iterator
---@return Walk
function SortedPairsByValue(source, descending)
	return step, walkOver(source, table.SortByKey(source, not descending))
end

---@api shared exact
---@param source AnyTable
---@param member any
---@param descending? boolean
---@return Iterator
---@return Walk
function SortedPairsByMemberValue(source, member, descending)
	local walk = walkOver(source, table.GetKeys(source))
	for _, entry in ipairs(walk.KeyValues) do
		entry.member = entry.val[member]
	end
	table.SortByMember(walk.KeyValues, "member", not descending)
	return step, walk
end

---@api shared exact
---@param source AnyTable
---@return Iterator
---@return Walk
function RandomPairs(source)
	local keys = table.GetKeys(source)
	table.Shuffle(keys)
	return step, walkOver(source, keys)
end

return {}
