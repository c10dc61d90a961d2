-- Where an entity's bones are: its sequence first, then manipulations and merging, then the scripts' callbacks.

local animation = require("engine.entities.animation")
local callbacks = require("engine.entities.callbacks")
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local realm = require("engine.realm")
local realms = require("runtime.realms")
local rigs = require("engine.world.rigs")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector

local skeletons = {}

---@class Manipulation
---@field bone integer
---@field offset Vector
---@field angles Angle
---@field scale Vector
---@field jiggle integer

---The bones, and all that they were worked out from but for the animation.
---@class Pose
---@field bones (VMatrix?)[] In the world.
---@field model ModelInfo
---@field frame integer
---@field transform VMatrix
---@field leader? (VMatrix?)[] The bones that it is merged with.

---The poses that are before their callbacks.
---@type table<EntityState, Pose?>
local building = tables.weak()

---From the model's space to the world.
---@param state EntityState
---@return VMatrix
function skeletons.transformOf(state)
	local origin, angles = world.shownAt(state, not realm.isServer)
	local transform = native.placedAt(origin, angles, state.scale)
	return state.matrix and not realm.isServer and transform * state.matrix or transform
end

---@param state EntityState
---@param leader? (VMatrix?)[]
---@return (Manipulation|{ bone: integer, matrix: VMatrix })[]
local function adjustmentsOf(state, leader)
	local adjustments, manipulations = {}, animation.of(state).manipulations
	if not leader and not manipulations then return adjustments end
	local theirs = leader and rigs.of(assert(state.parent)).bones
	for position, bone in ipairs(rigs.of(state).bones) do
		local match = theirs and rigs.find(theirs, bone.name)
		adjustments[#adjustments + 1] = leader and match and { bone = position - 1, matrix = leader[match + 1] }
			or manipulations and manipulations[position - 1]
			or nil
	end
	return adjustments
end

---@param state EntityState
---@param pose Pose
local function build(state, pose)
	local playing = animation.of(state)
	local playback = {
		sequence = animation.sequenceOf(state),
		cycle = playing.cycle,
		time = native.CurTime(),
		parameters = animation.valuesOf(state),
	}
	pose.bones = native.poseBones(pose.model.id, pose.transform, playback, adjustmentsOf(state, pose.leader))
	if not realm.isServer then
		building[state] = pose
		callbacks.run(state, "BuildBonePositions", handles.entityOf(state), #pose.bones)
		building[state] = nil
	end
	playing.poses = playing.poses or {}
	playing.poses[realm.name] = pose
end

---Each bone's matrix in the world. What a caller changes in the list holds until the frame ends or the entity moves.
---@param state EntityState
---@return (VMatrix?)[]
function skeletons.bonesOf(state)
	local model, unfinished = world.modelOf(state), building[state]
	if unfinished then return unfinished.bones end
	if not model then return {} end
	local leader = world.isMerged(state) and skeletons.bonesOf(assert(state.parent)) or nil
	local transform, frame, poses = skeletons.transformOf(state), native.FrameNumber(), animation.of(state).poses
	local pose = poses and poses[realm.name]
	if
		not (
			pose
			and pose.frame == frame
			and pose.model == model
			and pose.leader == leader
			and pose.transform == transform
		)
	then
		pose = { bones = {}, model = model, frame = frame, transform = transform, leader = leader }
		build(state, pose)
	end
	return pose.bones
end

---What to draw a model with: its bones, or only its place if nothing has moved them.
---@param state EntityState
---@param model ModelInfo
---@return VMatrix|(VMatrix?)[]
function skeletons.stanceOf(state, model)
	local mayMove = state.animation or model.playsByItself or world.isMerged(state)
	return mayMove and rigs.ofModel(model).bones[1] and skeletons.bonesOf(state) or skeletons.transformOf(state)
end

---Attachments count from 1.
---@param state EntityState
---@param number number
---@return VMatrix?
---@return integer? bone
function skeletons.attachmentOf(state, number)
	local attachment = rigs.at(rigs.of(state).attachments, number - 1)
	local bone = attachment and skeletons.bonesOf(state)[attachment.bone + 1]
	if attachment and bone then return bone * attachment.offset, attachment.bone end
end

---The place of the attachment or the bone that a child is fixed to, or else of its parent.
---@param child EntityState
---@return Vector
---@return Angle
function skeletons.anchorOf(child)
	local parent, number = assert(child.parent), assert(child.anchor).number
	local matrix
	if bit.band(child.effects, enums.EF_FOLLOWBONE) ~= 0 then
		matrix = rigs.at(skeletons.bonesOf(parent), number)
	else
		matrix = skeletons.attachmentOf(parent, number)
	end
	if not matrix then return world.placeOf(parent) end
	return matrix:GetTranslation(), matrix:GetAngles()
end

---@param child EntityState
---@return Vector
---@return Angle
local function locate(child) return realms.twin(realms.current(), skeletons).anchorOf(child) end

---@param number integer
---@return Anchor
function skeletons.anchorAt(number) return { number = number, locate = locate } end

---The box that the model may fill, in its own space. A merged one goes wherever its parent does.
---@param state EntityState
---@return Vector
---@return Vector
function skeletons.boundsOf(state)
	local model = state.model
	if not model then return Vector(), Vector() end
	if world.isMerged(state) then return skeletons.boundsOf(assert(state.parent)) end
	local mins, maxs, playing = model.mins * state.scale, model.maxs * state.scale, state.animation
	local hasMoved = playing and (playing.sequence ~= 0 or playing.cycle ~= 0)
	local sequence = hasMoved and rigs.at(rigs.ofModel(model).sequences, animation.sequenceOf(state))
	if sequence then
		for axis = 1, 3 do
			mins[axis] = math.min(mins[axis], sequence.mins[axis] * state.scale)
			maxs[axis] = math.max(maxs[axis], sequence.maxs[axis] * state.scale)
		end
	end
	return mins, maxs
end

---@param state EntityState
---@param bone integer
---@return Manipulation
function skeletons.manipulationOf(state, bone)
	local manipulations = state.animation and state.animation.manipulations
	return manipulations and manipulations[bone]
		or { bone = bone, offset = Vector(), angles = Angle(), scale = Vector(1, 1, 1), jiggle = 0 }
end

---A manipulation outlasts the model, so it is kept for any bone that a model could have.
---@param state EntityState
---@param bone integer
---@param change table<string, any> Fields of a `Manipulation`.
function skeletons.manipulate(state, bone, change)
	if not (bone >= 0 and bone < 256) then return end
	local manipulation = tables.merge(tables.copy(skeletons.manipulationOf(state, bone)), change)
	local playing = animation.changing(state)
	playing.manipulations = tables.copy(playing.manipulations or {})
	playing.manipulations[bone] = manipulation
end

return skeletons
