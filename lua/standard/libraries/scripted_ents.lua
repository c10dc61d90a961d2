-- `scripted_ents`: the classes of entities.

local check = require("standard.arguments").check
local ClassRegistry = require("standard.class_registry")
local hook = require("standard.libraries.hook")
local refreshBase = require("standard.libraries.baseclass").refresh

---@class (partial) ScriptedEntsLibrary
local scripted_ents = {}
_G.scripted_ents = scripted_ents

local BASES_BY_TYPE =
	{ anim = "base_anim", point = "base_point", brush = "base_brush", ai = "base_ai", nextbot = "base_nextbot" }

local classes = ClassRegistry.new(function(name) return scripted_ents.GetStored(name) end, "base_anim")
---@type table<string, string?>
local aliases = {}

---@api shared approximate Entities that already exist keep their old functions.
---@param class ScriptedClass
---@param name string
function scripted_ents.Register(class, name)
	name = string.lower(check(name, "string", 2, "Register"))
	---@api hook GM:PreRegisterSENT shared exact
	if hook.Run("PreRegisterSENT", class, name) == false then return end
	if name ~= "base_entity" then class.Base = class.Base or BASES_BY_TYPE[class.Type] or "base_anim" end
	classes:add(name, class)
	refreshBase(name, scripted_ents.Get)
end

---@api shared exact
---@param name string
---@return StoredClass?
function scripted_ents.GetStored(name)
	name = string.lower(name)
	return aliases[name] and classes.stored[aliases[name]] or classes.stored[name]
end

---@api shared exact
---@param name string
---@return ScriptedClass?
function scripted_ents.Get(name) return classes:flatten(name) end

---@api shared unverified
---@return table<string, StoredClass>
function scripted_ents.GetList() return table.Merge({}, classes.stored, true) end

---@api shared unverified
---@return ScriptedClass[]
function scripted_ents.GetSpawnable()
	local spawnable = {}
	for _, class in ipairs(classes:list()) do
		if class.Spawnable then spawnable[#spawnable + 1] = class end
	end
	return spawnable
end

---@api shared exact
---@param name string
---@param member string
---@return any
function scripted_ents.GetMember(name, member) return (scripted_ents.Get(name) or {})[member] end

---@api shared exact
---@param name string
---@return string?
function scripted_ents.GetType(name) return scripted_ents.GetMember(name, "Type") end

---@api shared exact
---@param name string
---@param base string
---@return boolean
function scripted_ents.IsBasedOn(name, base) return classes:isBasedOn(name, base) end

---@api shared exact
---@param alias string
---@param name string
function scripted_ents.Alias(alias, name)
	aliases[alias] = name
	-- The class may be waiting to be loaded.
	scripted_ents.GetStored(name)
end

return scripted_ents, { [classes.stored] = 1, [aliases] = 1 }
