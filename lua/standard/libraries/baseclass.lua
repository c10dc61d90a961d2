-- `baseclass`: the tables through which a class calls its base's methods.

---@class (partial) BaseclassLibrary
local baseclass = {}
_G.baseclass = baseclass

---@type table<string, ScriptedClass?>
local bases = {}

---As in the game, this also sets the base of the class being defined, and the table may be filled in later.
---@api shared exact
---@param name string
---@return ScriptedClass
function baseclass.Get(name)
	local entity, weapon = ENT, SWEP
	if istable(entity) then entity.Base = name end
	if istable(weapon) then weapon.Base = name end
	if not bases[name] then
		bases[name] = {}
		baseclass.Set(name, not istable(weapon) and scripted_ents.Get(name) or weapons.Get(name) or {})
	end
	return bases[name]
end

---@api shared unverified
---@param name string
---@param class ScriptedClass
function baseclass.Set(name, class)
	bases[name] = table.Merge(bases[name] or {}, class, true)
	bases[name].ThisClass = name
end

---Refreshes the table of a class that has been asked for as a base.
---@param name string
---@param flatten fun(name: string): ScriptedClass?
local function refresh(name, flatten)
	if bases[name] then baseclass.Set(name, flatten(name) or {}) end
end

---A class's table, with no effect on the class that is being defined.
---@param name string
---@return ScriptedClass
local function tableOf(name)
	bases[name] = bases[name] or {}
	return bases[name]
end

return { library = baseclass, refresh = refresh, tableOf = tableOf }, { [bases] = 2 }
