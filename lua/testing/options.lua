-- Checks a table of options, so that a misspelt one is never ignored.

local order = require("runtime.order")
local typeName = require("runtime.arguments").typeName

local options = {}

---@param given AnyTable
---@param types table<string, string?> The type of each option there is.
---@return string?
function options.complaintAbout(given, types)
	for name, value in order.pairs(given) do
		if not types[name] then
			local known = table.concat(order.keys(types), ", ")
			return string.format("there is no option '%s'; the options are %s", tostring(name), known)
		elseif typeName(value) ~= types[name] then
			return string.format("the option '%s' is a %s, not a %s", name, types[name], typeName(value))
		end
	end
end

return options
