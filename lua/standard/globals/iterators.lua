-- The iterators that go through a table in an order.

local keysBy = require("standard.libraries.table").keysBy

---@alias Iterator fun(): any, any

---@param source AnyTable
---@param keys any[]
---@return Iterator
local function iterate(source, keys)
	local index = 0
	return function()
		index = index + 1
		if keys[index] ~= nil then return keys[index], source[keys[index]] end
	end
end

---@api shared unverified
---@param source AnyTable
---@param descending? boolean
---@return Iterator
function SortedPairs(source, descending)
	return iterate(source, keysBy(source, function(key) return key end, descending))
end

---@api shared exact
---@param source AnyTable
---@param descending? boolean
---@return Iterator
function SortedPairsByValue(source, descending) return iterate(source, table.SortByKey(source, not descending)) end

---@api shared unverified
---@param source AnyTable
---@param member any
---@param descending? boolean
---@return Iterator
function SortedPairsByMemberValue(source, member, descending)
	return iterate(source, keysBy(source, function(key) return source[key][member] end, descending))
end

---@api shared unverified
---@param source AnyTable
---@return Iterator
function RandomPairs(source)
	local keys = table.GetKeys(source)
	table.Shuffle(keys)
	return iterate(source, keys)
end

return {}
