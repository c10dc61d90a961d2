-- A model, seen by a camera of its own.

local derma = require("standard.libraries.derma")
require("standard.vgui.DButton")

---@class DModelPanel: DButton
---@field bAnimated boolean
---@field FarZ number
---@field LastPaint number
local DModelPanel = { m_fAnimSpeed = 0.5, bAnimated = false, FarZ = 4096, LastPaint = 0 }

---A model starts in the first of these that it has.
local WALKS = { "walk_all", "WalkUnarmed_all", "walk_all_moderate" }

---@api client exact
---@return Vector?
function DModelPanel:GetCamPos() return self.vCamPos end

---@api client exact
---@param value Vector
function DModelPanel:SetCamPos(value) self.vCamPos = value end

---@api client unverified
---@return Vector?
function DModelPanel:GetLookAt() return self.vLookatPos end

---@api client exact
---@param value Vector
function DModelPanel:SetLookAt(value) self.vLookatPos = value end

---@api client exact
---@return Angle?
function DModelPanel:GetLookAng() return self.aLookAngle end

---@api client unverified
---@param value Angle
function DModelPanel:SetLookAng(value) self.aLookAngle = value end

---@api client exact
---@return number?
function DModelPanel:GetFOV() return self.fFOV end

---@api client unverified
---@param value number
function DModelPanel:SetFOV(value) self.fFOV = tonumber(value) end

---@api client unverified
---@return Color?
function DModelPanel:GetColor() return self.colColor end

---@api client unverified
---@param value Color
function DModelPanel:SetColor(value) self.colColor = value end

---@api client unverified
---@return Color?
function DModelPanel:GetAmbientLight() return self.colAmbientLight end

---@api client unverified
---@param value Color
function DModelPanel:SetAmbientLight(value) self.colAmbientLight = value end

---@api client unverified
---@return boolean?
function DModelPanel:GetAnimated() return self.bAnimated end

---@api client unverified
---@param value boolean
function DModelPanel:SetAnimated(value) self.bAnimated = tobool(value) end

---@api client unverified
---@return number?
function DModelPanel:GetAnimSpeed() return self.m_fAnimSpeed end

---@api client unverified
---@param value number
function DModelPanel:SetAnimSpeed(value) self.m_fAnimSpeed = tonumber(value) end

---@api client unverified
---@return Entity?
function DModelPanel:GetEntity() return self.Entity end

---@api client unverified
---@param value Entity
function DModelPanel:SetEntity(value) self.Entity = value end

---@api client unverified
function DModelPanel:Init()
	self.vCamPos, self.vLookatPos, self.fFOV = Vector(50, 50, 50), Vector(0, 0, 40), 70
	self.colColor, self.colAmbientLight = Color(255, 255, 255), Color(50, 50, 50)
	self.DirectionalLight = { [BOX_TOP] = Color(255, 255, 255), [BOX_FRONT] = Color(255, 255, 255) }
	self:SetText("")
end

---@api client unverified
---@param side integer
---@param color Color
function DModelPanel:SetDirectionalLight(side, color) self.DirectionalLight[side] = color end

---@api client unverified
---@return string?
function DModelPanel:GetModel() return IsValid(self.Entity) and self.Entity:GetModel() or nil end

---@api client exact
---@param path string
function DModelPanel:SetModel(path)
	SafeRemoveEntity(self.Entity)
	local entity = ClientsideModel(path)
	self.Entity = entity
	if not IsValid(entity) then return end
	entity:SetNoDraw(true)
	for _, name in ipairs(WALKS) do
		local sequence = entity:LookupSequence(name)
		if sequence > 0 then return entity:ResetSequence(sequence) end
	end
end

---@api client unverified
function DModelPanel:OnRemove() SafeRemoveEntity(self.Entity) end

---@api client unverified
---@param entity Entity
function DModelPanel:LayoutEntity(entity)
	if self.bAnimated then self:RunAnimation() end
	entity:SetAngles(Angle(0, RealTime() * 10 % 360, 0))
end

---@api client unverified
function DModelPanel:RunAnimation() self.Entity:FrameAdvance() end

---@api client unverified
---@param _ Entity
---@return boolean?
function DModelPanel:PreDrawModel(_) return nil end

---@api client unverified
---@param _ Entity
function DModelPanel:PostDrawModel(_) end

---@api client unverified
function DModelPanel:DrawModel()
	-- A 3D view is not clipped by the panels that it lies in.
	local clip = surface.GetPanelPaintState()
	render.ClearDepth(false)
	render.SetScissorRect(
		clip.scissor_left,
		clip.scissor_top,
		clip.scissor_right,
		clip.scissor_bottom,
		clip.scissor_enabled
	)
	if self:PreDrawModel(self.Entity) ~= false then
		self.Entity:DrawModel()
		self:PostDrawModel(self.Entity)
	end
	render.SetScissorRect(0, 0, 0, 0, false)
end

---@api client unverified
---@param width integer
---@param height integer
function DModelPanel:Paint(width, height)
	if not IsValid(self.Entity) then return end
	self:LayoutEntity(self.Entity)
	local x, y = self:LocalToScreen(0, 0)
	local angles = self.aLookAngle or (self.vLookatPos - self.vCamPos):Angle()
	cam.Start3D(self.vCamPos, angles, self.fFOV, x, y, width, height, 5, self.FarZ)
	render.SuppressEngineLighting(true)
	render.ResetModelLighting(self.colAmbientLight:ToVector():Unpack())
	for side, color in pairs(self.DirectionalLight) do
		render.SetModelLighting(side, color.r / 255, color.g / 255, color.b / 255)
	end
	render.SetColorModulation(self.colColor.r / 255, self.colColor.g / 255, self.colColor.b / 255)
	render.SetBlend(surface.GetAlphaMultiplier() * self.colColor.a / 255)
	self:DrawModel()
	render.SetBlend(1)
	render.SetColorModulation(1, 1, 1)
	render.SuppressEngineLighting(false)
	cam.End3D()
	self.LastPaint = RealTime()
end

---@api panel DModelPanel client exact
return derma.DefineControl("DModelPanel", "A model", DModelPanel, "DButton")
