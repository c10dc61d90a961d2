-- Telling types apart, and the game's small global helpers.
local lib, client = ...

local rawtype, getmetatable, globals = type, getmetatable, client.globals

---The game's objects answer with their class's name. A Color is a table all the same.
---@param value any
---@return string
function globals.type(value)
	local kind = rawtype(value)
	if kind ~= "userdata" then return kind end
	local metatable = getmetatable(value)
	return rawtype(metatable) == "table" and metatable.MetaName or "UserData"
end
local type = globals.type

local TYPE_IDS = {
	["nil"] = TYPE_NIL, boolean = TYPE_BOOL, number = TYPE_NUMBER, string = TYPE_STRING, table = TYPE_TABLE,
	["function"] = TYPE_FUNCTION, thread = TYPE_THREAD, Entity = TYPE_ENTITY, Player = TYPE_ENTITY, Weapon = TYPE_ENTITY,
	Vector = TYPE_VECTOR, Angle = TYPE_ANGLE, PhysObj = TYPE_PHYSOBJ, IMaterial = TYPE_MATERIAL, Panel = TYPE_PANEL,
	ITexture = TYPE_TEXTURE, ConVar = TYPE_CONVAR, IMesh = TYPE_IMESH, VMatrix = TYPE_MATRIX, File = TYPE_FILE,
}
for name, metatable in pairs(lib.metatables) do metatable.MetaID = TYPE_IDS[name] end

---@param value any
---@return integer
function TypeID(value)
	return TYPE_IDS[type(value)] or TYPE_USERDATA
end

local TESTS = {
	isbool = "boolean", isnumber = "number", isstring = "string", istable = "table", isfunction = "function",
	isvector = "Vector", isangle = "Angle", ismatrix = "VMatrix", ispanel = "Panel",
}
for name, kind in pairs(TESTS) do
	globals[name] = function(value) return type(value) == kind end
end

---@param value any
---@return boolean
function isentity(value)
	return TYPE_IDS[type(value)] == TYPE_ENTITY
end
IsEntity = isentity

---@param object any
---@return boolean
function IsValid(object)
	if not object then return false end
	local test = object.IsValid
	return test and test(object) or false
end

---@param value any
---@return boolean
function tobool(value)
	return not (value == nil or value == false or value == 0 or value == "0" or value == "false")
end

---@param condition any
---@param ifTrue any
---@param ifFalse any
---@return any
function Either(condition, ifTrue, ifFalse)
	if condition then return ifTrue end
	return ifFalse
end

---@param fraction number
---@param from any
---@param to any
---@return any
function Lerp(fraction, from, to)
	if fraction > 1 then return to end
	if fraction < 0 then return from end
	return from + (to - from) * fraction
end

Format = string.format

local COERCIONS = {
	[FORCE_STRING] = tostring,
	[FORCE_NUMBER] = tonumber,
	[FORCE_BOOL] = tobool,
	[FORCE_ANGLE] = Angle,
	[FORCE_VECTOR] = function(value) return IsColor(value) and value:ToVector() or Vector(value) end,
	[FORCE_COLOR] = function(value) return isvector(value) and value:ToColor() or string.ToColor(tostring(value)) end,
}

---@param class table
---@param key any
---@param name string
---@param force? integer
function AccessorFunc(class, key, name, force)
	local coerce = COERCIONS[force] or function(value) return value end
	class["Get" .. name] = function(self) return self[key] end
	class["Set" .. name] = function(self, value) self[key] = coerce(value) end
end

---@param body function
---@param ... any
---@return boolean
function ProtectedCall(body, ...)
	return (lib.protect(body, ...))
end

---@param number number
---@return string
function STNDRD(number)
	return number % 100 - number % 10 ~= 10 and ({ "st", "nd", "rd" })[number % 10] or "th"
end
