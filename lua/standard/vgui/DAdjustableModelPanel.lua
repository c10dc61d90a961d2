-- A model that the mouse turns about, and the keys fly round.

local derma = require("standard.libraries.derma")
require("standard.vgui.DModelPanel")

---@class DAdjustableModelPanel: DModelPanel
---@field aLookAngle Angle
---@field vCamPos Vector
---@field fFOV number
---@field MouseKey? integer The button that is held.
---@field m_iMoveScale number
---@field mx number
---@field my number
local DAdjustableModelPanel = { m_iMoveScale = 1, mx = 0, my = 0 }

local DEGREES_PER_PIXEL = 0.5

---@api client unverified
---@return boolean?
function DAdjustableModelPanel:GetFirstPerson() return self.m_bFirstPerson end

---@api client unverified
---@param value boolean
function DAdjustableModelPanel:SetFirstPerson(value) self.m_bFirstPerson = tobool(value) end

---@api client unverified
---@return number
function DAdjustableModelPanel:GetMovementScale() return self.m_iMoveScale end

---@api client unverified
---@param value number
function DAdjustableModelPanel:SetMovementScale(value) self.m_iMoveScale = value end

---@api client unverified
function DAdjustableModelPanel:Init() self.aLookAngle = Angle() end

---@api client unverified
---@param button integer
function DAdjustableModelPanel:OnMousePressed(button)
	self.MouseKey, self.m_bFirstPerson = button, true
	self:MouseCapture(true)
	self:CaptureMouse()
	local entity = self:GetEntity()
	local mins, maxs = Vector(), Vector()
	if entity and IsValid(entity) then
		mins, maxs = entity:GetModelBounds()
	end
	self.OrbitPoint = (mins + maxs) / 2
	self.OrbitDistance = self.OrbitPoint:Distance(self.vCamPos)
end

---@api client unverified
function DAdjustableModelPanel:OnMouseReleased()
	self.MouseKey = nil
	self:MouseCapture(false)
end

---@api client unverified
---@param steps number
---@return boolean
function DAdjustableModelPanel:OnMouseWheeled(steps)
	self:SetFOV(math.Clamp(self.fFOV * (1 - steps / 18), 0.001, 179))
	return true
end

---How far the cursor has moved since the last call.
---@api client unverified
---@return number
---@return number
function DAdjustableModelPanel:CaptureMouse()
	local x, y = gui.MousePos()
	local across, down = x - self.mx, y - self.my
	self.mx, self.my = x, y
	return across, down
end

---The keys come in pairs: one that counts for an axis, and one that counts against.
---@param ... integer
---@return number
local function keyAxis(...)
	local sum = 0
	for index = 1, select("#", ...) do
		if input.IsKeyDown((select(index, ...))) then sum = sum + (index % 2 == 1 and 1 or -1) end
	end
	return math.Clamp(sum, -1, 1)
end

---The left button orbits. The right one looks round, while the keys move the camera.
---@api client unverified
function DAdjustableModelPanel:FirstPersonControls()
	local across, down = self:CaptureMouse()
	local angles = self.aLookAngle + Angle(down, -across, 0) * DEGREES_PER_PIXEL
	self.aLookAngle = angles
	if self.MouseKey == MOUSE_LEFT then
		return self:SetCamPos(self.OrbitPoint - angles:Forward() * self.OrbitDistance)
	end
	local way = angles:Forward() * keyAxis(KEY_W, KEY_S, KEY_UP, KEY_DOWN)
		+ angles:Right() * keyAxis(KEY_D, KEY_A, KEY_RIGHT, KEY_LEFT)
		+ angles:Up() * keyAxis(KEY_SPACE, KEY_LCONTROL)
	self:SetCamPos(self.vCamPos + way * self.m_iMoveScale * (input.IsShiftDown() and 4 or 0.5))
end

---@api client unverified
function DAdjustableModelPanel:Think()
	if self.MouseKey and self.m_bFirstPerson then self:FirstPersonControls() end
end

---@api panel DAdjustableModelPanel client approximate Its speeds are Frisket's own, and the cursor is not held in
---place.
return derma.DefineControl("DAdjustableModelPanel", "A model that the", DAdjustableModelPanel, "DModelPanel")
