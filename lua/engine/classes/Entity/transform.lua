-- Where an entity is, and how large.

local check = require("runtime.arguments").check
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local realm = require("engine.realm")
local skeletons = require("engine.entities.skeletons")
local tables = require("runtime.tables")
local traces = require("engine.entities.traces")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector
local stateOf, placeOf = handles.stateOf, world.placeOf

---@class (partial) Entity
local Entity = {}

---@param state EntityState
---@return Vector
---@return Angle
local function shownAt(state) return world.shownAt(state, not realm.isServer) end

---@param state EntityState
---@return Angle
local function anglesOf(state) return (select(2, shownAt(state))) end

---@api shared exact
---@return Vector
function Entity:GetPos() return Vector((shownAt(stateOf(self)))) end

---@api shared exact
---@param origin Vector
function Entity:SetPos(origin)
	local state = stateOf(self)
	world.place(state, Vector(check(origin, "Vector", 1, "SetPos")), select(2, placeOf(state)))
end

---@api shared approximate The player's have no pitch; the game gives the eyes' angles while it draws.
---@return Angle
function Entity:GetAngles() return Angle(anglesOf(stateOf(self))) end

---@api shared exact
---@param angles Angle
function Entity:SetAngles(angles)
	local state = stateOf(self)
	world.place(state, placeOf(state), Angle(check(angles, "Angle", 1, "SetAngles")))
end

---@api shared exact
---@return Vector
function Entity:GetLocalPos() return Vector(stateOf(self).origin) end

---@api shared exact
---@param origin Vector
function Entity:SetLocalPos(origin) stateOf(self).origin = Vector(check(origin, "Vector", 1, "SetLocalPos")) end

---@api shared unverified
---@return Angle
function Entity:GetLocalAngles() return Angle(stateOf(self).angles) end

---@api shared unverified
---@param angles Angle
function Entity:SetLocalAngles(angles) stateOf(self).angles = Angle(check(angles, "Angle", 1, "SetLocalAngles")) end

---@api shared unverified
---@return Vector
function Entity:GetNetworkOrigin() return Vector((placeOf(stateOf(self)))) end
---@api shared unverified
Entity.SetNetworkOrigin = Entity.SetPos

---@api client (server too) unverified
---@return Angle
function Entity:GetNetworkAngles() return Angle(select(2, placeOf(stateOf(self)))) end
---@api client (server too) unverified
Entity.SetNetworkAngles = Entity.SetAngles
---@api shared exact
Entity.EyePos = Entity.GetPos
---@api shared exact
Entity.EyeAngles = Entity.GetAngles

---@api shared exact
---@return Vector
function Entity:GetForward() return anglesOf(stateOf(self)):Forward() end

---@api shared exact
---@return Vector
function Entity:GetRight() return anglesOf(stateOf(self)):Right() end

---@api shared exact
---@return Vector
function Entity:GetUp() return anglesOf(stateOf(self)):Up() end

---@api shared exact
---@param point Vector
---@return Vector
function Entity:LocalToWorld(point)
	return (native.LocalToWorld(check(point, "Vector", 1, "LocalToWorld"), Angle(), shownAt(stateOf(self))))
end

---@api shared exact
---@param point Vector
---@return Vector
function Entity:WorldToLocal(point)
	return (native.WorldToLocal(check(point, "Vector", 1, "WorldToLocal"), Angle(), shownAt(stateOf(self))))
end

---@api shared exact
---@param angles Angle
---@return Angle
function Entity:LocalToWorldAngles(angles)
	angles = check(angles, "Angle", 1, "LocalToWorldAngles")
	return (select(2, native.LocalToWorld(Vector(), angles, shownAt(stateOf(self)))))
end

---@api shared exact
---@param angles Angle
---@return Angle
function Entity:WorldToLocalAngles(angles)
	angles = check(angles, "Angle", 1, "WorldToLocalAngles")
	return (select(2, native.WorldToLocal(Vector(), angles, shownAt(stateOf(self)))))
end

---@api shared exact
---@return VMatrix
function Entity:GetWorldTransformMatrix()
	local origin, angles = shownAt(stateOf(self))
	return native.placedAt(origin, angles, 1)
end

---@api shared unverified
---@return Entity
function Entity:GetParent() return handles.entityOf(stateOf(self).parent) end

---@api shared unverified
Entity.GetMoveParent = Entity.GetParent

---The entity stays where it is in the world.
---@api shared exact
---@param parent? Entity
---@param anchor? integer An attachment of the parent's, or with `EF_FOLLOWBONE` a bone.
function Entity:SetParent(parent, anchor)
	local state, newParent = stateOf(self), handles.find(parent)
	local ancestor = newParent
	while ancestor do
		if ancestor == state then error("an entity cannot be its own ancestor", 2) end
		ancestor = ancestor.parent
	end
	local origin, angles = placeOf(state)
	local number = newParent and tonumber(anchor) or -1
	state.parent, state.anchor = newParent, number >= 0 and skeletons.anchorAt(math.floor(number)) or nil
	world.place(state, origin, angles)
