-- What `Vector` and `Angle` have beyond their arithmetic, which is native.
local lib = ...

local VECTOR, ANGLE, check = lib.metatables.Vector, lib.metatables.Angle, lib.check

vector_origin, vector_up, angle_zero = Vector(0, 0, 0), Vector(0, 0, 1), Angle(0, 0, 0)

for class, reach in pairs({ Vector = 1, Angle = 360 }) do
	lib.metatables[class].Random = function(self, low, high)
		low, high = check(low or -reach, "number", 1, "Random"), check(high or reach, "number", 2, "Random")
		self:SetUnpacked(math.Rand(low, high), math.Rand(low, high), math.Rand(low, high))
	end
end

---@param low? number
---@param high? number
---@return Vector
function VectorRand(low, high)
	local vector = Vector()
	vector:Random(low, high)
	return vector
end

---@param low? number
---@param high? number
---@return Angle
function AngleRand(low, high)
	return Angle(
		math.Rand(low or -90, high or 90),
		math.Rand(low or -180, high or 180),
		math.Rand(low or -180, high or 180)
	)
end

---@param mins Vector
---@param maxs Vector
function OrderVectors(mins, maxs)
	for axis = 1, 3 do
		mins[axis], maxs[axis] = math.min(mins[axis], maxs[axis]), math.max(mins[axis], maxs[axis])
	end
end

---@return Color
function VECTOR:ToColor() return Color(self.x * 255, self.y * 255, self.z * 255) end

---@param component string
---@param degrees number
---@return Angle
function ANGLE:SnapTo(component, degrees)
	if degrees == 0 then error("cannot snap to multiples of 0 degrees", 2) end
	local snapped = math.SnapTo(self[component], degrees)
	self[component] = math.abs(snapped) > 180 and math.NormalizeAngle(snapped) or snapped
	return self
end
