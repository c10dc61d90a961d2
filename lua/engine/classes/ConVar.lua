-- A realm's handle on one of the console's variables.

local check = require("runtime.arguments").check
local commands = require("engine.commands")
local metatables = require("engine.metatables")
local numbers = require("engine.numbers")
local tables = require("runtime.tables")

---@class (partial) ConVar
local ConVar = {}

---@type table<ConVar, ConVarState>
local variables = tables.weak()
---@type table<ConVarState, ConVar?>
local objects = tables.weak()

---@param variable ConVarState
---@return ConVar
function ConVar.of(variable)
	local object = objects[variable] or metatables.newObject("ConVar")
	objects[variable], variables[object] = object, variable
	return object
end

---@param object ConVar
---@return ConVarState
local function stateOf(object) return variables[object] or error("Tried to use a NULL ConVar!", 3) end

metatables.of("ConVar").__tostring = function(object) return "ConVar [" .. stateOf(object).name .. "]" end

---@api shared exact
---@return string
function ConVar:GetName() return stateOf(self).name end

---@api shared unverified
---@return string
function ConVar:GetDefault() return stateOf(self).default end

---@api shared unverified
---@return string
function ConVar:GetHelpText() return stateOf(self).help end

---@api shared unverified
---@return number?
function ConVar:GetMin() return stateOf(self).min end

---@api shared unverified
---@return number?
function ConVar:GetMax() return stateOf(self).max end

---@api shared unverified
---@return integer
function ConVar:GetFlags() return stateOf(self).flags end

---@api shared exact
---@return string
function ConVar:GetString() return stateOf(self).text end

---@api shared exact
---@return number
function ConVar:GetFloat() return stateOf(self).number end

---@api shared exact
---@return integer
function ConVar:GetInt() return numbers.truncate(stateOf(self).number) end

---@api shared exact
---@return boolean
function ConVar:GetBool() return numbers.truncate(stateOf(self).number) ~= 0 end

---@api shared unverified
---@param flag integer
---@return boolean
function ConVar:IsFlagSet(flag) return bit.band(stateOf(self).flags, flag) ~= 0 end

---@api shared unverified
---@param text string
function ConVar:SetString(text) commands.setVariable(stateOf(self), check(text, "string", 1, "SetString")) end

---@api shared exact
---@param number number
function ConVar:SetFloat(number)
	commands.setVariable(stateOf(self), tostring(check(number, "number", 1, "SetFloat")))
end

---@api shared exact
---@param number integer
function ConVar:SetInt(number) ConVar.SetFloat(self, numbers.truncate(check(number, "number", 1, "SetInt"))) end

---@api shared unverified
---@param value boolean
function ConVar:SetBool(value) commands.setVariable(stateOf(self), value and "1" or "0") end

---@api shared exact
function ConVar:Revert() commands.setVariable(stateOf(self), stateOf(self).default) end

return ConVar
