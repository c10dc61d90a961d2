-- `ParticleEmitter`: sprites that move, fade and die by themselves.
local lib, realm = ...

local check, Lerp = lib.check, Lerp
local setMaterial, drawQuadEasy, drawQuad, drawBeam =
	render.SetMaterial, render.DrawQuadEasy, render.DrawQuad, render.DrawBeam
local EMITTER = lib.defineClass(realm.metatables, "CLuaEmitter")
local PARTICLE = lib.defineClass(realm.metatables, "CLuaParticle")
local emitters, particles = setmetatable({}, { __mode = "k" }), setmetatable({}, { __mode = "k" })
-- Every living particle, oldest first.
local living = lib.remember({}, 1)

local DEFAULTS = {
	AirResistance = 0, Bounce = 0, LifeTime = 0, DieTime = 0, Roll = 0, RollDelta = 0, NextThink = 0,
	StartAlpha = 255, EndAlpha = 255, StartSize = 10, EndSize = 10, StartLength = 0, EndLength = 0,
	Pos = Vector(), Velocity = Vector(), Gravity = Vector(), Angles = Angle(), AngleVelocity = Angle(),
}
local INHERITS_DEFAULTS = { __index = DEFAULTS }
for name, default in pairs(DEFAULTS) do
	PARTICLE["Get" .. name] = function(self) return realm.unpack(particles[self][name]) end
	PARTICLE["Set" .. name] = function(self, value)
		particles[self][name] = realm.pack(check(value, type(default), 1, "Set" .. name))
	end
end
PARTICLE.GetNextThink = nil
for _, name in ipairs({ "Collide", "CollideCallback", "ThinkFunction" }) do
	PARTICLE["Set" .. name] = function(self, value) particles[self][name] = value end
end
lib.approximate("CLuaParticle:", "SetAirResistance", "Speed decays at a rate of a hundredth of this, each second.")
lib.fixed(realm, "CLuaParticle:", "SetLighting SetVelocityScale", nil, "Has no effect on the picture.")

---@param r number
---@param g number
---@param b number
function PARTICLE:SetColor(r, g, b)
	particles[self].color = { tonumber(r) or 255, tonumber(g) or 255, tonumber(b) or 255 }
end

---@return number
---@return number
---@return number
function PARTICLE:GetColor() return unpack(particles[self].color) end

local function toMaterial(material)
	return isstring(material) and lib.native.Material(material) or check(material, "IMaterial", 1, "SetMaterial")
end

---@param material IMaterial|string
function PARTICLE:SetMaterial(material) particles[self].material = toMaterial(material) end

---@return IMaterial
function PARTICLE:GetMaterial() return particles[self].material end

---@param position Vector
---@param is3D? boolean
---@return CLuaEmitter
function realm.globals.ParticleEmitter(position, is3D)
	local emitter = lib.newObject(EMITTER)
	emitters[emitter] = { position = Vector(check(position, "Vector", 1, "ParticleEmitter")), is3D = tobool(is3D) }
	return emitter
end
lib.approximate("", "ParticleEmitter", "Particles are unlit, and drawn after all translucent entities.")

