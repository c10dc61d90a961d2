-- LuaJIT's `bit`.

local lua = bit

local bit = {}

---@api shared unverified
bit.arshift = lua.arshift
---@api shared exact
bit.band = lua.band
---@api shared unverified
bit.bnot = lua.bnot
---@api shared unverified
bit.bor = lua.bor
---@api shared unverified
bit.bswap = lua.bswap
---@api shared unverified
bit.bxor = lua.bxor
---@api shared unverified
bit.lshift = lua.lshift
---@api shared unverified
bit.rol = lua.rol
---@api shared unverified
bit.ror = lua.ror
---@api shared unverified
bit.rshift = lua.rshift
---@api shared unverified
bit.tobit = lua.tobit
---@api shared unverified
bit.tohex = lua.tohex

return bit
