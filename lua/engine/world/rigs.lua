-- Each model's bones, sequences and the like. The game numbers them from 0, so number N is at N + 1 in a list.

local host = require("runtime.host")
local native = require("runtime.native")
local world = require("engine.world.entities")

local rigs = {}

---@class RigBone
---@field name string
---@field parent integer It is -1 for a root.
---@field length number From its parent, at rest.
---@field inverseBind VMatrix
---@field flags integer
---@field contents integer
---@field surfaceProperty string

---@class RigSequence
---@field name string
---@field activityName string
---@field activity integer
---@field weight integer
---@field flags integer
---@field isLooping boolean
---@field mins Vector
---@field maxs Vector
---@field fadeIn number
---@field fadeOut number
---@field clips integer[]

---@alias RigHitbox { bone: integer, group: integer, mins: Vector, maxs: Vector }
---@alias RigParameter { name: string, start: number, finish: number, period: number }
---@alias RigClip { label: string, fps: number, flags: integer, numframes: integer }

---@class Rig
---@field bones (RigBone?)[]
---@field attachments ({ name: string, bone: integer, offset: VMatrix }?)[]
---@field hitboxSets ({ name: string, boxes: (RigHitbox?)[] }?)[]
---@field sequences (RigSequence?)[]
---@field clips (RigClip?)[]
---@field parameters (RigParameter?)[]
---@field bodyGroups ({ name: string, choices: string[] }?)[]
---@field includes string[]

---@type Rig
local NONE = {
	bones = {},
	attachments = {},
	hitboxSets = {},
	sequences = {},
	clips = {},
	parameters = {},
	bodyGroups = {},
	includes = {},
}

---@type table<string, Rig?>
local byPath = {}

---@type table<any[], table<string, integer?>?>
local numbersByName = {}

-- A model may name activities of its own, which get numbers above the game's.
---@type table<string|integer, any>
local ownActivities = {}
local lastActivity = host.constants.LAST_SHARED_ACTIVITY

---@param name string
---@return integer?
function rigs.activityNamed(name)
	name = string.upper(name)
	return string.find(name, "^ACT_") and host.constants[name] or ownActivities[name]
end

---@param activity integer
---@return string?
function rigs.nameOfActivity(activity)
	for name, value in next, host.constants do
		if value == activity and string.find(name, "^ACT_") then return name end
	end
	return ownActivities[activity]
end

---@param name string
---@return integer
local function registerActivity(name)
	local known = name == "" and -1 or rigs.activityNamed(name)
	if known then return known end
	lastActivity = lastActivity + 1
	ownActivities[string.upper(name)], ownActivities[lastActivity] = lastActivity, name
	return lastActivity
end

---@param model ModelInfo
---@return Rig
function rigs.ofModel(model)
	local rig = byPath[model.path]
	if rig then return rig end
	rig = native.describeRig(model.id)
	for _, sequence in ipairs(rig.sequences) do
		sequence.activity = registerActivity(sequence.activityName)
	end
	byPath[model.path] = rig
	return rig
end

---An entity without a model has an empty one.
---@param state EntityState
---@return Rig
function rigs.of(state)
	local model = world.modelOf(state)
	return model and rigs.ofModel(model) or NONE
end

---The number of the first in one of a rig's lists to have a name, in any case.
---@param list any[]
---@param name string
---@return integer?
function rigs.find(list, name)
	local numbers = numbersByName[list]
	if not numbers then
		numbers = {}
		for position = #list, 1, -1 do
			numbers[string.lower(list[position].name)] = position - 1
		end
		numbersByName[list] = numbers
	end
	return numbers[string.lower(name)]
end

---What has a number in one of a rig's lists. Like the game, it drops a fraction.
---@generic T
---@param list T[]
---@param number number
---@return T
function rigs.at(list, number) return list[math.floor(number) + 1] end

---The choice that an entity shows in each of its model's body groups.
---@param state EntityState
---@return integer[]
function rigs.choicesOf(state)
	local choices = {}
	for position, group in ipairs(rigs.of(state).bodyGroups) do
		local choice = state.bodygroups[position - 1]
		choices[position] = choice and group.choices[choice + 1] and choice or 0
	end
	return choices
end

return rigs
