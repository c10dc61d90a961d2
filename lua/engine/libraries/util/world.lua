-- The parts of `util` that ask about the world, or add to it.

local check = require("runtime.arguments").check
local checkpoint = require("runtime.checkpoint")
local CTakeDamageInfo = require("engine.classes.CTakeDamageInfo")
local damage = require("engine.entities.damage")
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local messages = require("engine.messages")
local native = require("runtime.native")
local network = require("engine.world.network")
local realm = require("engine.realm")
local scriptedEffects = require("engine.entities.scripted_effects")
local stage = require("engine.world.stage")
local tables = require("runtime.tables")
local traces = require("engine.entities.traces")

local Vector = native.Vector

---@class (partial) UtilLibrary
local util = {}

---@api shared approximate Hits the stage and the bounding boxes of solid entities, but not the local player.
---@param request TraceRequest
---@return TraceResult
function util.TraceLine(request) return (traces.run(request)) end

---@api shared approximate Hits the stage and the bounding boxes of solid entities, but not the local player.
---@param request TraceRequest
---@return TraceResult
function util.TraceHull(request) return (traces.run(request, request.mins, request.maxs)) end

---@api shared approximate Hits the stage and the bounding boxes of solid entities, but not the local player.
---@param request TraceRequest
---@param entity Entity
---@return TraceResult
function util.TraceEntity(request, entity) return (traces.run(request, entity:GetCollisionBounds())) end

---@api shared exact
---@param point Vector
---@return integer
function util.PointContents(point)
	return traces.run({ start = point, endpos = point, mask = enums.CONTENTS_SOLID }).Contents
end

---@api server (client too) unverified
---@param point Vector
---@return boolean
function util.IsInWorld(point) return util.PointContents(point) == enums.CONTENTS_EMPTY end

---@api client approximate 0 or 1, by one trace to the centre.
---@param point Vector
---@param radius number
---@return number
function util.PixelVisible(point, radius)
	local isClear = traces.run({ start = native.EyePos(), endpos = point }).HitPos:Distance(point) <= radius + 0.01
	return isClear and native.isInView(point, radius) and 1 or 0
end

---@api client approximate A plain table.
---@return any[]
function util.GetPixelVisibleHandle() return {} end

---@api client approximate The direction of the stage's light. Nothing hides it, which the game's Lua reads as 1.
---@return { direction: Vector, obstruction: number }
function util.GetSunInfo() return { direction = Vector(-0.48, 0.36, 0.8), obstruction = 1 } end

---@api client approximate Whether the world is the stage.
---@return boolean
function util.IsSkyboxVisibleFromPoint() return stage.isShown end

---@api shared approximate Runs scripted effects. The engine's own show nothing, with a warning.
---@param name string
---@param data CEffectData
---@param _? boolean
---@param ignoresPrediction? boolean|CRecipientFilter
function util.Effect(name, data, _, ignoresPrediction)
	name = string.lower(check(name, "string", 1, "Effect"))
	local fields = tables.copy(scriptedEffects.fields[check(data, "CEffectData", 2, "Effect")])
	if not realm.isServer then return scriptedEffects.start(name, fields) end
	if ignoresPrediction or not network.link.isPredicted then
		messages.to("client", scriptedEffects).start(name, fields)
	end
end

---@api server (client too) exact
---@param name string
---@return integer
function util.AddNetworkString(name) return network.poolString(check(name, "string", 1, "AddNetworkString")) end

---@api shared exact
---@param name string
---@return integer
function util.NetworkStringToID(name) return network.findString(check(name, "string", 1, "NetworkStringToID")) or 0 end

---@api shared exact
---@param id integer
---@return string?
function util.NetworkIDToString(id) return network.strings[id] end

---@api shared approximate Repeatable, but not the game's numbers.
---@param name string
---@param low number
---@param high number
---@param seed? number
---@return number
function util.SharedRandom(name, low, high, seed)
	local hash = assert(tonumber(native.util.CRC(native.util.CRC(name .. "/" .. (seed or 0)))))
	return low + (high - low) * hash / 2 ^ 32
end

---@type { time: number }
local lastCycle = checkpoint.track({ time = 0 }, 1)

---Milliseconds since the last call.
---@api shared approximate On the simulated clock, so it cannot time code.
---@return number
function util.TimerCycle()
	local before = lastCycle.time
	lastCycle.time = require("engine.globals.time").SysTime()
	return (lastCycle.time - before) * 1000
end

---@api shared approximate The same as `IsValidModel`.
util.IsValidProp = native.util.IsValidModel

---@api shared approximate Always false.
---@return boolean
function util.IsValidRagdoll() return false end

---@api shared approximate Accepted, but the engine's decals, trails and particle systems are not drawn.
function util.Decal() end

---@api client approximate Accepted, but the engine's decals, trails and particle systems are not drawn.
function util.DecalEx() end

---@api server (client too) approximate Accepted, but the engine's decals, trails and particle systems are not drawn.
function util.SpriteTrail() end

---@api shared approximate Accepted, but the engine's decals, trails and particle systems are not drawn.
function util.ParticleTracer() end

---@api shared approximate Accepted, but the engine's decals, trails and particle systems are not drawn.
function util.ParticleTracerEx() end

---@api shared approximate The screen never shakes.
function util.ScreenShake() end

---@api shared inert
function util.PrecacheModel() end

---@api shared inert
function util.PrecacheSound() end

---@api server approximate Walls give no cover, and nothing is pushed.
---@param info CTakeDamageInfo
---@param center Vector
---@param radius number
function util.BlastDamageInfo(info, center, radius)
	damage.spread(
		info,
		check(center, "Vector", 2, "BlastDamageInfo"),
		check(radius, "number", 3, "BlastDamageInfo")
	)
end

---@api server (client too) approximate Walls give no cover, and nothing is pushed.
---@param inflictor Entity
---@param attacker Entity
---@param center Vector
---@param radius number
---@param amount number
function util.BlastDamage(inflictor, attacker, center, radius, amount)
	if not realm.isServer then return end
	local info = CTakeDamageInfo.of(
		check(amount, "number", 5, "BlastDamage"),
		enums.DMG_BLAST,
		handles.find(attacker),
		handles.find(inflictor)
	)
	util.BlastDamageInfo(info, center, radius)
end

return util
