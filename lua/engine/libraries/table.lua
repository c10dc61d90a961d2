-- Lua's `table`.

local lua = table

local table = {}

---@api shared exact
table.concat = lua.concat
---@api shared unverified
table.foreach = lua.foreach
---@api shared unverified
table.foreachi = lua.foreachi
---@api shared unverified
table.getn = lua.getn
---@api shared unverified
table.maxn = lua.maxn
---@api shared unverified
table.move = lua.move
---@api shared unverified
table.remove = lua.remove
---@api shared unverified
table.sort = lua.sort

---The game's returns the position.
---@api shared exact
---@param list any[]
---@param ... any
---@return integer
function table.insert(list, ...)
	lua.insert(list, ...)
	return select("#", ...) == 1 and #list or (...)
end

return table
