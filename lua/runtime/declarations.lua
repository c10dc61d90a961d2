-- From declarations to a realm's globals and metatables. Nothing of the engine reaches a script any other way.

local host = require("runtime.host")

local declarations = {}

---@alias FindMetatable fun(class: string): Metatable

---Splits `Global`, `library.Name` or `Class:Method` into its owner, its separator and its key.
---@param name string
---@return string?
---@return string?
---@return string
local function split(name)
	-- This runs for thousands of names, and a plain search is many times faster than a pattern.
	local at = string.find(name, ":", 1, true) or string.find(name, ".", 1, true)
	if not at then return nil, nil, name end
	if string.find(name, ".", at + 1, true) then return string.match(name, "^(.*)(%.)(.*)$") end
	return string.sub(name, 1, at - 1), string.sub(name, at, at), string.sub(name, at + 1)
end

---The table that `library` or `library.part` names, which is made if need be.
---@param globals Environment
---@param path string
---@return AnyTable
local function libraryAt(globals, path)
	local library = globals
	for part in string.gmatch(path, "[^.]+") do
		library[part] = library[part] or {}
		library = library[part]
	end
	return library
end

---@param realm Realm
---@param metatableOf FindMetatable
---@param name string
---@param value any
local function put(realm, metatableOf, name, value)
	if value == nil then error(name .. " is declared, but its module does not export it") end
	local owner, separator, key = split(name)
	local target = realm.globals
	if owner then target = separator == ":" and metatableOf(owner) or libraryAt(realm.globals, owner) end
	target[key] = value
end

---@param module string
---@return boolean
local function isStandard(module) return string.find(module, "^standard%.") ~= nil end

---Gives a realm the constants, the bindings, and what the modules outside the standard library declare.
---@param realm Realm
---@param metatableOf FindMetatable
function declarations.installEngine(realm, metatableOf)
	for name, value in next, host.constants do
		put(realm, metatableOf, name, value)
	end
	for _, declared in ipairs(host.declarations[realm.name]) do
		local module = declared.module
		for _, name in ipairs(module and isStandard(module) and {} or declared.names) do
			local _, _, key = split(name)
			put(
				realm,
				metatableOf,
				name,
				(module and realm.require(module) or host.natives)[module and key or name]
			)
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
