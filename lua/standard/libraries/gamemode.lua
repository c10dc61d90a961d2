-- `gamemode`.

local hook = require("standard.libraries.hook")

---@class (partial) GamemodeLibrary
local gamemode = {}
_G.gamemode = gamemode

---@api shared exact
---@param event string
---@param ... any
---@return any ...
function gamemode.Call(event, ...) return hook.Run(event, ...) end

return gamemode
