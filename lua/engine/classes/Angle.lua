-- What an angle has beyond its bindings.

local check = require("runtime.arguments").check
local numbers = require("engine.numbers")

---@class (partial) Angle
local Angle = {}

---@api shared unverified
---@param low? number
---@param high? number
function Angle:Random(low, high)
	low, high = check(low or -360, "number", 1, "Random"), check(high or 360, "number", 2, "Random")
	self:SetUnpacked(numbers.random(low, high), numbers.random(low, high), numbers.random(low, high))
end

return Angle
