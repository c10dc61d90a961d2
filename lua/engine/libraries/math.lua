-- Lua's `math`.

local lua = math

local math = {}

---@api shared exact
math.abs = lua.abs
---@api shared unverified
math.acos = lua.acos
---@api shared unverified
math.asin = lua.asin
---@api shared unverified
math.atan = lua.atan
---@api shared unverified
math.atan2 = lua.atan2
---@api shared unverified
math.ceil = lua.ceil
---@api shared exact
math.cos = lua.cos
---@api shared unverified
math.cosh = lua.cosh
---@api shared unverified
math.deg = lua.deg
---@api shared unverified
math.exp = lua.exp
---@api shared exact
math.floor = lua.floor
---@api shared unverified
math.fmod = lua.fmod
---@api shared unverified
math.frexp = lua.frexp
---@api shared value
math.huge = lua.huge
---@api shared unverified
math.ldexp = lua.ldexp
---@api shared unverified
math.log = lua.log
---@api shared unverified
math.log10 = lua.log10
---@api shared exact
math.max = lua.max
---@api shared exact
math.min = lua.min
---@api shared unverified
math.modf = lua.modf
---@api shared value
math.pi = lua.pi
---@api shared unverified
math.pow = lua.pow
---@api shared exact
math.rad = lua.rad
---@api shared exact
math.random = lua.random
---@api shared unverified
math.randomseed = lua.randomseed
---@api shared exact
math.sin = lua.sin
---@api shared unverified
math.sinh = lua.sinh
---@api shared exact
math.sqrt = lua.sqrt
---@api shared exact
math.tan = lua.tan
---@api shared unverified
math.tanh = lua.tanh
---@api shared unverified
math.mod = lua.fmod

return math
