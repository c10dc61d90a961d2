-- `weapons`: the classes of scripted weapons.

local check = require("standard.arguments").check
local ClassRegistry = require("standard.class_registry")
local refreshBase = require("standard.libraries.baseclass").refresh

---@class (partial) WeaponsLibrary
local weapons = {}
_G.weapons = weapons

---@type ClassRegistry
local classes
classes = ClassRegistry.new(function(name) return weapons.GetStored(name) and classes.stored[name] end)

---@api shared approximate Only stores the class; scripted weapons do not run.
---@param class ScriptedClass
---@param name string
function weapons.Register(class, name)
	classes:add(check(name, "string", 2, "Register"), check(class, "table", 1, "Register"))
	refreshBase(name, weapons.Get)
end

---@api shared exact
---@param name string
---@return ScriptedClass?
function weapons.GetStored(name) return classes.stored[name] and classes.stored[name].t end

---@api shared approximate The game's `weapon_base` is not there to inherit from.
---@param name string
---@return ScriptedClass?
function weapons.Get(name) return classes:flatten(name) end

---@api shared approximate A weapon's file is loaded, and listed, once the class is first asked for.
---@return ScriptedClass[]
function weapons.GetList() return classes:list() end

---@api shared exact
---@param name string
---@param base string
---@return boolean
function weapons.IsBasedOn(name, base) return classes:isBasedOn(name, base) end

return weapons, { [classes.stored] = 1 }
