-- One of the engine's particle systems. None is drawn, so each has finished as soon as it is made.

---@class (partial) CNewParticleEffect
local CNewParticleEffect = {}

---@api client approximate Always false.
---@return boolean
function CNewParticleEffect:IsValid() return false end

---@api client approximate Always true.
---@return boolean
function CNewParticleEffect:IsFinished() return true end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:AddControlPoint() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:Render() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:Restart() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:SetControlPoint() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:SetControlPointEntity() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:SetControlPointForwardVector() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:SetControlPointOrientation() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:SetIsViewModelEffect() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:SetShouldDraw() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:SetSortOrigin() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:StartEmission() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:StopEmission() end

---@api client approximate The engine's particle systems are not drawn.
function CNewParticleEffect:StopEmissionAndDestroyImmediately() end

return CNewParticleEffect
