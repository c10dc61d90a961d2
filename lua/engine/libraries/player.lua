-- `player`. There is one.

local handles = require("engine.entities.handles")
local world = require("engine.world.entities")

---@class (partial) PlayerLibrary
local player = {}

---@api shared exact
---@return Player[]
function player.GetAll() return { handles.entityOf(world.player) } end
---@api shared unverified
player.GetHumans = player.GetAll

---@api shared unverified
---@param index integer
---@return Player
function player.GetByID(index) return handles.entityOf(index == 1 and world.player or nil) end

---@api shared approximate Always 1.
---@return integer
function player.GetCount() return 1 end

---@api shared approximate Always empty.
---@return any[]
function player.GetBots() return {} end

return player
