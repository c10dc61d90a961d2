-- The standing of every name. A function is exact unless it is marked here or in its Rust binding.
local lib, client = ...

local rawtype, rawequal = type, rawequal
local notes, inertNames = {}, {}

---The metatables that both realms use, by their type's name.
lib.metatables = lib.host.metatables
for name, metatable in pairs(lib.metatables) do
	metatable.MetaName = name
	metatable.__index = metatable
end

---Defines a class whose objects are userdata, as the game's are.
---@param metatables table
---@param name string
---@return table
function lib.defineClass(metatables, name)
	local metatable = { MetaName = name }
	metatable.__index = metatable
	metatables[name] = metatable
	return metatable
end

---Finds the table and the key that `Global`, `library.Name` or `Class:Method` stands for.
local function locate(realm, name)
	local owner, separator, key = name:match("^(.*)([.:])(.-)$")
	if not owner then return realm.globals, name end
	if separator == ":" then return realm.metatables[owner] or lib.metatables[owner], key end
	realm.globals[owner] = realm.globals[owner] or {}
	return realm.globals[owner], key
end

for _, binding in ipairs(lib.host.bindings) do
	if binding.public then
		local owner, key = locate(client, binding.name)
		owner[key], notes[binding.name] = binding.func, binding.note
	end
end

---Marks names as stand-ins. `names` is separated by spaces, and each follows `prefix`.
---@param prefix string
---@param names string
---@param difference string
function lib.approximate(prefix, names, difference)
	for name in names:gmatch("%S+") do
		notes[prefix .. name] = difference
	end
end

local function answer(realm, prefix, names, result, mark)
	local body = rawtype(result) == "function" and result or function() return result end
	for name in names:gmatch("%S+") do
		local owner, key = locate(realm, prefix .. name)
		owner[key] = body
		mark(prefix .. name)
	end
end

---Defines functions that have nothing to do outside the game. They return `result`, or call it if it is a function.
---@param realm table
---@param prefix string
---@param names string
---@param result? any
function lib.inert(realm, prefix, names, result)
	answer(realm, prefix, names, result, function(name) inertNames[name] = true end)
end

---Defines functions that ask about something Frisket does not model, and always get the same answer.
---@param realm table
---@param prefix string
---@param names string
---@param result any
---@param note? string
function lib.fixed(realm, prefix, names, result, note)
	note = note or ("Always " .. (rawtype(result) == "string" and ("%q"):format(result) or tostring(result)) .. ".")
	answer(realm, prefix, names, result, function(name) notes[name] = note end)
end

---Classes whose methods are listed, but that are not metatables.
lib.listedClasses = {}

---@return string[][]
function lib.entries.registry()
	local rows = {}
	local function add(name, value)
		local standing = inertNames[name] and "inert" or notes[name] and "approximate" or "exact"
		rows[#rows + 1] = { name, rawtype(value) == "function" and standing or "value", notes[name] }
	end
	local function addLibrary(prefix, library)
		for key, value in next, library do
			if rawtype(key) == "string" and utf8.len(key) then add(prefix .. key, value) end
			local isLibrary = rawtype(key) == "string"
				and rawtype(value) == "table"
				and not getmetatable(value)
				and not rawequal(value, client.globals)
			if isLibrary and (prefix == "" or prefix .. key == "math.ease") then addLibrary(prefix .. key .. ".", value) end
		end
	end
	addLibrary("", client.globals)
	for _, classes in ipairs({ lib.metatables, client.metatables, lib.listedClasses }) do
		for class, methods in next, classes do
			for key, value in next, methods do
				if rawtype(value) == "function" and rawtype(key) == "string" and key:sub(1, 2) ~= "__" then
					add(class .. ":" .. key, value)
				end
			end
		end
	end
	table.sort(rows, function(a, b) return a[1] < b[1] end)
	return rows
end
