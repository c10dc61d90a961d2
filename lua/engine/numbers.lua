-- The arithmetic that the engine shares. It cannot use the standard library's.

local native = require("runtime.native")

local Vector = native.Vector

local numbers = {}

---@param value number
---@param low number
---@param high number
---@return number
---@overload fun(value: integer, low: integer, high: integer): integer
function numbers.clamp(value, low, high) return math.min(math.max(value, low), high) end

---@param fraction number
---@param from number
---@param to number
---@return number
function numbers.lerp(fraction, from, to) return from + (to - from) * numbers.clamp(fraction, 0, 1) end

---@param low number
---@param high number
---@return number
function numbers.random(low, high) return low + (high - low) * math.random() end

---Towards zero.
---@param value number
---@return integer
function numbers.truncate(value) return (math.modf(value)) end

---The nearest point of a box.
---@param point Vector
---@param mins Vector
---@param maxs Vector
---@return Vector
function numbers.clampToBox(point, mins, maxs)
	local clamp = numbers.clamp
	return Vector(clamp(point.x, mins.x, maxs.x), clamp(point.y, mins.y, maxs.y), clamp(point.z, mins.z, maxs.z))
end

---The lowest and the highest corner of the box between two points.
---@param a Vector
---@param b Vector
---@return Vector
---@return Vector
function numbers.corners(a, b)
	local min, max = math.min, math.max
	return Vector(min(a.x, b.x), min(a.y, b.y), min(a.z, b.z)), Vector(max(a.x, b.x), max(a.y, b.y), max(a.z, b.z))
end

---A field of view is given as horizontal at 4:3, and widens with the screen.
---@param fov number
---@param aspect number
---@return number
function numbers.widenFov(fov, aspect) return 2 * math.deg(math.atan(math.tan(math.rad(fov) / 2) * 0.75 * aspect)) end

return numbers
