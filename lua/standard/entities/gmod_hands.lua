-- The arms that hold a view model. The gamemode draws them after it.

local scripted_ents = require("standard.libraries.scripted_ents")
require("standard.entities.base_anim")

local ENT = { Type = "anim", RenderGroup = RENDERGROUP_OTHER }

---@param self Entity
---@return Vector?
function ENT.GetPlayerColor(self)
	local owner = self:GetOwner() --[[@as Player]]
	return owner:IsPlayer() and owner:GetPlayerColor() or nil
end

scripted_ents.Register(ENT, "gmod_hands")

return ENT
