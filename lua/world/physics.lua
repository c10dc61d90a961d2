-- Physics is accepted and simulates nothing. It only makes an entity solid to traces, and gives it bounds.
local lib, realm = ...

local recordOf = realm.recordOf
local ENTITY, PHYSOBJ = realm.metatables.Entity, lib.defineClass(realm.metatables, "PhysObj")
local owners, bodies = setmetatable({}, { __mode = "k" }), lib.remember({}, 1)
local NO_BODY = lib.newObject(PHYSOBJ)

realm.defineProperties(ENTITY, {
	{ "GetSolid", "SetSolid", "solid", SOLID_NONE },
	{ "GetCollisionGroup", "SetCollisionGroup", "collisionGroup", COLLISION_GROUP_NONE },
	{ "GetSolidFlags", "SetSolidFlags", "solidFlags", 0 },
})

---@param isNotSolid boolean
function ENTITY:SetNotSolid(isNotSolid) recordOf(self).isNotSolid = isNotSolid end

---@return boolean
function ENTITY:IsSolid() return self:GetSolid() ~= SOLID_NONE and not recordOf(self).isNotSolid end

---@param solid integer
---@return boolean
function ENTITY:PhysicsInit(solid)
	local record = recordOf(self)
	record.solid, bodies[record] = solid, lib.newObject(PHYSOBJ)
	owners[bodies[record]] = self
	return true
end
ENTITY.PhysicsInitStatic = ENTITY.PhysicsInit

---@param mins Vector
---@param maxs Vector
---@return boolean
function ENTITY:PhysicsInitBox(mins, maxs)
	self:SetCollisionBounds(mins, maxs)
	return self:PhysicsInit(SOLID_VPHYSICS)
end

---@param radius number
---@return boolean
function ENTITY:PhysicsInitSphere(radius)
	return self:PhysicsInitBox(Vector(-1, -1, -1) * radius, Vector(1, 1, 1) * radius)
end

---@param points Vector[]|table[]
---@return boolean
function ENTITY:PhysicsInitConvex(points)
	local mins, maxs
	for _, point in ipairs(points) do
		point = isvector(point) and point or point.pos
		mins, maxs = mins or Vector(point), maxs or Vector(point)
		OrderVectors(mins, Vector(point))
		OrderVectors(Vector(point), maxs)
	end
	return mins ~= nil and self:PhysicsInitBox(mins, maxs)
end
ENTITY.PhysicsFromMesh = ENTITY.PhysicsInitConvex

---@param hulls table[]
---@return boolean
function ENTITY:PhysicsInitMultiConvex(hulls)
	local points = {}
	for _, hull in ipairs(hulls) do
		table.Add(points, hull)
	end
	return self:PhysicsInitConvex(points)
end

---@return boolean
function ENTITY:PhysicsInitShadow() return self:PhysicsInit(SOLID_VPHYSICS) end
lib.approximate(
	"Entity:",
	[[PhysicsInit PhysicsInitStatic PhysicsInitBox PhysicsInitSphere PhysicsInitConvex PhysicsFromMesh
	PhysicsInitMultiConvex PhysicsInitShadow]],
	"Makes the entity's bounding box solid to traces; nothing is simulated."
)

function ENTITY:PhysicsDestroy() bodies[recordOf(self)] = nil end

---@return PhysObj
function ENTITY:GetPhysicsObject() return bodies[recordOf(self)] or NO_BODY end
ENTITY.GetPhysicsObjectNum = ENTITY.GetPhysicsObject

---@return integer
function ENTITY:GetPhysicsObjectCount() return bodies[recordOf(self)] and 1 or 0 end

---@return boolean
function PHYSOBJ:IsValid() return bodies[realm.findRecord(owners[self]) or false] == self end

---@return Entity
function PHYSOBJ:GetEntity() return owners[self] or NULL end

