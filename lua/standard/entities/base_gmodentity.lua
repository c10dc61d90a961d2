-- The base of the sandbox's entities.

local scripted_ents = require("standard.libraries.scripted_ents")
require("standard.entities.base_anim")

---@class BaseGmodEntity: BaseAnim
local ENT = { Base = "base_anim" }

---@api shared approximate Always false.
---@return boolean
function ENT:BeingLookedAtByLocalPlayer() return false end

---@api shared approximate Stored in the realm that sets it, and not shown.
---@param text string
function ENT:SetOverlayText(text) self.overlayText = text end

---@api shared unverified
---@return string?
function ENT:GetOverlayText() return self.overlayText end

---@api shared approximate Stored in the realm that sets it.
---@param founder Player
function ENT:SetPlayer(founder) self.founder = founder end

---@api shared unverified
---@return Player?
function ENT:GetPlayer() return self.founder end

scripted_ents.Register(ENT, "base_gmodentity")

return ENT
