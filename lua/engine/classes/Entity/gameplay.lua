-- What an entity does in a running game: sound, fire, touch and the like. None of it is simulated.

local handles = require("engine.entities.handles")
local metatables = require("engine.metatables")
local world = require("engine.world.entities")

---@class (partial) Entity
local Entity = {}

---@api shared approximate Always false.
---@return boolean
function Entity:IsDormant() return false end

---@api shared approximate Always false.
---@return boolean
function Entity:IsOnFire() return false end

---@api shared approximate Always false.
---@return boolean
function Entity:IsRagdoll() return false end

---@api server (client too) approximate Always false.
---@return boolean
function Entity:IsConstraint() return false end

---@api server (client too) approximate Always false.
---@return boolean
function Entity:IsPlayerHolding() return false end

---@api shared approximate Always false.
---@return boolean
function Entity:CreatedByMap() return false end

---@api shared approximate Always true.
---@return boolean
function Entity:IsOnGround() return true end

---@api shared approximate Always true.
---@return boolean
function Entity:OnGround() return true end

---@api server (client too) approximate Always true.
---@return boolean
function Entity:IsInWorld() return true end

---@api shared approximate Always 0.
---@return integer
function Entity:WaterLevel() return 0 end

---@api shared approximate Always -1.
---@return integer
function Entity:MapCreationID() return -1 end

---@api shared approximate Always the world.
---@return Entity
function Entity:GetGroundEntity() return handles.entityOf(world.worldspawn) end

---@api shared approximate The ground is always the world.
function Entity:SetGroundEntity() end

---@api server (client too) approximate Nothing is touched.
function Entity:SetTrigger() end

---@api shared approximate Nothing is touched.
function Entity:UseTriggerBounds() end

---@api server (client too) approximate Physics is not simulated.
function Entity:TakePhysicsDamage() end

---@api server (client too) approximate The engine's own effects are not drawn.
function Entity:SetBloodColor() end

---@api server (client too) approximate The engine's own effects are not drawn.
function Entity:Ignite() end

---@api server (client too) approximate The engine's own effects are not drawn.
function Entity:Extinguish() end

---@api shared approximate The engine's own effects are not drawn.
function Entity:MuzzleFlash() end

---@api shared approximate The engine's own effects are not drawn.
function Entity:SetSpawnEffect() end

---@api server (client too) approximate The client always knows every entity.
function Entity:SetPreventTransmit() end

---@api shared approximate The engine's internal variables do not exist.
function Entity:SetSaveValue() end

---@api shared approximate The engine's internal variables do not exist.
function Entity:GetInternalVariable() end

---@api shared approximate There are no ragdolls.
function Entity:SetShouldServerRagdoll() end

---@api shared approximate Does not fit an entity's collisions to its scale.
function Entity:Activate() end

---@api shared inert
function Entity:EmitSound() end

---@api shared inert
function Entity:StopSound() end

---@api shared approximate Plays nothing, and returns no id.
function Entity:StartLoopingSound() end

---@api shared inert
function Entity:StopLoopingSound() end

---@api shared inert
function Entity:SetTransmitWithParent() end

---@api client (server too) inert
function Entity:SetPredictable() end

---@api server (client too) inert
function Entity:SetLagCompensated() end

---@api server (client too) inert
function Entity:SetLightingOriginEntity() end

---@api shared inert
function Entity:SetPersistent() end

---@api shared approximate Traces use the collision bounds alone.
function Entity:SetSurroundingBounds() end

---@api shared approximate Traces use the collision bounds alone.
function Entity:SetSurroundingBoundsType() end

---@api server (client too) approximate Returns no count: nothing breaks into gibs.
function Entity:PrecacheGibs() end

---@api shared approximate The engine's decals and particle systems are not drawn.
function Entity:RemoveAllDecals() end

---@api shared approximate The engine's decals and particle systems are not drawn.
function Entity:StopParticles() end

---@api client (server too) approximate The engine's decals and particle systems are not drawn.
function Entity:StopParticleEmission() end

---@api client (server too) approximate The engine's decals and particle systems are not drawn.
function Entity:StopParticlesNamed() end

---@api client (server too) approximate The engine's decals and particle systems are not drawn.
function Entity:StopAndDestroyParticles() end

---@api shared approximate Always false.
---@return boolean
function Entity:GetPersistent() return false end

---@api shared approximate Always false.
---@return boolean
function Entity:GetSpawnEffect() return false end

---@api shared approximate Always NULL.
---@return Entity
function Entity:GetRagdollOwner() return handles.NULL end

---@api server approximate Always NULL.
---@return Entity
function Entity:GetPhysicsAttacker() return handles.NULL end

---@api shared approximate Always empty: the engine's internal variables do not exist.
---@return table<string, any>
function Entity:GetSaveTable() return {} end

---@api server approximate Always empty: the engine's internal variables do not exist.
---@return table<string, any>
function Entity:GetKeyValues() return {} end

---@api server approximate Always true.
---@return boolean
function Entity:TestPVS() return true end

---@api shared approximate Always 0.
---@return integer
function Entity:GetBloodColor() return 0 end

---@api client approximate The engine's particle systems are not drawn.
---@return CNewParticleEffect
function Entity:CreateParticleEffect() return metatables.newObject("CNewParticleEffect") end

---@api shared approximate Always 1.
---@return number
function Entity:GetGravity() return 1 end

---@api shared approximate Always 1.
---@return number
function Entity:GetFriction() return 1 end

---@api shared approximate Always 1.
---@return number
function Entity:GetElasticity() return 1 end

---@api shared approximate The engine's own effects are not drawn.
function Entity:GibBreakClient() end

---@api shared approximate The engine's own effects are not drawn.
function Entity:GibBreakServer() end

---@api client approximate The engine's own effects are not drawn.
function Entity:SnatchModelInstance() end

return Entity
