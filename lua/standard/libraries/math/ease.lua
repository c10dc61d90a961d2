-- `math.ease`: curves from 0 to 1.

local cos, sqrt, pi = math.cos, math.sqrt, math.pi

---@alias Curve fun(t: number): number

---@param t number
---@return number
local function bounceOut(t)
	local arc = t < 1 / 2.75 and { 0, 0 }
		or t < 2 / 2.75 and { 1.5, 0.75 }
		or t < 2.5 / 2.75 and { 2.25, 0.9375 }
		or { 2.625, 0.984375 }
	return 7.5625 * (t - arc[1] / 2.75) ^ 2 + arc[2]
end

---@param overshoot number
---@return Curve
local function back(overshoot)
	return function(t) return t * t * ((overshoot + 1) * t - overshoot) end
end

---@param period number
---@return Curve
local function elastic(period)
	return function(t)
		if t == 0 or t == 1 then return t end
		return 2 ^ (10 * t - 10) * cos((t - 1) * 2 * pi / period)
	end
end

---Eases out as `curve` eases in.
---@param curve Curve
---@return Curve
local function reversed(curve)
	return function(t) return 1 - curve(1 - t) end
end

---Eases in by `curve` for half of the way, and then out.
---@param curve Curve
---@return Curve
local function mirrored(curve)
	return function(t) return t < 0.5 and curve(2 * t) / 2 or 1 - curve(2 - 2 * t) / 2 end
end

---@api shared value
math.ease = {}

---@api shared exact
---@param t number
---@return number
function math.ease.InSine(t) return 1 - cos(t * pi / 2) end
---@api shared exact
math.ease.OutSine = reversed(math.ease.InSine)
---@api shared exact
math.ease.InOutSine = mirrored(math.ease.InSine)

---@api shared exact
---@param t number
---@return number
function math.ease.InQuad(t) return t ^ 2 end
---@api shared exact
math.ease.OutQuad = reversed(math.ease.InQuad)
---@api shared exact
math.ease.InOutQuad = mirrored(math.ease.InQuad)

---@api shared exact
---@param t number
---@return number
function math.ease.InCubic(t) return t ^ 3 end
---@api shared exact
math.ease.OutCubic = reversed(math.ease.InCubic)
---@api shared exact
math.ease.InOutCubic = mirrored(math.ease.InCubic)

---@api shared exact
---@param t number
---@return number
function math.ease.InQuart(t) return t ^ 4 end
---@api shared exact
math.ease.OutQuart = reversed(math.ease.InQuart)
---@api shared exact
math.ease.InOutQuart = mirrored(math.ease.InQuart)

---@api shared exact
---@param t number
---@return number
function math.ease.InQuint(t) return t ^ 5 end
---@api shared exact
math.ease.OutQuint = reversed(math.ease.InQuint)
---@api shared exact
math.ease.InOutQuint = mirrored(math.ease.InQuint)

---@api shared exact
---@param t number
---@return number
function math.ease.InExpo(t) return t == 0 and 0 or 2 ^ (10 * t - 10) end
---@api shared exact
math.ease.OutExpo = reversed(math.ease.InExpo)
---@api shared exact
math.ease.InOutExpo = mirrored(math.ease.InExpo)

---@api shared exact
---@param t number
---@return number
function math.ease.InCirc(t) return 1 - sqrt(1 - t * t) end
---@api shared exact
math.ease.OutCirc = reversed(math.ease.InCirc)
---@api shared exact
math.ease.InOutCirc = mirrored(math.ease.InCirc)

---@api shared exact
---@param t number
---@return number
function math.ease.InBounce(t) return 1 - bounceOut(1 - t) end
---@api shared exact
math.ease.OutBounce = reversed(math.ease.InBounce)
---@api shared exact
math.ease.InOutBounce = mirrored(math.ease.InBounce)

---@api shared exact
math.ease.InBack = back(1.70158)
---@api shared exact
math.ease.OutBack = reversed(math.ease.InBack)
---@api shared exact
math.ease.InOutBack = mirrored(back(1.70158 * 1.525))

---@api shared exact
math.ease.InElastic = elastic(0.3)
---@api shared exact
math.ease.OutElastic = reversed(math.ease.InElastic)
---@api shared exact
math.ease.InOutElastic = mirrored(elastic(0.45))

return math.ease
