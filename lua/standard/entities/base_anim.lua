-- The base of entities that have a model.

local scripted_ents = require("standard.libraries.scripted_ents")
require("standard.entities.base_entity")

---@class BaseAnim: BaseEntity
local ENT = { Base = "base_entity" }

if CLIENT then
	---@param flags? integer
	function ENT:Draw(flags) self:DrawModel(flags) end

	---@param flags? integer
	function ENT:DrawTranslucent(flags) self:Draw(flags) end
end

---@api shared unverified
---@param isAutomatic boolean
function ENT:SetAutomaticFrameAdvance(isAutomatic) self.AutomaticFrameAdvance = isAutomatic end

scripted_ents.Register(ENT, "base_anim")

return ENT
