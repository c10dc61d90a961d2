-- The game's additions to players.

local check = require("standard.arguments").check
local hook = require("standard.libraries.hook")
require("standard.entities.gmod_hands")

---@class (partial) Player
local Player = FindMetaTable("Player")

---@api shared exact
Player.Name = Player.Nick
---@api shared exact
Player.GetName = Player.Nick

---@api shared approximate Hits the stage and the bounding boxes of solid entities, but not the local player.
---@return TraceResult
function Player:GetEyeTrace() return util.TraceLine(util.GetPlayerTrace(self)) end
---@api shared approximate Hits the stage and the bounding boxes of solid entities, but not the local player.
Player.GetEyeTraceNoCursor = Player.GetEyeTrace

---The local player is the server's host.
---@api shared exact
---@return string
function Player:GetUserGroup()
	return self:GetNWString("UserGroup", self:IsListenServerHost() and "superadmin" or "user")
end

---@api server (client too) exact
---@param name string
function Player:SetUserGroup(name) self:SetNWString("UserGroup", check(name, "string", 1, "SetUserGroup")) end

---@api shared exact
---@param name string
---@return boolean
function Player:IsUserGroup(name) return self:GetUserGroup() == name end

---@api shared exact
---@return boolean
function Player:IsSuperAdmin() return self:IsUserGroup("superadmin") end

---@api shared exact
---@return boolean
function Player:IsAdmin() return self:IsSuperAdmin() or self:IsUserGroup("admin") end

---@api shared unverified
---@return boolean
function Player:IsFrozen() return self:IsFlagSet(FL_FROZEN) end

---@api server (client too) unverified
---@param isFrozen boolean
function Player:Freeze(isFrozen)
	if isFrozen then
		self:AddFlags(FL_FROZEN)
	else
		self:RemoveFlags(FL_FROZEN)
	end
end

---@api shared unverified
---@return boolean
function Player:HasGodMode() return self:IsFlagSet(FL_GODMODE) end

---@api shared unverified
---@return boolean
function Player:CanUseFlashlight() return self.m_bFlashlight ~= false end

---@api shared unverified
---@param isAllowed boolean
function Player:AllowFlashlight(isAllowed) self.m_bFlashlight = isAllowed and true or false end

---@api shared approximate Always true.
---@return boolean
function Player:CheckLimit() return true end

---@api shared approximate Always 0.
---@return integer
function Player:GetCount() return 0 end

---@api shared approximate Always nil.
function Player:GetTool() end

---@api server (client too) inert
function Player:AddCleanup() end

---@api shared approximate `GetCount` stays 0.
function Player:AddCount() end

---@api shared exact
---@param name string
---@param default? any
---@return any
function Player:GetPData(name, default) return util.GetPData(self:SteamID64(), name, default) end

---@api shared exact
---@param name string
---@param value any
function Player:SetPData(name, value) util.SetPData(self:SteamID64(), name, value) end

---@api shared exact
---@param name string
function Player:RemovePData(name) util.RemovePData(self:SteamID64(), name) end

if CLIENT then return Player end

---@api server exact
function Player:GodEnable() self:AddFlags(FL_GODMODE) end

---@api server unverified
function Player:GodDisable() self:RemoveFlags(FL_GODMODE) end

---@api server unverified
function Player:SwitchToDefaultWeapon() self:SelectWeapon(self:GetInfo("cl_defaultweapon")) end

---@api server unverified
function Player:SetupHands()
	if IsValid(self:GetHands()) then self:GetHands():Remove() end
	local hands = ents.Create("gmod_hands")
	self:SetHands(hands)
	hands:SetOwner(self)
	---@api hook GM:PlayerSetHandsModel server unverified
	hook.Run("PlayerSetHandsModel", self, hands)
	hands:SetParent(self:GetViewModel())
	hands:AddEffects(EF_BONEMERGE)
	hands:Spawn()
end

return Player