---@param material IMaterial|string
---@param position Vector
---@return CLuaParticle
function EMITTER:Add(material, position)
	if not self:IsValid() then error("Tried to use a NULL CLuaEmitter!", 2) end
	local handle = lib.newObject(PARTICLE)
	particles[handle] = setmetatable({
		emitter = emitters[self],
		material = toMaterial(material),
		color = { 255, 255, 255 },
		Pos = Vector(check(position, "Vector", 2, "Add")),
	}, INHERITS_DEFAULTS)
	living[#living + 1] = handle
	return handle
end

function EMITTER:Finish() emitters[self].isFinished = true end

---@return boolean
function EMITTER:IsValid() return not emitters[self].isFinished end

---@return boolean
function EMITTER:Is3D() return emitters[self].is3D end

---@return Vector
function EMITTER:GetPos() return Vector(emitters[self].position) end

---@param position Vector
function EMITTER:SetPos(position) emitters[self].position = Vector(check(position, "Vector", 1, "SetPos")) end

---@param isHidden boolean
function EMITTER:SetNoDraw(isHidden) emitters[self].isHidden = isHidden end
lib.fixed(realm, "CLuaEmitter:", "SetBBox SetParticleCullRadius SetNearClip", nil, "No particle is culled or faded.")

local function particlesOf(test)
	local found = {}
	for _, handle in ipairs(living) do
		if test(particles[handle].emitter) then found[#found + 1] = particles[handle] end
	end
	return found
end

---@return integer
function EMITTER:GetNumActiveParticles()
	return #particlesOf(function(emitter) return emitter == emitters[self] end)
end

local function drawParticle(particle)
	local age = particle.DieTime > 0 and particle.LifeTime / particle.DieTime or 0
	local size = Lerp(age, particle.StartSize, particle.EndSize)
	local length = Lerp(age, particle.StartLength, particle.EndLength)
	local r, g, b = unpack(particle.color)
	local centre, color = particle.Pos, Color(r, g, b, Lerp(age, particle.StartAlpha, particle.EndAlpha))
	setMaterial(particle.material)
	-- A size is measured from the centre to an edge.
	if particle.emitter.is3D then
		local right, up = particle.Angles:Right() * size, particle.Angles:Up() * size
		drawQuad(centre + right + up, centre - right + up, centre - right - up, centre + right - up, color)
	elseif length > 0 then
		drawBeam(centre, centre + particle.Velocity:GetNormalized() * length, size, 0, 1, color)
	else
		drawQuadEasy(centre, -EyeVector(), 2 * size, 2 * size, color, 180 + math.deg(particle.Roll))
	end
end

local function drawFarToNear(queue)
	local forward, depths, order = EyeVector(), {}, {}
	for index, particle in ipairs(queue) do
		depths[index], order[index] = particle.Pos:Dot(forward), index
	end
	table.sort(order, function(a, b) return depths[a] > depths[b] or depths[a] == depths[b] and a < b end)
	for _, index in ipairs(order) do
		drawParticle(queue[index])
	end
end

function EMITTER:Draw()
	drawFarToNear(particlesOf(function(emitter) return emitter == emitters[self] end))
end

function realm.drawParticles()
	if living[1] then lib.protect(drawFarToNear, particlesOf(function(emitter) return not emitter.isHidden end)) end
end

local function move(handle, particle, seconds)
	local velocity = (particle.Velocity + particle.Gravity * seconds) * math.exp(-particle.AirResistance / 100 * seconds)
	local target = particle.Pos + velocity * seconds
	local trace = particle.Collide
		and util.TraceLine({ start = particle.Pos, endpos = target, mask = MASK_SOLID_BRUSHONLY })
	local hasHit = trace and trace.Hit and not trace.StartSolid
	if hasHit then
		target = trace.HitPos + trace.HitNormal / 32
		velocity = (velocity - trace.HitNormal * 2 * velocity:Dot(trace.HitNormal)) * particle.Bounce
	end
	particle.Pos, particle.Velocity = target, velocity
	particle.Roll = particle.Roll + particle.RollDelta * seconds
	particle.Angles = particle.Angles + particle.AngleVelocity * seconds
	if hasHit and particle.CollideCallback then particle.CollideCallback(handle, trace.HitPos, trace.HitNormal) end
	if particle.ThinkFunction and particle.NextThink <= CurTime() then particle.ThinkFunction(handle) end
end

---Ages and moves every particle by one frame.
function realm.stepParticles()
	local seconds, kept = FrameTime(), 0
	-- Callbacks may add particles, which wait for the next frame.
	for index = 1, #living do
		local particle = particles[living[index]]
		particle.LifeTime = particle.LifeTime + seconds
		lib.protect(move, living[index], particle, seconds)
	end
	for index = 1, #living do
		local handle = living[index]
		living[index] = nil
		if particles[handle].LifeTime < particles[handle].DieTime then
			kept = kept + 1
			living[kept] = handle
		end
	end
end
