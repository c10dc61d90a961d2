-- Lua's `string`, less `dump`, since bytecode cannot be run.

local lua = string

local string = {}

---@api shared exact
string.byte = lua.byte
---@api shared exact
string.char = lua.char
---@api shared exact
string.find = lua.find
---@api shared exact
string.format = lua.format
---@api shared exact
string.gmatch = lua.gmatch
---@api shared exact
string.gsub = lua.gsub
---@api shared exact
string.len = lua.len
---@api shared exact
string.lower = lua.lower
---@api shared exact
string.match = lua.match
---@api shared exact
string.rep = lua.rep
---@api shared exact
string.reverse = lua.reverse
---@api shared exact
string.sub = lua.sub
---@api shared exact
string.upper = lua.upper
---@api shared unverified
string.gfind = lua.gmatch

return string
