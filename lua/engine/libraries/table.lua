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
---@diagnostic disable-next-line: access-invisible -- LuaJIT 2.1 has it, though the checker's LuaJIT does not.
table.move = lua.move
---@api shared exact
table.remove = lua.remove
---@api shared exact
table.sort = lua.sort

---The game's returns the position.
---@api shared exact
---@param list any[]
---@param ... any
---@return integer
function table.insert(list, ...)
	lua.insert(list, ...)
	local position = ...
	return select("#", ...) == 1 and #list or position
end

return table
