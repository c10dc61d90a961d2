-- The parts of `util` that are geometry alone.

local numbers = require("engine.numbers")
local traces = require("engine.entities.traces")

---@class (partial) UtilLibrary
local util = {}

---@api shared exact
---@param angles Angle
---@param fov number
---@param x number
---@param y number
---@param width number
---@param height number
---@return Vector
function util.AimVector(angles, fov, x, y, width, height)
	local distance = width / 2 / math.tan(math.rad(fov) / 2)
	local ray = angles:Forward() * distance + angles:Right() * (x - width / 2) + angles:Up() * (height / 2 - y)
	return ray:GetNormalized()
end

---@api shared unverified
---@param start Vector
---@param finish Vector
---@param point Vector
---@return number
---@return Vector
---@return number
function util.DistanceToLine(start, finish, point)
	local direction, length = (finish - start):GetNormalized(), start:Distance(finish)
	local along = (point - start):Dot(direction)
	local nearest = start + direction * numbers.clamp(along, 0, length)
	return nearest:Distance(point), nearest, along
end

---@api shared exact
---@param origin Vector
---@param direction Vector
---@param point Vector
---@param normal Vector
---@return Vector?
---@return number?
function util.IntersectRayWithPlane(origin, direction, point, normal)
	local distance = (point - origin):Dot(normal) / direction:Dot(normal)
	if distance >= 0 and distance < math.huge then return origin + direction * distance, distance end
end

---The fractions of `delta` at which the ray enters and leaves.
---@api shared unverified
---@param origin Vector
---@param delta Vector
---@param center Vector
---@param radius number
---@return number?
---@return number?
function util.IntersectRayWithSphere(origin, delta, center, radius)
	local nearest = (center - origin):Dot(delta) / delta:LengthSqr()
	local half = math.sqrt((radius ^ 2 - center:DistToSqr(origin + delta * nearest)) / delta:LengthSqr())
	if nearest + half >= 0 and nearest - half <= 1 then
		return math.max(nearest - half, 0), math.min(nearest + half, 1)
	end
end

---@api shared exact
---@param start Vector
---@param delta Vector
---@param origin Vector
---@param angles Angle
---@param mins Vector
---@param maxs Vector
---@return Vector?
---@return Vector?
---@return number?
function util.IntersectRayWithOBB(start, delta, origin, angles, mins, maxs)
	local fraction, normal = traces.enterTurnedBox(start, delta, origin, angles, mins, maxs)
	if fraction then return start + delta * fraction, normal or -delta:GetNormalized(), fraction end
end

---@api shared exact
---@param center Vector
---@param radius number
---@param otherCenter Vector
---@param otherRadius number
---@return boolean
function util.IsSphereIntersectingSphere(center, radius, otherCenter, otherRadius)
	return center:Distance(otherCenter) <= radius + otherRadius
end

---@api shared exact
---@param mins Vector
---@param maxs Vector
---@param center Vector
---@param radius number
---@return boolean
function util.IsBoxIntersectingSphere(mins, maxs, center, radius)
	return numbers.clampToBox(center, mins, maxs):Distance(center) <= radius
end

---@api shared unverified
---@param point Vector
---@param apex Vector
---@param axis Vector
---@param sine number
---@param length number
---@return boolean
function util.IsPointInCone(point, apex, axis, sine, length)
	local along = (point - apex):Dot(axis)
	return along >= 0 and along <= length and (point - apex):Cross(axis):Length() <= sine * point:Distance(apex)
end

return util
