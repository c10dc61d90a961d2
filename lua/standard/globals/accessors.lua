-- `AccessorFunc`.

require("standard.globals.types")

---@api shared value
FORCE_STRING = 1
---@api shared value
FORCE_NUMBER = 2
---@api shared value
FORCE_BOOL = 3
---@api shared value
FORCE_ANGLE = 4
---@api shared value
FORCE_COLOR = 5
---@api shared value
FORCE_VECTOR = 6

---@type table<integer, (fun(value: any): any)?>
local COERCIONS = {
	[FORCE_STRING] = tostring,
	[FORCE_NUMBER] = tonumber,
	[FORCE_BOOL] = tobool,
	[FORCE_ANGLE] = Angle,
	[FORCE_VECTOR] = function(value) return IsColor(value) and value:ToVector() or Vector(value) end,
	[FORCE_COLOR] = function(value) return isvector(value) and value:ToColor() or string.ToColor(tostring(value)) end,
}

---@api shared exact
---@param class ScriptedClass
---@param key any
---@param name string
---@param force? integer
function AccessorFunc(class, key, name, force)
	local coerce = COERCIONS[force] or function(value) return value end
	class["Get" .. name] = function(self) return self[key] end
	class["Set" .. name] = function(self, value) self[key] = coerce(value) end
end

return {}
