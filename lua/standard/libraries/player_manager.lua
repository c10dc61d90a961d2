-- `player_manager`.

---@class (partial) PlayerManagerLibrary
local player_manager = {}
_G.player_manager = player_manager

---@api shared approximate The model is not kept.
function player_manager.AddValidModel() end

---@api shared approximate The model is not kept.
function player_manager.AddValidHands() end

---@api shared approximate Always empty.
---@return any[]
function player_manager.AllValidModels() return {} end

---@api shared approximate Player classes do not run.
function player_manager.RegisterClass() end

---@api shared approximate Player classes do not run.
function player_manager.RunClass() end

---@api shared approximate Player classes do not run.
function player_manager.SetPlayerClass() end

---@api shared approximate Always "player_sandbox".
---@return string
function player_manager.GetPlayerClass() return "player_sandbox" end

return player_manager
