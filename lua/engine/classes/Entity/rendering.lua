-- How the client draws an entity.

local check = require("runtime.arguments").check
local drawing = require("engine.entities.drawing")
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local typeName = require("runtime.arguments").typeName

local Angle, Vector = native.Angle, native.Vector
local stateOf = handles.stateOf

---@class (partial) Entity
local Entity = {}

---@api client exact
---@param flags? integer
function Entity:DrawModel(flags) drawing.drawModel(stateOf(self), flags or enums.STUDIO_RENDER) end

---@api client unverified
---@return integer
function Entity:GetRenderGroup() return drawing.groupOf(stateOf(self)) end

---@api client unverified
---@return Vector?
function Entity:GetRenderOrigin() return self.m_RenderOrigin and Vector(self.m_RenderOrigin) end

---@api client exact
---@param origin? Vector
function Entity:SetRenderOrigin(origin) self.m_RenderOrigin = origin and Vector(origin) end

---@api client unverified
---@return Angle?
function Entity:GetRenderAngles() return self.m_RenderAngles and Angle(self.m_RenderAngles) end

---@api client unverified
---@param angles? Angle
function Entity:SetRenderAngles(angles) self.m_RenderAngles = angles and Angle(angles) end

---@api client exact
---@param kind string
---@param matrix VMatrix
function Entity:EnableMatrix(kind, matrix)
	if kind == "RenderMultiply" then
		stateOf(self).matrix = native.Matrix(check(matrix, "VMatrix", 2, "EnableMatrix"))
	end
end

---@api client exact
---@param kind string
function Entity:DisableMatrix(kind)
	if kind == "RenderMultiply" then stateOf(self).matrix = nil end
end

---@api client exact
---@return Vector
---@return Vector
function Entity:GetRenderBounds() return drawing.boundsOf(stateOf(self)) end

---@api client exact
---@param mins Vector
---@param maxs Vector
---@param margin? Vector
function Entity:SetRenderBounds(mins, maxs, margin)
	local state = stateOf(self)
	local extra = typeName(margin) == "Vector" and margin or Vector()
	state.renderMins = check(mins, "Vector", 1, "SetRenderBounds") - extra
	state.renderMaxs = check(maxs, "Vector", 2, "SetRenderBounds") + extra
end

---@api client exact
---@param a Vector
---@param b Vector
---@param margin? Vector
function Entity:SetRenderBoundsWS(a, b, margin)
	-- The box in the entity's frame must hold all of the one in the world's, however the entity is turned.
	local center, half, angles = self:WorldToLocal((a + b) / 2), (b - a) / 2, self:GetAngles()
	local reach = Vector()
	for index, direction in ipairs({ angles:Forward(), angles:Right(), angles:Up() }) do
		for axis = 1, 3 do
			reach[index] = reach[index] + math.abs(direction[axis] * half[axis])
		end
	end
	Entity.SetRenderBounds(self, center - reach, center + reach, margin)
end

---@api client exact
---@param normal Vector
---@param distance number
function Entity:SetRenderClipPlane(normal, distance)
	stateOf(self).clipPlane = { normal = Vector(normal), distance = distance }
end

---@api client exact
---@param isClipped boolean
function Entity:SetRenderClipPlaneEnabled(isClipped) stateOf(self).isClipped = isClipped and true or false end

return Entity
