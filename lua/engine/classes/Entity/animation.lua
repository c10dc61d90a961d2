-- Sequences, activities and pose parameters.

local animation = require("engine.entities.animation")
local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local realm = require("engine.realm")
local rigs = require("engine.world.rigs")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector
local stateOf = handles.stateOf

---@class (partial) Entity
local Entity = {}

---@param state EntityState
---@param number number
---@return RigSequence?
local function sequenceAt(state, number) return rigs.at(rigs.of(state).sequences, number) end

---A sequence's number, from that or its name.
---@param state EntityState
---@param sequence number|string
---@return integer
local function toSequence(state, sequence)
	if type(sequence) == "number" then return math.floor(sequence) end
	return rigs.find(rigs.of(state).sequences, sequence) or -1
end

---@param value any
---@return string
local function nameOrNumber(value) return type(value) == "string" and "string" or "number" end

---@api shared exact
---@return integer
function Entity:GetSequence() return animation.sequenceOf(stateOf(self)) end

---@api shared approximate The pose changes at once, without fading.
---@param sequence integer|string
function Entity:SetSequence(sequence)
	local state = stateOf(self)
	animation.changing(state).sequence =
		toSequence(state, check(sequence, nameOrNumber(sequence), 1, "SetSequence"))
end

---@api shared approximate The pose changes at once, without fading.
---@param sequence integer|string
function Entity:ResetSequence(sequence)
	local state = stateOf(self)
	animation.play(state, toSequence(state, check(sequence, nameOrNumber(sequence), 1, "ResetSequence")))
end

---@api shared approximate The pose changes at once, without fading.
---@param sequence integer
function Entity:SendViewModelMatchingSequence(sequence)
	animation.restart(stateOf(self), math.floor(check(sequence, "number", 1, "SendViewModelMatchingSequence")))
end

---@api shared exact
function Entity:ResetSequenceInfo()
	local playing = animation.of(stateOf(self))
	playing.rate, playing.isFinished = 1, false
end

---@api shared exact
---@return boolean
function Entity:IsSequenceFinished() return animation.of(stateOf(self)).isFinished == true end

---@api shared exact
---@return number
function Entity:GetCycle() return animation.of(stateOf(self)).cycle end

---@api shared exact
---@param cycle number
function Entity:SetCycle(cycle) animation.changing(stateOf(self)).cycle = check(cycle, "number", 1, "SetCycle") end

---@api shared exact
---@return number
function Entity:GetPlaybackRate() return animation.of(stateOf(self)).rate end

---@api shared exact
---@param rate number
function Entity:SetPlaybackRate(rate) animation.of(stateOf(self)).rate = check(rate, "number", 1, "SetPlaybackRate") end

---@api shared approximate A sequence's events are not fired.
function Entity:FrameAdvance() animation.catchUp(stateOf(self)) end

---@api client exact
---@return number
function Entity:GetAnimTime() return animation.of(stateOf(self)).advancedAt or 0 end

---@api client exact
---@param time number
function Entity:SetAnimTime(time) animation.of(stateOf(self)).advancedAt = check(time, "number", 1, "SetAnimTime") end

---@api shared exact
---@return integer
function Entity:GetSequenceCount() return #rigs.of(stateOf(self)).sequences end

---@api shared exact
---@return table<integer, string>
function Entity:GetSequenceList()
	local names = {}
	for position, sequence in ipairs(rigs.of(stateOf(self)).sequences) do
		names[position - 1] = sequence.name
	end
	return names
end

---@api shared exact
---@param name string
---@return integer
---@return number
function Entity:LookupSequence(name)
	local state = stateOf(self)
	local sequence = toSequence(state, check(name, "string", 1, "LookupSequence"))
	return sequence, (animation.durationOf(state, sequence))
end

---@api shared exact
---@param number integer
---@return string
function Entity:GetSequenceName(number)
	local sequence = sequenceAt(stateOf(self), check(number, "number", 1, "GetSequenceName"))
	return sequence and sequence.name or number == -1 and "Not Found!" or "Unknown"
end

---@api shared exact
---@param number integer
---@return integer
function Entity:GetSequenceActivity(number)
	local sequence = sequenceAt(stateOf(self), check(number, "number", 1, "GetSequenceActivity"))
	return sequence and sequence.activity or -1
end

---@api shared exact
---@param number integer
---@return string
function Entity:GetSequenceActivityName(number)
	local state = stateOf(self)
	local sequence = sequenceAt(state, check(number, "number", 1, "GetSequenceActivityName"))
	return sequence and sequence.activityName or world.modelOf(state) and "Not Found!" or "No model!"
end

---@api shared approximate It has no events, and no fields for transitions.
---@param number integer
---@return table<string, any>?
function Entity:GetSequenceInfo(number)
	local sequence = sequenceAt(stateOf(self), check(number, "number", 1, "GetSequenceInfo"))
	return sequence
		and {
			label = sequence.name,
			activityname = sequence.activityName,
			activity = sequence.activity,
			actweight = sequence.weight,
			flags = sequence.flags,
			numevents = 0,
			numblends = #sequence.clips,
			bbmin = Vector(sequence.mins),
			bbmax = Vector(sequence.maxs),
			fadeintime = sequence.fadeIn,
			fadeouttime = sequence.fadeOut,
			anims = tables.copy(sequence.clips),
		}
end

---@api shared exact
---@return integer
function Entity:GetAnimCount() return #rigs.of(stateOf(self)).clips end

