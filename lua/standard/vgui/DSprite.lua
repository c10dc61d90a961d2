-- A material, turned about the panel's position.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DSprite: DPanel
---@field m_Rotation number
local DSprite = { m_Rotation = 0 }

---@api client unverified
---@return IMaterial?
function DSprite:GetMaterial() return self.m_Material end

---@api client unverified
---@param value IMaterial
function DSprite:SetMaterial(value) self.m_Material = value end

---@api client unverified
---@return Color
function DSprite:GetColor() return self.m_Color end

---@api client exact
---@param value Color
function DSprite:SetColor(value) self.m_Color = value end

---@api client unverified
---@return number
function DSprite:GetRotation() return self.m_Rotation end

---@api client exact
---@param value number
function DSprite:SetRotation(value) self.m_Rotation = value end

---@api client unverified
---@return Vector
function DSprite:GetHandle() return self.m_Handle end

---@api client unverified
---@param value Vector
function DSprite:SetHandle(value) self.m_Handle = value end

---@api client unverified
function DSprite:Init()
	self.m_Color, self.m_Handle = Color(255, 255, 255), Vector(0.5, 0.5, 0)
	self:SetMouseInputEnabled(false)
	self:SetKeyboardInputEnabled(false)
	self:NoClipping(true)
end

---@api client unverified
---@param width integer
---@param height integer
function DSprite:Paint(width, height)
	if not self.m_Material then return end
	surface.SetMaterial(self.m_Material)
	surface.SetDrawColor(self.m_Color)
	surface.DrawTexturedRectRotated(0, 0, width, height, self.m_Rotation)
end

---@api client exact
---@param material IMaterial
---@return DSprite
function CreateSprite(material)
	local sprite = vgui.Create("DSprite")
	sprite:SetMaterial(material)
	return sprite
end

---@api panel DSprite client unverified
return derma.DefineControl("DSprite", "A material", DSprite, "DPanel")
