-- `effects`: the classes of scripted effects.

local check = require("standard.arguments").check
local ClassRegistry = require("standard.class_registry")

---@class (partial) EffectsLibrary
local effects = effects

---@type ClassRegistry
local classes
classes = ClassRegistry.new(function(name)
	-- A base may be waiting to be loaded, which asking for it brings about.
	if not classes.stored[name] and name ~= "base" then effects.Create(name) end
	return classes.stored[name]
end, "base")

classes:add("base", { GetTracerShootPos = function(_, position) return position end })

---@api client exact
---@param class ScriptedClass
---@param name string
function effects.Register(class, name)
	name, class = string.lower(check(name, "string", 2, "Register")), check(class, "table", 1, "Register")
	if name ~= "base" then class.Base = class.Base or "base" end
	classes:add(name, class)
end

---@api client exact
---@param name string
---@return ScriptedClass?
function effects.Create(name)
	name = string.lower(check(name, "string", 1, "Create"))
	return classes.stored[name] and classes:flatten(name)
end

---@api client approximate An effect's file is loaded, and listed, once the effect is first used.
---@return ScriptedClass[]
function effects.GetList() return classes:list() end

return effects, { [classes.stored] = 1 }
