-- What `ParticleEmitter` makes.

local check = require("runtime.arguments").check
local native = require("runtime.native")
local particles = require("engine.entities.particles")

local Vector = native.Vector

---@class (partial) CLuaEmitter
local CLuaEmitter = {}

---@param emitter CLuaEmitter
---@return EmitterState
local function stateOf(emitter) return particles.emitters[emitter] or error("Tried to use a NULL CLuaEmitter!", 3) end

---@param state EmitterState
---@return ParticleState[]
local function particlesOf(state)
	return particles.from(function(emitter) return emitter == state end)
end

---@api client exact
---@param material IMaterial|string
---@param position Vector
---@return CLuaParticle
function CLuaEmitter:Add(material, position)
	if stateOf(self).isFinished then error("Tried to use a NULL CLuaEmitter!", 2) end
	return particles.add(stateOf(self), particles.toMaterial(material), check(position, "Vector", 2, "Add"))
end

---@api client exact
function CLuaEmitter:Finish() stateOf(self).isFinished = true end

---@api client exact
---@return boolean
function CLuaEmitter:IsValid() return not stateOf(self).isFinished end

---@api client unverified
---@return boolean
function CLuaEmitter:Is3D() return stateOf(self).is3D end

---@api client unverified
---@return Vector
function CLuaEmitter:GetPos() return Vector(stateOf(self).position) end

---@api client unverified
---@param position Vector
function CLuaEmitter:SetPos(position) stateOf(self).position = Vector(check(position, "Vector", 1, "SetPos")) end

---@api client exact
---@param isHidden boolean
function CLuaEmitter:SetNoDraw(isHidden) stateOf(self).isHidden = isHidden and true or false end

---@api client exact
---@return integer
function CLuaEmitter:GetNumActiveParticles() return #particlesOf(stateOf(self)) end

---@api client exact
function CLuaEmitter:Draw() particles.drawFarToNear(particlesOf(stateOf(self))) end

---@api client approximate No particle is culled or faded.
function CLuaEmitter:SetBBox() end

---@api client approximate No particle is culled or faded.
function CLuaEmitter:SetParticleCullRadius() end

---@api client approximate No particle is culled or faded.
function CLuaEmitter:SetNearClip() end

return CLuaEmitter
