-- What `scripted_ents`, `weapons` and `effects` share: classes by name, which inherit from their `Base`.

require("standard.globals.types")
require("standard.libraries.table")

---@class StoredClass
---@field t ScriptedClass The table that was registered.
---@field Base? string
---@field type? string
---@field isBaseType boolean

---@class ClassRegistry
---@field stored table<string, StoredClass?>
---@field find fun(name: string): StoredClass? Asks the library, where a class may be loaded on demand.
---@field fallback? string The base of a class whose own is missing.
local ClassRegistry = {}
ClassRegistry.__index = ClassRegistry

---@param find fun(name: string): StoredClass?
---@param fallback? string
---@return ClassRegistry
function ClassRegistry.new(find, fallback)
	return setmetatable({ stored = {}, find = find, fallback = fallback }, ClassRegistry)
end

---@param name string
---@param class ScriptedClass
function ClassRegistry:add(name, class)
	class.ClassName = name
	self.stored[name] = { t = class, Base = class.Base, type = class.Type, isBaseType = true }
end

---Tables of plain data, such as a weapon's `Primary`, inherit field by field.
---@param class ScriptedClass
---@param base ScriptedClass
local function inherit(class, base)
	for key, value in pairs(base) do
		if class[key] == nil then
			class[key] = value
		elseif key ~= "BaseClass" and istable(class[key]) and istable(value) and not getmetatable(value) then
			inherit(class[key], value)
		end
	end
end

---A copy of a class, with all that it inherits.
---@param name string
---@param descendants? table<StoredClass, boolean>
---@return ScriptedClass?
function ClassRegistry:flatten(name, descendants)
	local entry = self.find(name)
	descendants = descendants or {}
	if not entry or descendants[entry] then return nil end
	descendants[entry] = true
	local class = table.Copy(entry.t)
	class.BaseClass = entry.Base
		and (self:flatten(entry.Base, descendants) or self.fallback and self:flatten(self.fallback, descendants))
	if class.BaseClass then inherit(class, class.BaseClass) end
	return class
end

---@param name string
---@param base string
---@return boolean
function ClassRegistry:isBasedOn(name, base)
	local class = self:flatten(name)
	while class and class.Base ~= base do
		class = class.BaseClass
	end
	return class ~= nil
end

---The tables that were registered.
---@return ScriptedClass[]
function ClassRegistry:list() return table.MemberValuesFromKey(self.stored, "t") end

return ClassRegistry
