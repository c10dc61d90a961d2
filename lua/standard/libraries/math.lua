-- The game's additions to `math`.

local floor, min, max, abs, sqrt = math.floor, math.min, math.max, math.abs, math.sqrt

---@class (partial) mathlib
local math = math

---@api shared exact
math.Max = max
---@api shared exact
math.Min = min
---@api shared value
math.tau = 2 * math.pi

---@api shared exact
---@param value number
---@param low number
---@param high number
---@return number
function math.Clamp(value, low, high) return min(max(value, low), high) end

---@api shared exact
---@param value number
---@param decimals? integer
---@return number
function math.Round(value, decimals)
	local scale = 10 ^ (decimals or 0)
	return floor(value * scale + 0.5) / scale
end

---@api shared exact
---@param value number
---@param decimals? integer
---@return number
function math.Truncate(value, decimals)
	local scale = 10 ^ (decimals or 0)
	return math.modf(value * scale) / scale
end

---@api shared exact
---@param value number
---@param step number
---@return number
function math.SnapTo(value, step) return floor(value / step + 0.5) * step end

---@api shared exact
---@param value number
---@return integer
function math.Sign(value) return value > 0 and 1 or value < 0 and -1 or 0 end

---@api shared exact
---@param a number
---@param b number
---@param tolerance? number
---@return boolean
function math.IsNearlyEqual(a, b, tolerance) return abs(a - b) <= (tolerance or 1e-8) end

---@api shared exact
---@param low number
---@param high number
---@return number
function math.Rand(low, high) return low + (high - low) * math.random() end

---@api shared exact
---@param value number
---@param fromLow number
---@param fromHigh number
---@param toLow number
---@param toHigh number
---@return number
function math.Remap(value, fromLow, fromHigh, toLow, toHigh)
	return toLow + (value - fromLow) / (fromHigh - fromLow) * (toHigh - toLow)
end

---@api shared exact
---@param start number
---@param finish number
---@param now number
---@return number
function math.TimeFraction(start, finish, now) return (now - start) / (finish - start) end

---@api shared exact
---@param current number
---@param target number
---@param step number
---@return number
function math.Approach(current, target, step) return math.Clamp(target, current - abs(step), current + abs(step)) end

---@api shared exact
---@param degrees number
---@return number
function math.NormalizeAngle(degrees) return (degrees + 180) % 360 - 180 end

---@api shared exact
---@param a number
---@param b number
---@return number
function math.AngleDifference(a, b) return math.NormalizeAngle(a - b) end

---@api shared exact
---@param current number
---@param target number
---@param step number
---@return number
function math.ApproachAngle(current, target, step)
	return math.Approach(current, current + math.AngleDifference(target, current), step)
end

---@api shared exact
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@return number
function math.DistanceSqr(x1, y1, x2, y2) return (x2 - x1) ^ 2 + (y2 - y1) ^ 2 end

---@api shared exact
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@return number
function math.Distance(x1, y1, x2, y2) return sqrt(math.DistanceSqr(x1, y1, x2, y2)) end
---@api shared exact
math.Dist = math.Distance

---@api shared exact
---@param digits string
---@return integer?
function math.BinToInt(digits) return tonumber(digits, 2) end

---The game converts by way of octal, so the length is a multiple of three.
---@api shared exact
---@param number integer
---@return string
function math.IntToBin(number)
	return (
		("%o")
			:format(number)
			:gsub(".", function(digit) return floor(digit / 4) .. floor(digit / 2) % 2 .. digit % 2 end)
	)
end

---@api shared exact
---@param number integer
---@return number?
function math.Factorial(number)
	if number < 0 then return nil end
	local product = 1
	for factor = 2, min(number, 171) do
		product = product * factor
	end
	return product
end

---Speeds up evenly over the first `easeIn` of the way, and slows down over the last `easeOut`.
---@api shared exact
---@param progress number
---@param easeIn? number
---@param easeOut? number
---@return number
function math.EaseInOut(progress, easeIn, easeOut)
	easeIn, easeOut = easeIn or 0, easeOut or 1
	if progress == 0 or progress == 1 then return progress end
	local overlap = max(easeIn + easeOut, 1)
	easeIn, easeOut = easeIn / overlap, easeOut / overlap
	local speed = 2 / (2 - easeIn - easeOut)
	if progress < easeIn then return speed * progress ^ 2 / (2 * easeIn) end
	if progress < 1 - easeOut then return speed * (progress - easeIn / 2) end
	return 1 - speed * (1 - progress) ^ 2 / (2 * easeOut)
end

---@api shared exact
---@param t number
---@param p0 any
---@param p1 any
---@param p2 any
---@return any
function math.QuadraticBezier(t, p0, p1, p2) return p0 * (1 - t) ^ 2 + p1 * (2 * t * (1 - t)) + p2 * t ^ 2 end

---@api shared exact
---@param t number
---@param p0 any
---@param p1 any
---@param p2 any
---@param p3 any
---@return any
function math.CubicBezier(t, p0, p1, p2, p3)
	return math.QuadraticBezier(t, p0, p1, p2) * (1 - t) + math.QuadraticBezier(t, p1, p2, p3) * t
end

---@api shared exact
---@param t number
---@param from any
---@param fromTangent any
---@param to any
---@param toTangent any
---@return any
function math.CHSpline(t, from, fromTangent, to, toTangent)
	return math.CubicBezier(math.Clamp(t, 0, 1), from, from + fromTangent / 3, to - toTangent / 3, to)
end

---The basis function of a uniform B-spline whose knots are `step` apart.
---@api shared unverified
---@param index integer
---@param order integer
---@param t number
---@param step number
---@return number
function math.calcBSplineN(index, order, t, step)
	local from = (index - 3) * step
	if order <= 1 then return from <= t and t < from + step and 1 or 0 end
	local rising, falling =
		math.calcBSplineN(index, order - 1, t, step), math.calcBSplineN(index + 1, order - 1, t, step)
	return ((t - from) * rising + (from + order * step - t) * falling) / ((order - 1) * step)
end

---@api shared unverified
---@param t number
---@param points Vector[]
---@param length number
---@return Vector
function math.BSplinePoint(t, points, length)
	local step, sum = length / (#points - 3), Vector()
	for index, point in ipairs(points) do
		sum:Add(point * math.calcBSplineN(index, 4, t + step, step))
	end
	return sum
end

return math
