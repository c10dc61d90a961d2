-- An entity's collisions. Nothing is simulated.

local check = require("runtime.arguments").check
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local physics = require("engine.entities.physics")

local Vector = native.Vector
local stateOf = handles.stateOf

---@class (partial) Entity
local Entity = {}

---@api shared exact
---@return integer
function Entity:GetSolid() return stateOf(self).solid end

---@api shared exact
---@param solid integer
function Entity:SetSolid(solid) stateOf(self).solid = check(solid, "number", 1, "SetSolid") end

---@api shared exact
---@return integer
function Entity:GetCollisionGroup() return stateOf(self).collisionGroup end

---@api shared approximate Stored; traces hit every group alike.
---@param collisionGroup integer
function Entity:SetCollisionGroup(collisionGroup)
	stateOf(self).collisionGroup = check(collisionGroup, "number", 1, "SetCollisionGroup")
end

---@api shared unverified
---@return integer
function Entity:GetSolidFlags() return stateOf(self).solidFlags end

---@api shared unverified
---@param solidFlags integer
function Entity:SetSolidFlags(solidFlags) stateOf(self).solidFlags = check(solidFlags, "number", 1, "SetSolidFlags") end

---@api shared unverified
---@param flags integer
function Entity:AddSolidFlags(flags) stateOf(self).solidFlags = bit.bor(stateOf(self).solidFlags, flags) end

---@api shared unverified
---@param flags integer
function Entity:RemoveSolidFlags(flags)
	stateOf(self).solidFlags = bit.band(stateOf(self).solidFlags, bit.bnot(flags))
end

---@api shared exact
---@param isNotSolid boolean
function Entity:SetNotSolid(isNotSolid) stateOf(self).isNotSolid = isNotSolid and true or false end

---@api shared unverified
---@return boolean
function Entity:IsSolid() return physics.isSolid(stateOf(self)) end

---@api shared approximate Makes the entity's bounding box solid to traces; nothing is simulated.
---@param solid integer
---@return boolean
function Entity:PhysicsInit(solid)
	physics.addBody(stateOf(self), solid or enums.SOLID_NONE)
	return true
end
---@api shared approximate Makes the entity's bounding box solid to traces; nothing is simulated.
Entity.PhysicsInitStatic = Entity.PhysicsInit

---@api shared approximate Makes the entity's bounding box solid to traces; nothing is simulated.
---@return boolean
function Entity:PhysicsInitShadow() return Entity.PhysicsInit(self, enums.SOLID_VPHYSICS) end

---@api shared approximate Makes the entity's bounding box solid to traces; nothing is simulated.
---@param mins Vector
---@param maxs Vector
---@return boolean
function Entity:PhysicsInitBox(mins, maxs)
	self:SetCollisionBounds(mins, maxs)
	return Entity.PhysicsInit(self, enums.SOLID_VPHYSICS)
end

---@api shared approximate Makes the entity's bounding box solid to traces; nothing is simulated.
---@param radius number
---@return boolean
function Entity:PhysicsInitSphere(radius)
	Entity.PhysicsInitBox(self, Vector(-1, -1, -1) * radius, Vector(1, 1, 1) * radius)
	assert(stateOf(self).body).isSphere = true
	return true
end

---@api shared approximate Makes the entity's bounding box solid to traces; nothing is simulated.
---@param hulls (Vector|{ pos: Vector })[][]
---@return boolean
function Entity:PhysicsInitMultiConvex(hulls)
	local mins, maxs, copies = Vector(1, 1, 1) * math.huge, Vector(1, 1, 1) * -math.huge, {}
	for number, points in ipairs(hulls) do
		copies[number] = {}
		for index, point in ipairs(points) do
			local position = Vector(type(point) == "table" and point.pos or point)
			copies[number][index] = position
			for axis = 1, 3 do
				mins[axis], maxs[axis] = math.min(mins[axis], position[axis]), math.max(maxs[axis], position[axis])
			end
		end
	end
	if mins.x > maxs.x then return false end
	Entity.PhysicsInitBox(self, mins, maxs)
	assert(stateOf(self).body).hulls = copies
	return true
end

---@api shared approximate Makes the entity's bounding box solid to traces; nothing is simulated.
---@param points (Vector|{ pos: Vector })[]
---@return boolean
function Entity:PhysicsInitConvex(points) return Entity.PhysicsInitMultiConvex(self, { points }) end

---@api shared approximate Makes the entity's bounding box solid to traces; nothing is simulated.
---@param triangles (Vector|{ pos: Vector })[]
---@return boolean
function Entity:PhysicsFromMesh(triangles)
	if not Entity.PhysicsInitConvex(self, triangles) then return false end
	assert(stateOf(self).body).isMesh = true
	return true
end

---@api shared exact
function Entity:PhysicsDestroy() stateOf(self).body = nil end

---@api shared approximate The client gets the server's object too, where the game's is invalid.
---@return PhysObj
function Entity:GetPhysicsObject() return physics.objectOf(stateOf(self)) end

---@api shared approximate An entity has one object at most, whatever number is given.
Entity.GetPhysicsObjectNum = Entity.GetPhysicsObject

---@api shared unverified
---@return integer
function Entity:GetPhysicsObjectCount() return stateOf(self).body and 1 or 0 end

---@api shared approximate Physics is not simulated.
function Entity:EnableCustomCollisions() end

---@api shared approximate Physics is not simulated.
function Entity:SetCustomCollisionCheck() end

---@api shared approximate Physics is not simulated.
function Entity:CollisionRulesChanged() end

---@api shared approximate Physics is not simulated.
function Entity:StartMotionController() end

---@api shared approximate Physics is not simulated.
function Entity:StopMotionController() end

---@api shared approximate Physics is not simulated.
function Entity:AddToMotionController() end

---@api shared approximate Physics is not simulated.
function Entity:MakePhysicsObjectAShadow() end

---@api shared approximate Physics is not simulated.
function Entity:SetGravity() end

---@api shared approximate Physics is not simulated.
function Entity:SetFriction() end

---@api shared approximate Physics is not simulated.
function Entity:SetElasticity() end

---@api shared approximate Physics is not simulated.
function Entity:SetMoveCollide() end

---@api server (client too) approximate Physics is not simulated.
function Entity:SetPhysicsAttacker() end

---@api shared approximate Physics is not simulated.
function Entity:ForcePlayerDrop() end

---@api shared approximate Physics is not simulated.
function Entity:SetLocalAngularVelocity() end

return Entity
