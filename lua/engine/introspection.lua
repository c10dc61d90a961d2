-- What a realm's scripts can see, by the names that declarations use.

local events = require("engine.events")
local metatables = require("engine.metatables")
local realm = require("engine.realm")

local introspection = {}

local globals = realm.globals

---@alias Visitor fun(name: string, owner: AnyTable, key: string)

---@param prefix string
---@param library AnyTable
---@param visit Visitor
local function visitLibrary(prefix, library, visit)
	for key, value in next, library do
		if type(key) == "string" then
			visit(prefix .. key, library, key)
			local isLibrary = type(value) == "table" and not getmetatable(value) and not rawequal(value, globals)
			if isLibrary and (prefix == "" or prefix == "math.") then
				visitLibrary(prefix .. key .. ".", value, visit)
			end
		end
	end
end

---@param class string
---@param methods AnyTable
---@param visit Visitor
local function visitClass(class, methods, visit)
	for key, value in next, methods do
		local isMethod = type(value) == "function" and type(key) == "string" and string.sub(key, 1, 2) ~= "__"
		if isMethod then visit(class .. ":" .. key, methods, key) end
	end
end

---Visits each global, each library's members, and the methods of each class, control and base entity.
---@param visit Visitor
function introspection.walk(visit)
	visitLibrary("", globals, visit)
	for class, metatable in next, metatables.byName do
		visitClass(class, metatable, visit)
	end
	for name, value in next, globals do
		if type(value) == "table" and rawget(value, "Derma") then visitClass(name, value, visit) end
	end
	local getList = events.libraryFunction("scripted_ents", "GetList")
	for name, stored in next, getList and getList() or {} do
		if string.find(name, "^base_") then visitClass("ENT", stored.t, visit) end
	end
	local getWeapon = events.libraryFunction("weapons", "GetStored")
	visitClass("SWEP", getWeapon and getWeapon("weapon_base") or {}, visit)
end

---@return string[]
function introspection.names()
	local names = {}
	introspection.walk(function(name) names[#names + 1] = name end)
	return names
end

return introspection