end
---@api shared unverified
Entity.SetMoveParent = Entity.SetParent

---@api shared exact
---@param parent? Entity
---@param bone? integer
function Entity:FollowBone(parent, bone)
	local state = stateOf(self)
	local origin, angles = placeOf(state)
	local others = bit.band(state.effects, bit.bnot(enums.EF_FOLLOWBONE))
	state.effects = bit.bor(others, handles.find(parent) and enums.EF_FOLLOWBONE or 0)
	Entity.SetParent(self, parent, bone)
	world.place(state, origin, angles)
end

---@api shared exact
---@return integer
function Entity:GetParentAttachment()
	local anchor = stateOf(self).anchor
	return anchor and anchor.number or 0
end

---@api shared unverified
---@return Entity[]
function Entity:GetChildren()
	local parent = stateOf(self)
	return handles.entitiesOf(tables.filter(world.states, function(state) return state.parent == parent end))
end

---@api shared exact
---@return Vector
---@return Vector
function Entity:GetCollisionBounds()
	local mins, maxs = world.boundsOf(stateOf(self))
	return Vector(mins), Vector(maxs)
end

---@api shared exact
---@param mins Vector
---@param maxs Vector
function Entity:SetCollisionBounds(mins, maxs)
	local state = stateOf(self)
	mins, maxs = check(mins, "Vector", 1, "SetCollisionBounds"), check(maxs, "Vector", 2, "SetCollisionBounds")
	state.mins, state.maxs = Vector(mins), Vector(maxs)
end

---@api shared exact
---@return Vector
function Entity:OBBMins() return Vector((world.boundsOf(stateOf(self)))) end

---@api shared exact
---@return Vector
function Entity:OBBMaxs() return Vector(select(2, world.boundsOf(stateOf(self)))) end

---@api shared exact
---@return Vector
function Entity:OBBCenter()
	local mins, maxs = world.boundsOf(stateOf(self))
	return (mins + maxs) / 2
end

---@api shared exact
---@return Vector
function Entity:WorldSpaceCenter() return Entity.LocalToWorld(self, Entity.OBBCenter(self)) end

---@api shared exact
---@return number
function Entity:BoundingRadius()
	local mins, maxs = world.boundsOf(stateOf(self))
	return mins:Distance(maxs) / 2
end

---@api shared unverified
---@param mins Vector
---@param maxs Vector
---@return Vector
---@return Vector
function Entity:GetRotatedAABB(mins, maxs)
	local origin, angles = shownAt(stateOf(self))
	local center, half, reach = Entity.LocalToWorld(self, (mins + maxs) / 2) - origin, (maxs - mins) / 2, Vector()
	for index, direction in ipairs({ angles:Forward(), angles:Right(), angles:Up() }) do
		for axis = 1, 3 do
			reach[axis] = reach[axis] + math.abs(direction[axis] * half[index])
		end
	end
	return center - reach, center + reach
end

---@api shared exact
---@return Vector
---@return Vector
function Entity:WorldSpaceAABB()
	local origin, mins, maxs = Entity.GetPos(self), Entity.GetRotatedAABB(self, world.boundsOf(stateOf(self)))
	return mins + origin, maxs + origin
end

---@api shared unverified
---@param point Vector
---@return Vector
function Entity:NearestPoint(point)
	return Entity.LocalToWorld(
		self,
		numbers.clampToBox(Entity.WorldToLocal(self, point), world.boundsOf(stateOf(self)))
	)
end

---@api shared unverified
---@param point Vector
---@return boolean
function Entity:IsPointInBounds(point)
	return Entity.WorldToLocal(self, point):WithinAABox(world.boundsOf(stateOf(self)))
end

---@api server (client too) approximate Traces from the origin alone, and not with the entity's bounds.
function Entity:DropToFloor()
	local origin, lowest = Entity.GetPos(self), Entity.WorldSpaceAABB(self).z
	local trace = traces.run({ start = origin, endpos = origin - Vector(0, 0, 256), filter = self })
	if trace.Hit then Entity.SetPos(self, origin + Vector(0, 0, trace.HitPos.z - lowest)) end
end

---@api shared unverified
---@param target Vector|Entity
---@return boolean
function Entity:IsLineOfSightClear(target)
	local finish = handles.isEntity(target) and target:EyePos() or target
	local trace = traces.run({ start = self:EyePos(), endpos = finish, filter = self })
	return not trace.Hit or trace.Entity == target
end

return Entity
