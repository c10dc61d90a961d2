-- `gmod`.

local realm = require("engine.realm")

---@class (partial) GmodLibrary
local gmod = {}

---@api shared exact
---@return ScriptedClass
function gmod.GetGamemode() return realm.globals.GAMEMODE end

return gmod
