-- `weapons`: the classes of scripted weapons.

local check = require("standard.arguments").check
local ClassRegistry = require("standard.class_registry")
local hook = require("standard.libraries.hook")
local refreshBase = require("standard.libraries.baseclass").refresh
local tools = require("standard.weapons.tools")

---@class (partial) WeaponsLibrary
local weapons = {}
_G.weapons = weapons

---@type ClassRegistry
local classes
classes = ClassRegistry.new(
	function(name) return weapons.GetStored(name) and classes.stored[name] end,
	"weapon_base"
)

---@api shared approximate Weapons that already exist keep their old functions.
---@param class ScriptedClass
---@param name string
function weapons.Register(class, name)
	name = string.lower(check(name, "string", 2, "Register"))
	---@api hook GM:PreRegisterSWEP shared unverified
	if hook.Run("PreRegisterSWEP", check(class, "table", 1, "Register"), name) == false then return end
	if name ~= "weapon_base" then class.Base = class.Base or "weapon_base" end
	classes:add(name, class)
	refreshBase(name, weapons.Get)
end

---@api shared exact
---@param name string
---@return ScriptedClass?
function weapons.GetStored(name) return classes.stored[name] and classes.stored[name].t end

---@api shared exact
---@param name string
---@return ScriptedClass?
function weapons.Get(name) return classes:flatten(name) end

---@api shared approximate A weapon that is only mounted is listed once it has been asked for.
---@return ScriptedClass[]
function weapons.GetList() return classes:list() end

---@api shared exact
---@param name string
---@param base string
---@return boolean
function weapons.IsBasedOn(name, base) return classes:isBasedOn(name, base) end

---@api shared approximate It creates the console variables of the addons' tools, which otherwise do not run.
function weapons.OnLoaded()
	for name in pairs(classes.stored) do
		refreshBase(name, weapons.Get)
	end
	tools.createVariables()
end

return weapons, { [classes.stored] = 1 }
