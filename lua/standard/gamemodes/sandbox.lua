-- The gamemode that runs unless another is named. It has no menus and sets no limits.

local base = require("standard.gamemodes.base.shared")
local gamemode = require("standard.libraries.gamemode")
local notification = require("standard.libraries.notification")
local player_manager = require("standard.libraries.player_manager")
require("standard.gamemodes.base.client")
require("standard.gamemodes.base.server")
require("standard.gamemodes.defaults")

---@api shared value
GM.Name = "Sandbox"
---@api shared value
GM.Folder = "gamemodes/sandbox"
---@api shared value
GM.FolderName = "sandbox"
---@api shared value
GM.IsSandboxDerived = true
---@api shared value
GM.Author = "TEAM GARRY"
---@api shared value
GM.Email = "teamgarry@garrysmod.com"
---@api shared value
GM.Website = "www.garrysmod.com"
---@api shared value
GM.TeamBased = false
---@api shared value
GM.BaseClass = base

if SERVER then
	---@param self ScriptedClass
	---@param ply Player
	---@param isTransition? boolean
	function GM.PlayerSpawn(self, ply, isTransition)
		player_manager.SetPlayerClass(ply, "player_sandbox")
		base.PlayerSpawn(self, ply, isTransition)
	end
else
	---@api client approximate No tip is shown.
	function AddWorldTip() end

	---@api client exact
	---@param _ ScriptedClass
	---@param text string
	---@param kind integer
	---@param seconds number
	function GM.AddNotify(_, text, kind, seconds) notification.AddLegacy(text, kind, seconds) end
end

gamemode.Register(base, "base", "")
gamemode.Register(GM, "sandbox", "base")

return GM
