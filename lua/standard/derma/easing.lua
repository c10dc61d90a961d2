-- The curves of Derma's animations.

local easing = {}

---Below 0 eases in and out, 0 jumps to the end, below 1 eases out, and above 1 eases in.
---@param fraction number
---@param ease number
---@return number
function easing.ease(fraction, ease)
	if ease < 0 then return fraction ^ (1.5 - fraction) end
	if ease > 0 and ease < 1 then return 1 - (1 - fraction) ^ (1 / ease) end
	return fraction ^ ease
end

return easing
