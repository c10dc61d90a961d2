-- Sprites that move, fade and die by themselves.

local check = require("runtime.arguments").check
local checkpoint = require("runtime.checkpoint")
local enums = require("engine.enums")
local errors = require("runtime.errors")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local tables = require("runtime.tables")
local traces = require("engine.entities.traces")

local Angle, Vector = native.Angle, native.Vector
local render, lerp = native.render, numbers.lerp

local particles = {}

---@class EmitterState
---@field position Vector
---@field is3D boolean
---@field isHidden? boolean
---@field isFinished? boolean

---@class ParticleState
---@field emitter EmitterState
---@field material IMaterial
---@field color [number, number, number]
---@field position Vector
---@field velocity Vector
---@field gravity Vector
---@field angles Angle
---@field angleVelocity Angle
---@field airResistance number
---@field bounce number
---@field lifeTime number
---@field dieTime number
---@field roll number
---@field rollDelta number
---@field startLength number
---@field endLength number
---@field startAlpha number
---@field endAlpha number
---@field startSize number
---@field endSize number
---@field nextThink number
---@field collides? boolean
---@field onCollide? fun(particle: CLuaParticle, position: Vector, normal: Vector)
---@field think? fun(particle: CLuaParticle)

---@type table<CLuaEmitter, EmitterState>
particles.emitters = tables.weak()
---@type table<CLuaParticle, ParticleState>
particles.states = tables.weak()

---Oldest first.
---@type CLuaParticle[]
local living = checkpoint.track({}, 1)

local INHERITS_DEFAULTS = {
	__index = {
		color = { 255, 255, 255 },
		velocity = Vector(),
		gravity = Vector(),
		angles = Angle(),
		angleVelocity = Angle(),
		airResistance = 0,
		bounce = 0,
		lifeTime = 0,
		dieTime = 0,
		roll = 0,
		rollDelta = 0,
		startLength = 0,
		endLength = 0,
		startAlpha = 255,
		endAlpha = 255,
		startSize = 10,
		endSize = 10,
		nextThink = 0,
	},
}

---@param position Vector
---@param is3D boolean
---@return CLuaEmitter
function particles.newEmitter(position, is3D)
	local emitter = metatables.newObject("CLuaEmitter")
	particles.emitters[emitter] = { position = Vector(position), is3D = is3D }
	return emitter
end

---@param material IMaterial|string
---@return IMaterial
function particles.toMaterial(material)
	return type(material) == "string" and native.Material(material)
		or check(material, "IMaterial", 1, "SetMaterial")
end

---@param emitter EmitterState
---@param material IMaterial
---@param position Vector
---@return CLuaParticle
function particles.add(emitter, material, position)
	local handle = metatables.newObject("CLuaParticle")
	particles.states[handle] =
		setmetatable({ emitter = emitter, material = material, position = Vector(position) }, INHERITS_DEFAULTS)
	living[#living + 1] = handle
	return handle
end

---The living particles of the emitters that pass a test.
---@param test fun(emitter: EmitterState): boolean
---@return ParticleState[]
function particles.from(test)
	local found = {}
	for _, handle in ipairs(living) do
		if test(particles.states[handle].emitter) then found[#found + 1] = particles.states[handle] end
	end
	return found
end

---@param particle ParticleState
local function draw(particle)
	local age = particle.dieTime > 0 and particle.lifeTime / particle.dieTime or 0
	local size, length =
		lerp(age, particle.startSize, particle.endSize), lerp(age, particle.startLength, particle.endLength)
	local r, g, b = unpack(particle.color)
	local center, color =
		particle.position, { r = r, g = g, b = b, a = lerp(age, particle.startAlpha, particle.endAlpha) }
	render.SetMaterial(particle.material)
	-- A size is measured from the centre to an edge.
	if particle.emitter.is3D then
		local right, up = particle.angles:Right() * size, particle.angles:Up() * size
		render.DrawQuad(center + right + up, center - right + up, center - right - up, center + right - up, color)
	elseif length > 0 then
		render.DrawBeam(center, center + particle.velocity:GetNormalized() * length, size, 0, 1, color)
	else
		render.DrawQuadEasy(center, -native.EyeVector(), 2 * size, 2 * size, color, 180 + math.deg(particle.roll))
	end
end

---@param queue ParticleState[]
function particles.drawFarToNear(queue)
	local forward, depths, indices = native.EyeVector(), {}, {}
	for index, particle in ipairs(queue) do
		depths[index], indices[index] = particle.position:Dot(forward), index
	end
	table.sort(indices, function(a, b) return depths[a] > depths[b] or depths[a] == depths[b] and a < b end)
	for _, index in ipairs(indices) do
		draw(queue[index])
	end
end

function particles.drawAll()
	if not living[1] then return end
	errors.protect(particles.drawFarToNear, particles.from(function(emitter) return not emitter.isHidden end))
end

---@param handle CLuaParticle
---@param particle ParticleState
---@param seconds number
local function move(handle, particle, seconds)
	local drag = math.exp(-particle.airResistance / 100 * seconds)
	local velocity = (particle.velocity + particle.gravity * seconds) * drag
	local target = particle.position + velocity * seconds
	local trace = particle.collides
		and traces.run({ start = particle.position, endpos = target, mask = enums.MASK_SOLID_BRUSHONLY })
	local hit = trace and trace.Hit and not trace.StartSolid and trace
	if hit then
		target = hit.HitPos + hit.HitNormal / 32
		velocity = (velocity - hit.HitNormal * 2 * velocity:Dot(hit.HitNormal)) * particle.bounce
	end
	particle.position, particle.velocity = target, velocity
	particle.roll = particle.roll + particle.rollDelta * seconds
	particle.angles = particle.angles + particle.angleVelocity * seconds
	if hit and particle.onCollide then particle.onCollide(handle, hit.HitPos, hit.HitNormal) end
	if particle.think and particle.nextThink <= native.CurTime() then particle.think(handle) end
end

---Ages and moves every particle by one frame.
function particles.step()
	local seconds, kept = native.FrameTime(), 0
	-- Callbacks may add particles, which wait for the next frame.
	for index = 1, #living do
		local particle = particles.states[living[index]]
		particle.lifeTime = particle.lifeTime + seconds
		errors.protect(move, living[index], particle, seconds)
	end
	for index = 1, #living do
		local handle = living[index]
		living[index] = nil
		if particles.states[handle].lifeTime < particles.states[handle].dieTime then
			kept = kept + 1
			living[kept] = handle
		end
	end
end

return particles
