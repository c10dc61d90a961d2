-- Telling types apart.

local rawType, getmetatable = type, getmetatable

---The game's objects answer with their class's name. A Color is a table all the same.
---@param value any
---@return string
local function typeName(value)
	local kind = rawType(value)
	if kind ~= "userdata" then return kind end
	local metatable = getmetatable(value)
	return rawType(metatable) == "table" and metatable.MetaName or "UserData"
end

---@api shared exact
_G.type = typeName

local TYPE_IDS = {
	["nil"] = TYPE_NIL,
	boolean = TYPE_BOOL,
	number = TYPE_NUMBER,
	string = TYPE_STRING,
	table = TYPE_TABLE,
	["function"] = TYPE_FUNCTION,
	thread = TYPE_THREAD,
}

---@api shared exact
---@param value any
---@return integer
function TypeID(value)
	local metatable = getmetatable(value)
	return TYPE_IDS[rawType(value)] or rawType(metatable) == "table" and metatable.MetaID or TYPE_USERDATA
end

---@api shared exact
---@param value any
---@return TypeGuard<boolean>
function isbool(value) return rawType(value) == "boolean" end

---@api shared exact
---@param value any
---@return TypeGuard<number>
function isnumber(value) return rawType(value) == "number" end

---@api shared exact
---@param value any
---@return TypeGuard<string>
function isstring(value) return rawType(value) == "string" end

---@api shared exact
---@param value any
---@return TypeGuard<AnyTable>
function istable(value) return rawType(value) == "table" end

---@api shared exact
---@param value any
---@return TypeGuard<function>
function isfunction(value) return rawType(value) == "function" end

---@api shared exact
---@param value any
---@return TypeGuard<Vector>
function isvector(value) return typeName(value) == "Vector" end

---@api shared exact
---@param value any
---@return TypeGuard<Angle>
function isangle(value) return typeName(value) == "Angle" end

---@api shared exact
---@param value any
---@return TypeGuard<VMatrix>
function ismatrix(value) return typeName(value) == "VMatrix" end

---@api shared exact
---@param value any
---@return TypeGuard<Panel>
function ispanel(value) return typeName(value) == "Panel" end

---@api shared exact
---@param value any
---@return TypeGuard<Entity>
function isentity(value) return TypeID(value) == TYPE_ENTITY end
---@api shared exact
IsEntity = isentity

---@api shared exact
---@param object any
---@return boolean
function IsValid(object)
	if not object then return false end
	local test = object.IsValid
	if not test then return false end
	return (test(object))
end

---@api shared exact
---@param value any
---@return boolean
function tobool(value) return not (value == nil or value == false or value == 0 or value == "0" or value == "false") end

return { typeName = typeName }
