-- Body groups: the parts of a model among which an entity chooses.

local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")
local rigs = require("engine.world.rigs")

local stateOf = handles.stateOf

---@class (partial) Entity
local Entity = {}

---A choice for a group that the model lacks is kept, since the model may be a stand-in.
---@param state EntityState
---@param number integer
---@param choice integer
local function choose(state, number, choice)
	local group = rigs.at(rigs.of(state).bodyGroups, number)
	local isRefused = group and #group.choices > 1 and not group.choices[choice + 1]
	if number >= 0 and not isRefused then state.bodygroups[number] = choice end
end

---@api shared exact
---@param number integer
---@return integer
function Entity:GetBodygroup(number) return stateOf(self).bodygroups[number] or 0 end

---@api shared exact
---@param number integer
---@param choice integer
function Entity:SetBodygroup(number, choice)
	number, choice = check(number, "number", 1, "SetBodygroup"), check(choice, "number", 2, "SetBodygroup")
	choose(stateOf(self), math.floor(number), math.floor(choice))
end

---@api shared exact
---@param choices string A digit or a letter for each group.
function Entity:SetBodyGroups(choices)
	local state = stateOf(self)
	choices = check(choices, "string", 1, "SetBodyGroups")
	for position = 1, #choices do
		local choice = tonumber(string.sub(choices, position, position), 36)
		if choice then choose(state, position - 1, math.floor(choice)) end
	end
end

---@api shared exact
---@return integer
function Entity:GetNumBodyGroups() return #rigs.of(stateOf(self)).bodyGroups end

---@api shared exact
---@param number integer
---@return integer
function Entity:GetBodygroupCount(number)
	local group = rigs.at(rigs.of(stateOf(self)).bodyGroups, check(number, "number", 1, "GetBodygroupCount"))
	return group and #group.choices or 0
end

---@api shared exact
---@param number integer
---@return string
function Entity:GetBodygroupName(number)
	local group = rigs.at(rigs.of(stateOf(self)).bodyGroups, check(number, "number", 1, "GetBodygroupName"))
	return group and group.name or ""
end

---@api shared exact
---@param name string
---@return integer
function Entity:FindBodygroupByName(name)
	return rigs.find(rigs.of(stateOf(self)).bodyGroups, check(name, "string", 1, "FindBodygroupByName")) or -1
end

---@api shared exact
---@return { id: integer, name: string, num: integer, submodels: table<integer, string> }[]
function Entity:GetBodyGroups()
	local groups = {}
	for position, group in ipairs(rigs.of(stateOf(self)).bodyGroups) do
		local submodels = {}
		for choice, name in ipairs(group.choices) do
			submodels[choice - 1] = name
		end
		groups[position] = { id = position - 1, name = group.name, num = #group.choices, submodels = submodels }
	end
	return groups
end

return Entity
