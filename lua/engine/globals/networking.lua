-- Networked values that belong to no entity. The two families share one store.

local handles = require("engine.entities.handles")
local network = require("engine.world.network")
local networking = require("engine.entities.networking")

local read = networking.read

local globals = {}

---@api shared value
globals.MAX_EDICT_BITS = 13
---@api shared value
globals.MAX_PLAYER_BITS = 8
---How many network variables of one type an entity can have.
---@api shared value
globals.GMOD_MAXDTVARS = 32

---@api shared unverified
---@param key any
---@param fallback? any
---@return Angle
function globals.GetGlobalAngle(key, fallback) return read(network.globals, key, "Angle", fallback) end
---@api shared unverified
globals.GetGlobal2Angle = globals.GetGlobalAngle

---@api shared exact
---@param key any
---@param fallback? any
---@return boolean
function globals.GetGlobalBool(key, fallback) return read(network.globals, key, "Bool", fallback) end
---@api shared unverified
globals.GetGlobal2Bool = globals.GetGlobalBool

---@api shared unverified
---@param key any
---@param fallback? any
---@return Entity
function globals.GetGlobalEntity(key, fallback) return read(network.globals, key, "Entity", fallback) end
---@api shared unverified
globals.GetGlobal2Entity = globals.GetGlobalEntity

---@api shared exact
---@param key any
---@param fallback? any
---@return number
function globals.GetGlobalFloat(key, fallback) return read(network.globals, key, "Float", fallback) end
---@api shared unverified
globals.GetGlobal2Float = globals.GetGlobalFloat

---@api shared exact
---@param key any
---@param fallback? any
---@return integer
function globals.GetGlobalInt(key, fallback) return read(network.globals, key, "Int", fallback) end
---@api shared unverified
globals.GetGlobal2Int = globals.GetGlobalInt

---@api shared exact
---@param key any
---@param fallback? any
---@return string
function globals.GetGlobalString(key, fallback) return read(network.globals, key, "String", fallback) end
---@api shared unverified
globals.GetGlobal2String = globals.GetGlobalString

---@api shared unverified
---@param key any
---@param fallback? any
---@return Vector
function globals.GetGlobalVector(key, fallback) return read(network.globals, key, "Vector", fallback) end
---@api shared unverified
globals.GetGlobal2Vector = globals.GetGlobalVector

---@api shared unverified
---@param key any
---@param fallback? any
---@return any
function globals.GetGlobalVar(key, fallback) return read(network.globals, key, nil, fallback) end
---@api shared unverified
globals.GetGlobal2Var = globals.GetGlobalVar

---@param key any
---@param value any
local function write(key, value) networking.write(network.globals, key, handles.pack(value)) end

---@api shared unverified
globals.SetGlobalAngle = write
---@api shared unverified
globals.SetGlobal2Angle = write
---@api shared exact
globals.SetGlobalBool = write
---@api shared unverified
globals.SetGlobal2Bool = write
---@api shared unverified
globals.SetGlobalEntity = write
---@api shared unverified
globals.SetGlobal2Entity = write
---@api shared exact
globals.SetGlobalFloat = write
---@api shared unverified
globals.SetGlobal2Float = write
---@api shared exact
globals.SetGlobalInt = write
---@api shared unverified
globals.SetGlobal2Int = write
---@api shared exact
globals.SetGlobalString = write
---@api shared unverified
globals.SetGlobal2String = write
---@api shared unverified
globals.SetGlobalVector = write
---@api shared unverified
globals.SetGlobal2Vector = write
---@api shared unverified
globals.SetGlobalVar = write
---@api shared unverified
globals.SetGlobal2Var = write

return globals
