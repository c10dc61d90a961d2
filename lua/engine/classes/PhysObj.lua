-- An entity's physics object. It stays where the entity is.

local handles = require("engine.entities.handles")
local native = require("runtime.native")
local physics = require("engine.entities.physics")

local Vector = native.Vector

---@class (partial) PhysObj
local PhysObj = {}

---@api shared exact
---@return boolean
function PhysObj:IsValid()
	local body = physics.bodies[self]
	return body ~= nil and body.owner.body == body and not body.owner.isRemoved
end

---@api shared unverified
---@return Entity
function PhysObj:GetEntity()
	local body = physics.bodies[self]
	return handles.entityOf(body and body.owner)
end

---@api shared unverified
---@return Vector
function PhysObj:GetPos() return PhysObj.GetEntity(self):GetPos() end

---@api shared unverified
---@return Angle
function PhysObj:GetAngles() return PhysObj.GetEntity(self):GetAngles() end

---@api shared unverified
---@return Vector
function PhysObj:GetVelocity() return PhysObj.GetEntity(self):GetVelocity() end

---@api shared unverified
---@return Vector
---@return Vector
function PhysObj:GetAABB() return PhysObj.GetEntity(self):GetCollisionBounds() end

---@api shared exact
---@param point Vector
---@return Vector
function PhysObj:LocalToWorld(point) return PhysObj.GetEntity(self):LocalToWorld(point) end

---@api shared exact
---@param point Vector
---@return Vector
function PhysObj:WorldToLocal(point) return PhysObj.GetEntity(self):WorldToLocal(point) end

---@api shared exact
---@param direction Vector
---@return Vector
function PhysObj:LocalToWorldVector(direction) return PhysObj.LocalToWorld(self, direction) - PhysObj.GetPos(self) end

---@api shared unverified
---@param direction Vector
---@return Vector
function PhysObj:WorldToLocalVector(direction) return PhysObj.WorldToLocal(self, PhysObj.GetPos(self) + direction) end

---@api shared approximate A model's shape is its bounding box.
---@return { pos: Vector }[][]?
function PhysObj:GetMeshConvexes()
	local body = physics.bodies[self] or error("Tried to use a NULL physics object!", 2)
	return not body.isSphere and physics.piecesOf(body) or nil
end

---@api shared approximate A model's shape is its bounding box.
---@return { pos: Vector }[]?
function PhysObj:GetMesh()
	local pieces, vertices = PhysObj.GetMeshConvexes(self), {}
	for _, piece in ipairs(pieces or {}) do
		for _, vertex in ipairs(piece) do
			vertices[#vertices + 1] = vertex
		end
	end
	return pieces and vertices
end

---@api shared approximate Physics is not simulated.
function PhysObj:Wake() end

---@api shared approximate Physics is not simulated.
function PhysObj:Sleep() end

---@api shared approximate Physics is not simulated.
function PhysObj:EnableMotion() end

---@api shared approximate Physics is not simulated.
function PhysObj:EnableGravity() end

---@api shared approximate Physics is not simulated.
function PhysObj:EnableCollisions() end

---@api shared approximate Physics is not simulated.
function PhysObj:EnableDrag() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetMass() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetMaterial() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetPos() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetAngles() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetVelocity() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetVelocityInstantaneous() end

---@api shared approximate Physics is not simulated.
function PhysObj:AddVelocity() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetAngleVelocity() end

---@api shared approximate Physics is not simulated.
function PhysObj:AddAngleVelocity() end

---@api shared approximate Physics is not simulated.
function PhysObj:ApplyForceCenter() end

---@api shared approximate Physics is not simulated.
function PhysObj:ApplyForceOffset() end

---@api shared approximate Physics is not simulated.
function PhysObj:ApplyTorqueCenter() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetDamping() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetDragCoefficient() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetAngleDragCoefficient() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetBuoyancyRatio() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetInertia() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetContents() end

---@api shared approximate Physics is not simulated.
function PhysObj:AddGameFlag() end

---@api shared approximate Physics is not simulated.
function PhysObj:ClearGameFlag() end

---@api shared approximate Physics is not simulated.
function PhysObj:ComputeShadowControl() end

---@api shared approximate Physics is not simulated.
function PhysObj:UpdateShadow() end

---@api shared approximate Physics is not simulated.
function PhysObj:RecheckCollisionFilter() end

---@api shared approximate Physics is not simulated.
function PhysObj:SetAngleVelocityInstantaneous() end

---@api shared approximate Physics is not simulated.
---@return boolean
function PhysObj:IsMotionEnabled() return false end

---@api shared approximate Physics is not simulated.
---@return boolean
function PhysObj:IsMoveable() return false end

---@api shared approximate Physics is not simulated.
---@return boolean
function PhysObj:IsGravityEnabled() return false end

---@api shared approximate Physics is not simulated.
---@return boolean
function PhysObj:HasGameFlag() return false end

---@api shared approximate Physics is not simulated.
---@return boolean
function PhysObj:IsPenetrating() return false end

---@api shared approximate Physics is not simulated.
---@return boolean
function PhysObj:IsAsleep() return true end

---@api shared approximate Physics is not simulated.
---@return boolean
function PhysObj:IsCollisionEnabled() return true end

---@api shared approximate Physics is not simulated.
---@return integer
function PhysObj:GetMass() return 1 end

---@api shared approximate Physics is not simulated.
---@return integer
function PhysObj:GetVolume() return 1 end

---@api shared approximate Physics is not simulated.
---@return string
function PhysObj:GetMaterial() return "default" end

---@api shared approximate Physics is not simulated.
---@return Vector
function PhysObj:GetAngleVelocity() return Vector() end

---@api shared approximate Physics is not simulated.
---@return Vector
function PhysObj:GetMassCenter() return Vector() end

---@api shared approximate Physics is not simulated.
---@return Vector
function PhysObj:GetInertia() return Vector() end

---@api shared approximate Physics is not simulated.
---@return Vector
function PhysObj:GetVelocityAtPoint() return Vector() end

---@api shared approximate Physics is not simulated.
---@return Vector
---@return Vector
function PhysObj:CalculateForceOffset() return Vector(), Vector() end

---@api shared approximate Physics is not simulated.
---@return Vector
---@return Vector
function PhysObj:CalculateVelocityOffset() return Vector(), Vector() end

return PhysObj
