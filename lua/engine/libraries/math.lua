-- Lua's `math`.

local random = require("engine.random")
local realm = require("engine.realm")

local lua = math

local math = {}

---@api shared exact
math.abs = lua.abs
---@api shared exact
math.acos = lua.acos
---@api shared exact
math.asin = lua.asin
---@api shared exact
math.atan = lua.atan
---@api shared exact
math.atan2 = lua.atan2
---@api shared exact
math.ceil = lua.ceil
---@api shared exact
math.cos = lua.cos
---@api shared unverified
math.cosh = lua.cosh
---@api shared exact
math.deg = lua.deg
---@api shared exact
math.exp = lua.exp
---@api shared exact
math.floor = lua.floor
---@api shared exact
math.fmod = lua.fmod
---@api shared exact
math.frexp = lua.frexp
---@api shared value
math.huge = lua.huge
---@api shared unverified
math.ldexp = lua.ldexp
---@api shared exact
math.log = lua.log
---@api shared exact
math.log10 = lua.log10
---@api shared exact
math.max = lua.max
---@api shared exact
math.min = lua.min
---@api shared exact
math.modf = lua.modf
---@api shared value
math.pi = lua.pi
---@api shared exact
math.pow = lua.pow
---@api shared exact
math.rad = lua.rad
---@api shared exact
math.random = realm.isServer and random.draw or lua.random
---@api shared exact
math.randomseed = realm.isServer and random.seed or lua.randomseed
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
