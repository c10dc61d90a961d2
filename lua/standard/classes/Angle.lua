-- The game's addition to angles.

---@class (partial) Angle
local Angle = FindMetaTable("Angle")

---@api shared exact
---@param component string
---@param degrees number
---@return Angle
function Angle:SnapTo(component, degrees)
	if degrees == 0 then error("cannot snap to multiples of 0 degrees", 2) end
	local snapped = math.SnapTo(self[component], degrees)
	self[component] = math.abs(snapped) > 180 and math.NormalizeAngle(snapped) or snapped
	return self
end

return Angle
