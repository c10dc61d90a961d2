-- Playing an entity's sequence. Both realms see the same playback.

local handles = require("engine.entities.handles")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local rigs = require("engine.world.rigs")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local animation = {}

---A checkpoint does not reach the tables in it, so they are replaced, and never changed in place.
---@class Animation
---@field sequence integer
---@field cycle number
---@field rate number
---@field isFinished? boolean
---@field advancedAt? number
---@field parameters table<string, number?> By name in lower case, in their own units.
---@field manipulations? table<integer, Manipulation?>
---@field hitboxSet integer
---@field poses? table<RealmName, Pose?> The bones, as they were last worked out.

-- The game takes this long over a sequence of one frame.
local SHORTEST_DURATION = 0.1

---The engine's classes that play without being told to, beside players and NPCs.
---@type table<string, boolean?>
local SELF_PLAYING =
	{ predicted_viewmodel = true, prop_dynamic = true, prop_dynamic_override = true, viewmodel = true }

---Most entities never move a bone, and do without this.
---@param state EntityState
---@return Animation
function animation.of(state)
	state.animation = state.animation or { sequence = 0, cycle = 0, rate = 1, parameters = {}, hitboxSet = 0 }
	return state.animation
end

---The same, for a change that moves the bones.
---@param state EntityState
---@return Animation
function animation.changing(state)
	local playing = animation.of(state)
	playing.poses = nil
	return playing
end

---The entity's sequence, or the first if its model has no such one.
---@param state EntityState
---@return integer
function animation.sequenceOf(state)
	local sequence = state.animation and state.animation.sequence or 0
	return rigs.at(rigs.of(state).sequences, sequence) and sequence or 0
end

---@param state EntityState
---@param parameter RigParameter
---@return number
function animation.valueOf(state, parameter)
	local value = animation.of(state).parameters[string.lower(parameter.name)] or 0
	local low, high = math.min(parameter.start, parameter.finish), math.max(parameter.start, parameter.finish)
	if parameter.period ~= 0 then
		local lowest = (low + high - parameter.period) / 2
		value = (value - lowest) % parameter.period + lowest
	end
	return numbers.clamp(value, low, high)
end

---@param state EntityState
---@param parameter RigParameter
---@param value number
function animation.setValue(state, parameter, value)
	local playing = animation.changing(state)
	playing.parameters = tables.copy(playing.parameters)
	playing.parameters[string.lower(parameter.name)] = value
end

---The value of each of the model's pose parameters.
---@param state EntityState
---@return number[]
function animation.valuesOf(state)
	local values = {}
	for position, parameter in ipairs(rigs.of(state).parameters) do
		values[position] = animation.valueOf(state, parameter)
	end
	return values
end

---The seconds that a sequence takes at the normal rate, and how far it would carry the entity.
---@param state EntityState
---@param sequence integer
---@return number
---@return Vector
function animation.durationOf(state, sequence)
	local model = world.modelOf(state)
	if not model then return 0, native.Vector() end
	local cyclesPerSecond, travel = native.sequencePace(model.id, sequence, animation.valuesOf(state))
	return cyclesPerSecond > 0 and 1 / cyclesPerSecond or 0, travel
end

---One of an activity's sequences, by their weights. `chance` is from 0 up to 1.
---@param state EntityState
---@param activity integer
---@param chance number
---@return integer?
function animation.choose(state, activity, chance)
	local choices, total = {}, 0.0
	for position, sequence in ipairs(activity >= 0 and rigs.of(state).sequences or {}) do
		if sequence.activity == activity then
			total = total + math.max(math.abs(sequence.weight), 1)
			choices[#choices + 1] = { sequence = position - 1, upTo = total }
		end
	end
	for _, choice in ipairs(choices) do
		if chance * total < choice.upTo then return choice.sequence end
	end
end

---A number from 0 up to 1 that looks random, but is the same in both realms and in every run.
---@param seed number
---@return number
function animation.chanceFrom(seed) return assert(tonumber(native.util.CRC(tostring(seed)))) / 2 ^ 32 end

---Plays a sequence from its start, at the normal rate.
---@param state EntityState
---@param sequence integer
function animation.restart(state, sequence)
	local playing = animation.changing(state)
	playing.sequence, playing.cycle, playing.rate = sequence, 0, 1
	playing.isFinished, playing.advancedAt = false, native.CurTime()
end

---The same, but one that loops and is playing already goes on.
---@param state EntityState
---@param sequence integer
function animation.play(state, sequence)
	local playing, described = state.animation, rigs.at(rigs.of(state).sequences, sequence)
	if playing and playing.sequence == sequence and described and described.isLooping then return end
	animation.restart(state, sequence)
end

---Plays one of an activity's sequences, and returns its duration; nil if the model has none.
---@param state EntityState
---@param activity integer
---@return number?
function animation.playActivity(state, activity)
	local current = rigs.at(rigs.of(state).sequences, animation.sequenceOf(state))
	local goesOn = current and current.isLooping and current.activity == activity
	local sequence = goesOn and animation.sequenceOf(state)
		or animation.choose(state, activity, animation.chanceFrom(native.CurTime()))
	if not sequence then return nil end
	animation.play(state, sequence)
	return (animation.durationOf(state, sequence))
end

---@param state EntityState
---@param seconds number
function animation.advance(state, seconds)
	local sequence, playing = animation.sequenceOf(state), animation.changing(state)
	local described, duration = rigs.at(rigs.of(state).sequences, sequence), animation.durationOf(state, sequence)
	local cycle = playing.cycle + seconds * playing.rate / (duration > 0 and duration or SHORTEST_DURATION)
	if cycle < 0 or cycle >= 1 then
		cycle, playing.isFinished =
			described and described.isLooping and cycle % 1 or numbers.clamp(cycle, 0, 1), true
	end
	playing.cycle = cycle
end

---Advances by the time since this was last done, so a second call in a frame does nothing.
---@param state EntityState
function animation.catchUp(state)
	local playing, now = animation.of(state), native.CurTime()
	local seconds = now - (playing.advancedAt or now)
	playing.advancedAt = now
	if seconds > 0 then animation.advance(state, seconds) end
end

---@param state EntityState
---@return boolean
local function playsByItself(state)
	if state.kind == "Player" or state.kind == "NPC" or SELF_PLAYING[state.class] then return true end
	local fields = state.isScripted and handles.fields[handles.entityOf(state)]
	return fields and fields.AutomaticFrameAdvance or false
end

---Brings players, NPCs, view models and the entities with `AutomaticFrameAdvance` up to the clock.
function animation.advanceAll()
	for _, state in ipairs(world.states) do
		if state.model and playsByItself(state) then animation.catchUp(state) end
	end
end

return animation
