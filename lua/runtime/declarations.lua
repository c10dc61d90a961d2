-- From declarations to a realm's globals and metatables. Nothing of the engine reaches a script any other way.

local host = require("runtime.host")

local declarations = {}

---@alias FindMetatable fun(class: string): Metatable

---The table that holds the names with a prefix such as `Entity:` or `math.ease.`. A library is made if need be.
---@param realm Realm
---@param metatableOf FindMetatable
---@param prefix string
---@return AnyTable
local function ownerOf(realm, metatableOf, prefix)
	if string.sub(prefix, -1) == ":" then return metatableOf(string.sub(prefix, 1, -2)) end
	local library = realm.globals
	for part in string.gmatch(prefix, "[^.]+") do
		library[part] = library[part] or {}
		library = library[part]
	end
	return library
end

---@param module string
---@return boolean
local function isStandard(module) return string.find(module, "^standard%.") ~= nil end

---Gives a realm the constants, the bindings, and what the modules outside the standard library declare.
---@param realm Realm
---@param metatableOf FindMetatable
function declarations.installEngine(realm, metatableOf)
	for name, value in next, host.constants do
		local dot = string.find(name, ".", 1, true)
		if dot then
			ownerOf(realm, metatableOf, string.sub(name, 1, dot))[string.sub(name, dot + 1)] = value
		else
			realm.globals[name] = value
		end
	end
	for _, declared in ipairs(host.declarations[realm.name]) do
		local module, prefix = declared.module, declared.prefix
		if #declared.keys > 0 then
			local exports = module and realm.require(module) or host.natives
			local owner = ownerOf(realm, metatableOf, prefix)
			for _, key in ipairs(declared.keys) do
				local value = exports[module and key or prefix .. key]
				if value == nil then error(prefix .. key .. " is declared, but its module does not export it") end
				owner[key] = value
			end
		end
	end
end

---Runs the standard library's modules that declare something for a realm. They define it themselves, as scripts do.
---@param realm Realm
function declarations.loadStandard(realm)
	for _, declared in ipairs(host.declarations[realm.name]) do
		if declared.module and isStandard(declared.module) then realm.require(declared.module) end
	end
end

return declarations
