-- The base gamemode on the server: spawning, damage, death and chat.

local GM = require("standard.gamemodes.base.shared")
local hook = require("standard.libraries.hook")
local player_manager = require("standard.libraries.player_manager")

if CLIENT then return {} end

local RESPAWN_DELAY = 2
-- Armour takes four fifths of a blow.
local SHARE_THROUGH_ARMOR = 0.2
local IGNORES_ARMOR = bit.bor(DMG_FALL, DMG_DROWN, DMG_POISON, DMG_RADIATION)

---@api server approximate There is no menu of teams.
---@param _ ScriptedClass
---@param ply Player
function GM.PlayerInitialSpawn(_, ply) ply:SetTeam(TEAM_UNASSIGNED) end

---@api server unverified
---@param _ ScriptedClass
---@param ply Player
---@param isTransition? boolean
function GM.PlayerSpawn(_, ply, isTransition)
	ply:UnSpectate()
	player_manager.OnPlayerSpawn(ply, isTransition)
	player_manager.RunClass(ply, "Spawn")
	---@api hook GM:PlayerLoadout server exact
	if not isTransition then hook.Run("PlayerLoadout", ply) end
	---@api hook GM:PlayerSetModel server exact
	hook.Run("PlayerSetModel", ply)
end

---@api server unverified
---@param _ ScriptedClass
---@param ply Player
function GM.PlayerSpawnAsSpectator(_, ply)
	ply:StripWeapons()
	ply:SetTeam(TEAM_SPECTATOR)
	ply:Spectate(OBS_MODE_ROAMING)
end

---@api server approximate Always the first spawn point.
---@return Entity?
function GM.PlayerSelectSpawn() return ents.FindByClass("info_player_start")[1] end

---@api server unverified
---@param _ ScriptedClass
---@param ply Player
function GM.PlayerLoadout(_, ply) player_manager.RunClass(ply, "Loadout") end

---@api server unverified
---@param _ ScriptedClass
---@param ply Player
function GM.PlayerSetModel(_, ply) player_manager.RunClass(ply, "SetModel") end

---@api server unverified
---@param _ ScriptedClass
---@param ply Player
---@param hands Entity
function GM.PlayerSetHandsModel(_, ply, hands)
	local look = player_manager.RunClass(ply, "GetHandsModel") or player_manager.TranslatePlayerHands("")
	hands:SetModel(look.model)
	hands:SetSkin(look.matchBodySkin and ply:GetSkin() or look.skin or 0)
end

---@api server approximate Always true.
---@return boolean
function GM.PlayerShouldTakeDamage() return true end

---@api server approximate Always true.
---@return boolean
function GM.CanPlayerSuicide() return true end

---@api server approximate Always true.
---@return boolean
function GM.PlayerCanPickupWeapon() return true end

---@api server approximate Always true.
---@return boolean
function GM.PlayerUse() return true end

---@api server unverified
---@param _ ScriptedClass
---@param ply Player
---@return boolean
function GM.PlayerSwitchFlashlight(_, ply) return ply:CanUseFlashlight() end

---@api server unverified
---@param _ ScriptedClass
---@param ply Player
---@param info CTakeDamageInfo
function GM.HandlePlayerArmorReduction(_, ply, info)
	if ply:Armor() <= 0 or info:IsDamageType(IGNORES_ARMOR) then return end
	local absorbed = math.min(info:GetDamage() * (1 - SHARE_THROUGH_ARMOR), ply:Armor())
	ply:SetArmor(math.floor(ply:Armor() - absorbed))
	info:SubtractDamage(absorbed)
end

---@api server unverified
---@param _ ScriptedClass
---@param _player Player
---@param hitGroup integer
---@param info CTakeDamageInfo
function GM.ScalePlayerDamage(_, _player, hitGroup, info)
	local isLimb = hitGroup >= HITGROUP_LEFTARM
	info:ScaleDamage(hitGroup == HITGROUP_HEAD and 2 or isLimb and 0.25 or 1)
end

---@api server unverified
---@param _ ScriptedClass
---@param ply Player
---@param attacker Entity
function GM.DoPlayerDeath(_, ply, attacker)
	ply:AddDeaths(1)
	if attacker:IsPlayer() then
		(attacker --[[@as Player]]):AddFrags(attacker == ply and -1 or 1)
	end
end

---@api server approximate No death notice is sent.
---@param _ ScriptedClass
---@param ply Player
function GM.PlayerDeath(_, ply)
	ply.DeathTime, ply.NextSpawnTime = CurTime(), CurTime() + RESPAWN_DELAY
	player_manager.RunClass(ply, "Death")
end

---@api server unverified
GM.PlayerSilentDeath = GM.PlayerDeath

---@api server unverified
---@param _ ScriptedClass
---@param ply Player
function GM.PlayerDeathThink(_, ply)
	if CurTime() < (ply.NextSpawnTime or 0) then return end
	if ply:IsBot() or ply:KeyPressed(bit.bor(IN_ATTACK, IN_ATTACK2, IN_JUMP)) then ply:Spawn() end
end

---@api server unverified
---@param _ ScriptedClass
---@param _player Player
---@param text string
---@return string
function GM.PlayerSay(_, _player, text) return text end

---@api server unverified
---@param _ ScriptedClass
---@param _text string
---@param isTeam boolean
---@param listener Player
---@param speaker Player
---@return boolean
function GM.PlayerCanSeePlayersChat(_, _text, isTeam, listener, speaker)
	return not isTeam or IsValid(speaker) and listener:Team() == speaker:Team()
end

---@api server inert
function GM.PlayerAuthed() end

---@api server inert
function GM.PlayerDisconnected() end

---@api server inert
function GM.PlayerHurt() end

---@api server inert
function GM.PostPlayerDeath() end

---@api server inert
function GM.EntityTakeDamage() end

---@api server inert
function GM.OnNPCKilled() end

---@api server inert
function GM.WeaponEquip() end

---@api server inert
function GM.ShowHelp() end

---@api server inert
function GM.ShowSpare1() end

---@api server inert
function GM.ShowSpare2() end

---@api server approximate Always 10.
---@return number
function GM.GetFallDamage() return 10 end

return {}
