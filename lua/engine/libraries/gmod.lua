-- `gmod`.

local realm = require("engine.realm")

---@class (partial) GmodLibrary
local gmod = {}

---@api shared unverified
---@return ScriptedClass
function gmod.GetGamemode() return realm.globals.GAMEMODE end

return gmod
