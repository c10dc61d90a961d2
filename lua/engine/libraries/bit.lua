-- LuaJIT's `bit`.

local lua = bit

local bit = {}

---@api shared exact
bit.arshift = lua.arshift
---@api shared exact
bit.band = lua.band
---@api shared exact
bit.bnot = lua.bnot
---@api shared exact
bit.bor = lua.bor
---@api shared exact
bit.bswap = lua.bswap
---@api shared exact
bit.bxor = lua.bxor
---@api shared exact
bit.lshift = lua.lshift
---@api shared exact
bit.rol = lua.rol
---@api shared exact
bit.ror = lua.ror
---@api shared exact
bit.rshift = lua.rshift
---@api shared exact
bit.tobit = lua.tobit
---@api shared exact
bit.tohex = lua.tohex

return bit