---@api shared exact
---@param number integer
---@return RigClip?
function Entity:GetAnimInfo(number)
	local clip = rigs.at(rigs.of(stateOf(self)).clips, check(number, "number", 1, "GetAnimInfo"))
	return clip and tables.copy(clip)
end

---@api shared exact
---@return { id: integer, name: string }[]
function Entity:GetSubModels()
	local models = {}
	for position, path in ipairs(rigs.of(stateOf(self)).includes) do
		models[position] = { id = position - 1, name = path }
	end
	return models
end

---@api shared exact
---@param sequence? integer
---@return number
function Entity:SequenceDuration(sequence)
	local state = stateOf(self)
	sequence = check(sequence or animation.sequenceOf(state), "number", 1, "SequenceDuration")
	return (animation.durationOf(state, sequence))
end

---@api shared exact
---@param sequence integer
---@return number
function Entity:GetSequenceMoveDist(sequence)
	local _, travel = animation.durationOf(stateOf(self), check(sequence, "number", 1, "GetSequenceMoveDist"))
	return travel:Length()
end

---@api shared exact
---@param sequence integer
---@return number
function Entity:GetSequenceGroundSpeed(sequence)
	sequence = check(sequence, "number", 1, "GetSequenceGroundSpeed")
	local duration, travel = animation.durationOf(stateOf(self), sequence)
	return duration > 0 and travel:Length() / duration or 0
end

---@api shared approximate The motion is taken to be even and straight.
---@param sequence integer
---@param from? number
---@param to? number
---@return boolean
---@return Vector
---@return Angle
function Entity:GetSequenceMovement(sequence, from, to)
	local _, travel = animation.durationOf(stateOf(self), check(sequence, "number", 1, "GetSequenceMovement"))
	from, to =
		check(from or 0, "number", 2, "GetSequenceMovement"), check(to or 1, "number", 3, "GetSequenceMovement")
	return not travel:IsZero(), travel * (to - from), Angle()
end

---@api shared approximate The choice follows from the time, and is the same in every run.
---@param activity integer
---@return integer
function Entity:SelectWeightedSequence(activity)
	activity = check(activity, "number", 1, "SelectWeightedSequence")
	return animation.choose(stateOf(self), activity, animation.chanceFrom(native.CurTime())) or -1
end

---@api shared approximate Repeatable, but not the game's choices.
---@param activity integer
---@param seed number
---@return integer
function Entity:SelectWeightedSequenceSeeded(activity, seed)
	activity = check(activity, "number", 1, "SelectWeightedSequenceSeeded")
	local chance = animation.chanceFrom(check(seed, "number", 2, "SelectWeightedSequenceSeeded"))
	return animation.choose(stateOf(self), activity, chance) or -1
end

---@param state EntityState
---@param key string|number A name or a number.
---@return RigParameter?
local function parameterOf(state, key)
	local parameters = rigs.of(state).parameters
	return rigs.at(parameters, type(key) == "number" and key or rigs.find(parameters, tostring(key)) or -1)
end

---@api shared exact
---@return integer
function Entity:GetNumPoseParameters() return #rigs.of(stateOf(self)).parameters end

---@api shared exact
---@param name string
---@return integer
function Entity:LookupPoseParameter(name)
	return rigs.find(rigs.of(stateOf(self)).parameters, check(name, "string", 1, "LookupPoseParameter")) or -1
end

---@api shared exact
---@param number integer
---@return string
function Entity:GetPoseParameterName(number)
	local parameter = parameterOf(stateOf(self), check(number, "number", 1, "GetPoseParameterName"))
	return parameter and parameter.name or ""
end

---@api shared exact
---@param key string|integer
---@return number
---@return number
function Entity:GetPoseParameterRange(key)
	local parameter = parameterOf(stateOf(self), check(key, nameOrNumber(key), 1, "GetPoseParameterRange"))
	if not parameter then return 0, 0 end
	return parameter.start, parameter.finish
end

---As in the game, the client gets a share of the range, from 0 to 1.
---@api shared exact
---@param key string|integer
---@return number
function Entity:GetPoseParameter(key)
	local state = stateOf(self)
	local parameter = parameterOf(state, check(key, nameOrNumber(key), 1, "GetPoseParameter"))
	if not parameter then return 0 end
	local value, range = animation.valueOf(state, parameter), parameter.finish - parameter.start
	return realm.isServer and value or range ~= 0 and (value - parameter.start) / range or 0
end

---@api shared exact
---@param key string|integer
---@param value number
function Entity:SetPoseParameter(key, value)
	local state = stateOf(self)
	local parameter = parameterOf(state, check(key, nameOrNumber(key), 1, "SetPoseParameter"))
	if parameter then animation.setValue(state, parameter, check(value, "number", 2, "SetPoseParameter")) end
end

---@api shared exact
function Entity:ClearPoseParameters() animation.changing(stateOf(self)).parameters = {} end

---@api shared approximate Gestures are not played.
function Entity:SetAnimation() end

---@api shared approximate Both realms always see the same playback.
function Entity:UseClientSideAnimation() end

---@api client (server too) approximate There is no inverse kinematics.
function Entity:SetIK() end

---@api client (server too) approximate The finest level of detail is always drawn.
function Entity:SetLOD() end

---@api shared approximate Faces do not move.
function Entity:SetEyeTarget() end

---@api shared approximate Faces do not move.
function Entity:SetFlexWeight() end

---@api shared approximate Faces do not move.
function Entity:SetFlexScale() end

---@api shared approximate No model has flexes.
function Entity:GetFlexIDByName() end

---@api shared approximate No model has flexes.
---@return integer
function Entity:GetFlexNum() return 0 end

return Entity
