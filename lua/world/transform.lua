-- Where an entity is, and how large.
local lib, realm = ...

local world, recordOf, check = lib.world, realm.recordOf, lib.check
local placeOf = world.placeOf
local ENTITY = realm.metatables.Entity

realm.defineProperties(ENTITY, {
	{ "GetLocalPos", "SetLocalPos", "origin", Vector() },
	{ "GetLocalAngles", "SetLocalAngles", "angles", Angle() },
})

---While the client overrides where an entity is drawn, that is where it says it is.
local function shownAt(record)
	local origin, angles = placeOf(record)
	if realm.isServer then return origin, angles end
	return record.renderOrigin or origin, record.renderAngles or angles
end
realm.shownAt = shownAt

---@return Vector
function ENTITY:GetPos() return Vector((shownAt(recordOf(self)))) end

---@return Angle
function ENTITY:GetAngles() return Angle(select(2, shownAt(recordOf(self)))) end

---@return Vector
function ENTITY:GetNetworkOrigin() return Vector((placeOf(recordOf(self)))) end

---@return Angle
function ENTITY:GetNetworkAngles() return Angle(select(2, placeOf(recordOf(self)))) end

---@param origin Vector
function ENTITY:SetPos(origin)
	local record = recordOf(self)
	world.place(record, Vector(check(origin, "Vector", 1, "SetPos")), select(2, placeOf(record)))
end

---@param angles Angle
function ENTITY:SetAngles(angles)
	local record = recordOf(self)
	world.place(record, placeOf(record), Angle(check(angles, "Angle", 1, "SetAngles")))
end
ENTITY.SetNetworkOrigin, ENTITY.SetNetworkAngles = ENTITY.SetPos, ENTITY.SetAngles
ENTITY.EyePos, ENTITY.EyeAngles = ENTITY.GetPos, ENTITY.GetAngles

for _, axis in ipairs({ "Forward", "Right", "Up" }) do
	ENTITY["Get" .. axis] = function(self) return lib.metatables.Angle[axis](select(2, shownAt(recordOf(self)))) end
end

for name, convert in pairs({ LocalToWorld = LocalToWorld, WorldToLocal = WorldToLocal }) do
	ENTITY[name] = function(self, point)
		return (convert(check(point, "Vector", 1, name), Angle(), shownAt(recordOf(self))))
	end
	ENTITY[name .. "Angles"] = function(self, angles)
		return (select(2, convert(Vector(), check(angles, "Angle", 1, name .. "Angles"), shownAt(recordOf(self)))))
	end
end

---@return VMatrix
function ENTITY:GetWorldTransformMatrix()
	local origin, angles = shownAt(recordOf(self))
	return lib.native.placedAt(origin, angles, 1)
end

---The entity stays where it is in the world.
---@param parent? Entity
function ENTITY:SetParent(parent)
	local record, newParent = recordOf(self), realm.findRecord(parent)
	local ancestor = newParent
	while ancestor do
		if ancestor == record then error("an entity cannot be its own ancestor", 2) end
		ancestor = ancestor.parent
	end
	local origin, angles = placeOf(record)
	record.parent = newParent
	world.place(record, origin, angles)
end
ENTITY.SetMoveParent = ENTITY.SetParent

---@return Entity
function ENTITY:GetParent() return realm.entityOf(recordOf(self).parent) end
ENTITY.GetMoveParent = ENTITY.GetParent

---@return Entity[]
function ENTITY:GetChildren()
	local parent, children = recordOf(self), {}
	for _, record in ipairs(world.records) do
		if record.parent == parent then children[#children + 1] = realm.entityOf(record) end
	end
	return children
end

---@param mins Vector
---@param maxs Vector
function ENTITY:SetCollisionBounds(mins, maxs)
	local record = recordOf(self)
	record.mins, record.maxs =
		Vector(check(mins, "Vector", 1, "SetCollisionBounds")), Vector(check(maxs, "Vector", 2, "SetCollisionBounds"))
end

---@return Vector
---@return Vector
function ENTITY:GetCollisionBounds()
	local mins, maxs = world.boundsOf(recordOf(self))
	return Vector(mins), Vector(maxs)
end

---@return Vector
function ENTITY:OBBMins() return (self:GetCollisionBounds()) end

---@return Vector
function ENTITY:OBBMaxs() return (select(2, self:GetCollisionBounds())) end

---@return Vector
function ENTITY:OBBCenter() return (self:OBBMins() + self:OBBMaxs()) / 2 end

---@return Vector
function ENTITY:WorldSpaceCenter() return self:LocalToWorld(self:OBBCenter()) end

---@return number
function ENTITY:BoundingRadius() return self:OBBMins():Distance(self:OBBMaxs()) / 2 end

---@param mins Vector
---@param maxs Vector
---@return Vector
---@return Vector
function ENTITY:GetRotatedAABB(mins, maxs)
	local centre, half, reach = self:LocalToWorld((mins + maxs) / 2) - self:GetPos(), (maxs - mins) / 2, Vector()
	for index, direction in ipairs({ self:GetForward(), self:GetRight(), self:GetUp() }) do
		for axis = 1, 3 do
			reach[axis] = reach[axis] + math.abs(direction[axis] * half[index])
		end
	end
	return centre - reach, centre + reach
end

---@return Vector
---@return Vector
function ENTITY:WorldSpaceAABB()
	local mins, maxs = self:GetRotatedAABB(self:GetCollisionBounds())
	return mins + self:GetPos(), maxs + self:GetPos()
end

---@param point Vector
---@return Vector
function ENTITY:NearestPoint(point)
	local inside, mins, maxs = self:WorldToLocal(point), self:GetCollisionBounds()
	for axis = 1, 3 do
		inside[axis] = math.Clamp(inside[axis], mins[axis], maxs[axis])
	end
	return self:LocalToWorld(inside)
end

function ENTITY:DropToFloor()
	local origin, lowest = self:GetPos(), self:WorldSpaceAABB().z
	local trace = util.TraceLine({ start = origin, endpos = origin - Vector(0, 0, 256), filter = self })
	if trace.Hit then self:SetPos(origin + Vector(0, 0, trace.HitPos.z - lowest)) end
end

---@param point Vector
---@return boolean
function ENTITY:IsPointInBounds(point) return self:WorldToLocal(point):WithinAABox(self:GetCollisionBounds()) end

---@param target Vector|Entity
---@return boolean
function ENTITY:IsLineOfSightClear(target)
	local trace =
		util.TraceLine({ start = self:EyePos(), endpos = isvector(target) and target or target:EyePos(), filter = self })
	return not trace.Hit or trace.Entity == target
end
