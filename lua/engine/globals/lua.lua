-- Lua's own globals, as far as scripts get them.

local order = require("runtime.order")
local realm = require("engine.realm")
local sandbox = require("runtime.sandbox")

local globals = {}

---@api shared value
globals._G = realm.globals
---@api shared value
globals._VERSION = _VERSION
---@api shared exact
globals.assert = assert
---@api shared exact
globals.collectgarbage = collectgarbage
---@api shared exact
globals.error = error
---@api shared unverified
globals.gcinfo = gcinfo
---@api shared exact
globals.getfenv = sandbox.getfenv
---@api shared exact
globals.getmetatable = getmetatable
---@api shared exact
globals.ipairs = ipairs
---@api shared unverified
globals.newproxy = newproxy
---@api shared approximate Keys come in a fixed order, so that a run can be repeated.
globals.next = order.next
---@api shared approximate Keys come in a fixed order, so that a run can be repeated.
globals.pairs = order.pairs
---@api shared exact
globals.pcall = pcall
---@api shared exact
globals.rawequal = rawequal
---@api shared exact
globals.rawget = rawget
---@api shared exact
globals.rawset = rawset
---@api shared exact
globals.select = select
---@api shared approximate Refuses level 0, and Frisket's own functions.
globals.setfenv = sandbox.setfenv
---@api shared exact
globals.setmetatable = setmetatable
---@api shared exact
globals.tonumber = tonumber
---@api shared exact
globals.tostring = tostring
---@api shared exact
globals.type = type
---@api shared exact
globals.unpack = unpack
---@api shared exact
globals.xpcall = sandbox.xpcall

return globals
