-- The standard library's complaint about a bad argument.

local arguments = {}

---Raises an error on the line that called the function that calls this, unless `value` has the type `wanted`.
---Numbers and strings stand in for each other.
---@param value any
---@param wanted string
---@param position integer
---@param name string
---@return any
function arguments.check(value, wanted, position, name)
	---@type string
	local actual = type(value)
	if actual == wanted then return value end
	if wanted == "number" and actual == "string" and tonumber(value) then return tonumber(value) end
	if wanted == "string" and actual == "number" then return tostring(value) end
	error(string.format("bad argument #%d to '%s' (%s expected, got %s)", position, name, wanted, actual), 3)
end

return arguments
