-- The game's additions to players.

local check = require("standard.arguments").check

---@class (partial) Player
local Player = FindMetaTable("Player")

---@api shared exact
Player.Name = Player.Nick
---@api shared exact
Player.GetName = Player.Nick

---@api shared approximate Hits the stage and the bounding boxes of solid entities, but not the player.
---@return TraceResult
function Player:GetEyeTrace() return util.TraceLine(util.GetPlayerTrace(self)) end
---@api shared approximate Hits the stage and the bounding boxes of solid entities, but not the player.
Player.GetEyeTraceNoCursor = Player.GetEyeTrace

---The player is the server's host.
---@api shared exact
---@return string
function Player:GetUserGroup() return self:GetNWString("UserGroup", "superadmin") end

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

---@api shared approximate Always the default.
---@param _ string
---@param default? any
---@return any
function Player:GetPData(_, default) return default end

---@api shared approximate Nothing is stored.
function Player:SetPData() end

---@api shared approximate Nothing is stored.
function Player:RemovePData() end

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

return Player
