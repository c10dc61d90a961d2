-- The globals that find and make entities and what goes with them.

local check = require("runtime.arguments").check
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local lifecycle = require("engine.entities.lifecycle")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local particles = require("engine.entities.particles")
local ProjectedTexture = require("engine.classes.ProjectedTexture")
local scriptedEffects = require("engine.entities.scripted_effects")
local world = require("engine.world.entities")

local globals = {}

---@api shared value
globals.NULL = handles.NULL
---@api shared approximate The player is there from the start; the game's client has no entity while addons load.
globals.Entity = require("engine.libraries.ents").GetByIndex

---@api shared exact
---@param userId integer
---@return Player
function globals.Player(userId)
	for _, player in ipairs(world.players) do
		if player.userId == tonumber(userId) and lifecycle.isKnown(player) then return handles.entityOf(player) end
	end
	return handles.NULL
end

---@api client approximate Valid from the start; in the game it is NULL until `InitPostEntity`.
---@return Player
function globals.LocalPlayer()
	if world.isLoading then native.markEarlyPlayer() end
	return handles.entityOf(world.player)
end

---@api client exact
---@return Entity
function globals.GetViewEntity() return handles.entityOf(world.viewEntityOf(world.player)) end

---@api client exact
---@param model string
---@param renderGroup? integer
---@return Entity
function globals.ClientsideModel(model, renderGroup)
	model = check(model, "string", 1, "ClientsideModel")
	local state = world.create("class C_BaseFlex", "Entity", true)
	world.setModel(state, model)
	-- The game draws these by itself unless they are hidden, even in its default group.
	state.renderGroup = renderGroup ~= enums.RENDERGROUP_OTHER and renderGroup or nil
	lifecycle.spawn(state)
	return handles.entityOf(state)
end

---@api shared exact
---@param mins Vector
---@param maxs Vector
---@return PhysCollide
function globals.CreatePhysCollideBox(mins, maxs)
	mins, maxs = check(mins, "Vector", 1, "CreatePhysCollideBox"), check(maxs, "Vector", 2, "CreatePhysCollideBox")
	return require("engine.classes.PhysCollide").new(mins, maxs)
end

---@api shared exact
---@param mins Vector
---@param maxs Vector
function globals.OrderVectors(mins, maxs)
	local low, high = numbers.corners(mins, maxs)
	mins:Set(low)
	maxs:Set(high)
end

---@api shared approximate Each call gives a fresh object; the game's keeps the last one's values.
---@return CEffectData
function globals.EffectData() return scriptedEffects.newData({}) end

---@api client approximate Particles are unlit, and drawn after all translucent entities.
---@param position Vector
---@param is3D? boolean
---@return CLuaEmitter
function globals.ParticleEmitter(position, is3D)
	return particles.newEmitter(check(position, "Vector", 1, "ParticleEmitter"), is3D and is3D ~= 0 or false)
end

---@api shared approximate Accepted, but the engine's decals, trails and particle systems are not drawn.
function globals.ParticleEffect() end

---@api shared approximate Accepted, but the engine's decals, trails and particle systems are not drawn.
function globals.ParticleEffectAttach() end

---@api client approximate Returns a table to fill in; nothing is lit by it.
---@return table<string, any>
function globals.DynamicLight() return {} end

---@api client approximate It keeps its settings, and lights nothing.
---@return ProjectedTexture
function globals.ProjectedTexture() return ProjectedTexture.new() end

---@api client approximate The engine's particle systems are not drawn.
---@return CNewParticleEffect
function globals.CreateParticleSystem() return metatables.newObject("CNewParticleEffect") end

---@api client approximate The engine's particle systems are not drawn.
globals.CreateParticleSystemNoEntity = globals.CreateParticleSystem

---@api client approximate The same as `ClientsideModel`: it stands, and does not fall.
globals.ClientsideRagdoll = globals.ClientsideModel

---@api server approximate Nothing is carried.
function globals.DropEntityIfHeld() end

return globals
