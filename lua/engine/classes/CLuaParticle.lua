-- One particle of an emitter.

local check = require("runtime.arguments").check
local native = require("runtime.native")
local particles = require("engine.entities.particles")

local Angle, Vector = native.Angle, native.Vector

---@class (partial) CLuaParticle
local CLuaParticle = {}

---@param particle CLuaParticle
---@return ParticleState
local function stateOf(particle) return particles.states[particle] or error("Tried to use a NULL CLuaParticle!", 3) end

---@api client exact
---@return Vector
function CLuaParticle:GetPos() return Vector(stateOf(self).position) end

---@api client unverified
---@param position Vector
function CLuaParticle:SetPos(position) stateOf(self).position = Vector(check(position, "Vector", 1, "SetPos")) end

---@api client exact
---@return Vector
function CLuaParticle:GetVelocity() return Vector(stateOf(self).velocity) end

---@api client exact
---@param velocity Vector
function CLuaParticle:SetVelocity(velocity)
	stateOf(self).velocity = Vector(check(velocity, "Vector", 1, "SetVelocity"))
end

---@api client unverified
---@return Vector
function CLuaParticle:GetGravity() return Vector(stateOf(self).gravity) end

---@api client unverified
---@param gravity Vector
function CLuaParticle:SetGravity(gravity) stateOf(self).gravity = Vector(check(gravity, "Vector", 1, "SetGravity")) end

---@api client unverified
---@return Angle
function CLuaParticle:GetAngles() return Angle(stateOf(self).angles) end

---@api client exact
---@param angles Angle
function CLuaParticle:SetAngles(angles) stateOf(self).angles = Angle(check(angles, "Angle", 1, "SetAngles")) end

---@api client unverified
---@return Angle
function CLuaParticle:GetAngleVelocity() return Angle(stateOf(self).angleVelocity) end

---@api client unverified
---@param angleVelocity Angle
function CLuaParticle:SetAngleVelocity(angleVelocity)
	stateOf(self).angleVelocity = Angle(check(angleVelocity, "Angle", 1, "SetAngleVelocity"))
end

---@api client unverified
---@return number
function CLuaParticle:GetAirResistance() return stateOf(self).airResistance end

---@api client approximate Speed decays at a rate of a hundredth of this, each second.
---@param airResistance number
function CLuaParticle:SetAirResistance(airResistance)
	stateOf(self).airResistance = check(airResistance, "number", 1, "SetAirResistance")
end

---@api client unverified
---@return number
function CLuaParticle:GetBounce() return stateOf(self).bounce end

---@api client exact
---@param bounce number
function CLuaParticle:SetBounce(bounce) stateOf(self).bounce = check(bounce, "number", 1, "SetBounce") end

---@api client exact
---@return number
function CLuaParticle:GetLifeTime() return stateOf(self).lifeTime end

---@api client exact
---@param lifeTime number
function CLuaParticle:SetLifeTime(lifeTime) stateOf(self).lifeTime = check(lifeTime, "number", 1, "SetLifeTime") end

---@api client exact
---@return number
function CLuaParticle:GetDieTime() return stateOf(self).dieTime end

---@api client exact
---@param dieTime number
function CLuaParticle:SetDieTime(dieTime) stateOf(self).dieTime = check(dieTime, "number", 1, "SetDieTime") end

---@api client unverified
---@return number
function CLuaParticle:GetRoll() return stateOf(self).roll end

---@api client exact
---@param roll number
function CLuaParticle:SetRoll(roll) stateOf(self).roll = check(roll, "number", 1, "SetRoll") end

---@api client unverified
---@return number
function CLuaParticle:GetRollDelta() return stateOf(self).rollDelta end

---@api client unverified
---@param rollDelta number
function CLuaParticle:SetRollDelta(rollDelta)
	stateOf(self).rollDelta = check(rollDelta, "number", 1, "SetRollDelta")
end

---@api client unverified
---@return number
function CLuaParticle:GetStartLength() return stateOf(self).startLength end

---@api client unverified
---@param startLength number
function CLuaParticle:SetStartLength(startLength)
	stateOf(self).startLength = check(startLength, "number", 1, "SetStartLength")
end

---@api client unverified
---@return number
function CLuaParticle:GetEndLength() return stateOf(self).endLength end

---@api client unverified
---@param endLength number
function CLuaParticle:SetEndLength(endLength)
	stateOf(self).endLength = check(endLength, "number", 1, "SetEndLength")
end

---@api client unverified
---@return number
function CLuaParticle:GetStartAlpha() return stateOf(self).startAlpha end

---@api client exact
---@param startAlpha number
function CLuaParticle:SetStartAlpha(startAlpha)
	stateOf(self).startAlpha = check(startAlpha, "number", 1, "SetStartAlpha")
end

---@api client unverified
---@return number
function CLuaParticle:GetEndAlpha() return stateOf(self).endAlpha end

---@api client exact
---@param endAlpha number
function CLuaParticle:SetEndAlpha(endAlpha) stateOf(self).endAlpha = check(endAlpha, "number", 1, "SetEndAlpha") end

---@api client unverified
---@return number
function CLuaParticle:GetStartSize() return stateOf(self).startSize end

---@api client exact
---@param startSize number
function CLuaParticle:SetStartSize(startSize)
	stateOf(self).startSize = check(startSize, "number", 1, "SetStartSize")
end

---@api client unverified
---@return number
function CLuaParticle:GetEndSize() return stateOf(self).endSize end

---@api client exact
---@param endSize number
function CLuaParticle:SetEndSize(endSize) stateOf(self).endSize = check(endSize, "number", 1, "SetEndSize") end

---@api client unverified
---@return number
---@return number
---@return number
function CLuaParticle:GetColor() return unpack(stateOf(self).color) end

---@api client exact
---@param r number
---@param g number
---@param b number
function CLuaParticle:SetColor(r, g, b)
	stateOf(self).color = { tonumber(r) or 255, tonumber(g) or 255, tonumber(b) or 255 }
end

---@api client unverified
---@return IMaterial
function CLuaParticle:GetMaterial() return stateOf(self).material end

---@api client unverified
---@param material IMaterial|string
function CLuaParticle:SetMaterial(material) stateOf(self).material = particles.toMaterial(material) end

---@api client exact
---@param collides boolean
function CLuaParticle:SetCollide(collides) stateOf(self).collides = collides and true or false end

---@api client exact
---@param callback? fun(particle: CLuaParticle, position: Vector, normal: Vector)
function CLuaParticle:SetCollideCallback(callback) stateOf(self).onCollide = callback end

---@api client unverified
---@param think? fun(particle: CLuaParticle)
function CLuaParticle:SetThinkFunction(think) stateOf(self).think = think end

---@api client unverified
---@param nextThink number
function CLuaParticle:SetNextThink(nextThink)
	stateOf(self).nextThink = check(nextThink, "number", 1, "SetNextThink")
end

---@api client approximate Has no effect on the picture.
function CLuaParticle:SetLighting() end

---@api client approximate Has no effect on the picture.
function CLuaParticle:SetVelocityScale() end

return CLuaParticle
