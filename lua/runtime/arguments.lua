-- Checking arguments as the engine's functions do.

local arguments = {}

---The game's objects answer with their class's name. A Color is a table all the same.
---@param value any
---@return string
function arguments.typeName(value)
	if type(value) ~= "userdata" then return type(value) end
	local metatable = getmetatable(value)
	return type(metatable) == "table" and metatable.MetaName or "UserData"
end

---Raises the game's error, on the line that called the function that calls this, unless `value` has the type `wanted`.
---Numbers and strings stand in for each other.
---@param value any
---@param wanted string
---@param position integer
---@param name string
---@return any
function arguments.check(value, wanted, position, name)
	if type(value) == wanted then return value end
	local actual = arguments.typeName(value)
	if actual == wanted then return value end
	if wanted == "number" and actual == "string" and tonumber(value) then return tonumber(value) end
	if wanted == "string" and actual == "number" then return tostring(value) end
	error(string.format("bad argument #%d to '%s' (%s expected, got %s)", position, name, wanted, actual), 3)
end

return arguments