for _, method in ipairs({ "GetPos", "GetAngles", "GetVelocity", "LocalToWorld", "WorldToLocal" }) do
	PHYSOBJ[method] = function(self, ...) return ENTITY[method](self:GetEntity(), ...) end
end

---@param direction Vector
---@return Vector
function PHYSOBJ:LocalToWorldVector(direction) return self:LocalToWorld(direction) - self:GetPos() end

---@param direction Vector
---@return Vector
function PHYSOBJ:WorldToLocalVector(direction) return self:WorldToLocal(self:GetPos() + direction) end

---@return Vector
---@return Vector
function PHYSOBJ:GetAABB() return self:GetEntity():GetCollisionBounds() end

local COLLIDE, boxes = lib.defineClass(realm.metatables, "PhysCollide"), setmetatable({}, { __mode = "k" })

---A box without volume gives an invalid object.
---@param mins Vector
---@param maxs Vector
---@return PhysCollide
function realm.globals.CreatePhysCollideBox(mins, maxs)
	local collide = lib.newObject(COLLIDE)
	lib.check(mins, "Vector", 1, "CreatePhysCollideBox")
	local size = lib.check(maxs, "Vector", 2, "CreatePhysCollideBox") - mins
	if math.min(size:Unpack()) > 0 then boxes[collide] = { mins = Vector(mins), maxs = Vector(maxs) } end
	return collide
end

---@return boolean
function COLLIDE:IsValid() return boxes[self] ~= nil end

function COLLIDE:Destroy() boxes[self] = nil end

---@param origin Vector
---@param angles Angle
---@param start Vector
---@param finish Vector
---@param hullMins Vector
---@param hullMaxs Vector
---@return Vector|false
---@return Vector?
---@return number?
function COLLIDE:TraceBox(origin, angles, start, finish, hullMins, hullMaxs)
	local box = boxes[self] or error("Tried to use a NULL PhysCollide!", 2)
	local position, normal, fraction =
		util.IntersectRayWithOBB(start, finish - start, origin, angles, box.mins - hullMaxs, box.maxs - hullMins)
	return position or false, normal, fraction
end
lib.approximate("PhysCollide:", "TraceBox", "The hull turns with the box.")

lib.inert(
	realm,
	"Entity:",
	[[PhysWake EnableCustomCollisions SetCustomCollisionCheck CollisionRulesChanged StartMotionController
	StopMotionController AddToMotionController MakePhysicsObjectAShadow SetGravity SetFriction SetElasticity SetMoveCollide
	AddSolidFlags RemoveSolidFlags SetPhysicsAttacker ForcePlayerDrop SetLocalAngularVelocity]]
)
lib.inert(
	realm,
	"PhysObj:",
	[[Wake Sleep EnableMotion EnableGravity EnableCollisions EnableDrag SetMass SetMaterial SetPos SetAngles
	SetVelocity SetVelocityInstantaneous AddVelocity SetAngleVelocity AddAngleVelocity ApplyForceCenter ApplyForceOffset
	ApplyTorqueCenter SetDamping SetDragCoefficient SetAngleDragCoefficient SetBuoyancyRatio SetInertia
	SetContents AddGameFlag ClearGameFlag ComputeShadowControl UpdateShadow RecheckCollisionFilter
	SetAngleVelocityInstantaneous]]
)
lib.inert(realm, "PhysObj:", "IsMotionEnabled IsMoveable IsGravityEnabled HasGameFlag IsPenetrating", false)
lib.inert(realm, "PhysObj:", "IsAsleep IsCollisionEnabled", true)
lib.inert(realm, "PhysObj:", "GetMass GetVolume", 1)
lib.inert(realm, "PhysObj:", "GetMaterial", "default")
lib.inert(realm, "PhysObj:", "GetAngleVelocity GetMassCenter GetInertia", function() return Vector() end)
lib.inert(realm, "PhysObj:", "GetVelocityAtPoint", function() return Vector() end)
lib.inert(realm, "PhysObj:", "CalculateForceOffset CalculateVelocityOffset", function() return Vector(), Vector() end)
