-- The base gamemode, from which every other derives: what both realms have.

local player_manager = require("standard.libraries.player_manager")
require("standard.gamemodes.player_classes")

---@type ScriptedClass
local GM = {
	Name = "Base Gamemode",
	Author = "Garry Newman",
	TeamBased = false,
	Folder = "gamemodes/base",
	FolderName = "base",
}

---@api shared value
DEATH_NOTICE_FRIENDLY_VICTIM = 1
---@api shared value
DEATH_NOTICE_FRIENDLY_ATTACKER = 2

---@api shared inert
function GM.Think() end

---@api shared inert
function GM.Tick() end

---@api shared inert
function GM.Initialize() end

---@api shared inert
function GM.InitPostEntity() end

---@api shared inert
function GM.CreateTeams() end

---@api shared inert
function GM.ShutDown() end

---@api shared inert
function GM.KeyPress() end

---@api shared inert
function GM.KeyRelease() end

---@api shared inert
function GM.PlayerConnect() end

---@api shared inert
function GM.EntityRemoved() end

---@api shared inert
function GM.OnEntityCreated() end

---@api shared inert
function GM.PlayerPostThink() end

---@api shared inert
function GM.UpdateAnimation() end

---@api shared unverified
---@param self ScriptedClass
---@return string
function GM.GetGameDescription(self) return self.Name end

---@api shared unverified
---@param _ ScriptedClass
---@param ply Player
---@param walk number
---@param run number
function GM.SetPlayerSpeed(_, ply, walk, run)
	ply:SetWalkSpeed(walk)
	ply:SetRunSpeed(run)
end

---@api shared unverified
---@param _ ScriptedClass
---@param ply Player
---@param wantsNoclip boolean
---@return boolean
function GM.PlayerNoClip(_, ply, wantsNoclip) return not wantsNoclip or game.SinglePlayer() and ply:Alive() end

---@api shared unverified
---@param _ ScriptedClass
---@param ply Player
---@param movement CMoveData
---@param command CUserCmd
---@return any
function GM.SetupMove(_, ply, movement, command) return player_manager.RunClass(ply, "StartMove", movement, command) end

---@api shared unverified
---@param _ ScriptedClass
---@param ply Player
---@param movement CMoveData
---@return any
function GM.Move(_, ply, movement) return player_manager.RunClass(ply, "Move", movement) end

---@api shared unverified
---@param _ ScriptedClass
---@param ply Player
---@param movement CMoveData
---@return any
function GM.FinishMove(_, ply, movement) return player_manager.RunClass(ply, "FinishMove", movement) end

---@api shared approximate A player always stands.
---@return integer
---@return integer
function GM.CalcMainActivity() return ACT_MP_STAND_IDLE, -1 end

---@api shared approximate Of an unarmed player, only standing is translated.
---@param _ ScriptedClass
---@param ply Player
---@param activity integer
---@return integer
function GM.TranslateActivity(_, ply, activity)
	local translated = ply:TranslateWeaponActivity(activity)
	return translated == ACT_MP_STAND_IDLE and ACT_HL2MP_IDLE or translated
end

---@api shared approximate It also makes the hands, which the game makes at each spawn.
---@param _ ScriptedClass
---@param viewModel Entity
---@param old string
---@param new string
function GM.OnViewModelChanged(_, viewModel, old, new)
	local owner = viewModel:GetOwner() --[[@as Player]]
	if SERVER and not IsValid(owner:GetHands()) then owner:SetupHands() end
	player_manager.RunClass(owner, "ViewModelChanged", viewModel, old, new)
end

---@api shared unverified
---@param _ ScriptedClass
---@param _ply Player
---@param entity Entity
---@return Entity
function GM.FindUseEntity(_, _ply, entity) return entity end

---@api shared approximate Always 350, as for a player who runs.
---@return number
function GM.PlayerStepSoundTime() return 350 end

return GM
