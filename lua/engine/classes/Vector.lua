-- What a vector has beyond its bindings.

local check = require("runtime.arguments").check
local numbers = require("engine.numbers")

---@class (partial) Vector
local Vector = {}

---@api shared unverified
---@param low? number
---@param high? number
function Vector:Random(low, high)
	low, high = check(low or -1, "number", 1, "Random"), check(high or 1, "number", 2, "Random")
	self:SetUnpacked(numbers.random(low, high), numbers.random(low, high), numbers.random(low, high))
end

return Vector
