-- A picture.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DImage: DPanel
---@field m_Material? IMaterial
local DImage = {}

---@api client unverified
---@return Color?
function DImage:GetImageColor() return self.m_Color end

---@api client exact
---@param value Color
function DImage:SetImageColor(value) self.m_Color = value end

---@api client unverified
---@return boolean?
function DImage:GetKeepAspect() return self.m_bKeepAspect end

---@api client unverified
---@param value boolean
function DImage:SetKeepAspect(value) self.m_bKeepAspect = tobool(value) end

---@api client unverified
function DImage:Init()
	self:SetImageColor(Color(255, 255, 255))
	self:SetMouseInputEnabled(false)
	self:SetKeyboardInputEnabled(false)
end

---@api client unverified
---@return IMaterial?
function DImage:GetMaterial() return self.m_Material end

---@api client unverified
---@param material IMaterial|string
function DImage:SetMaterial(material)
	if type(material) == "string" then material = Material(material) end
	self.m_Material = material
end

---@api client unverified
---@return string?
function DImage:GetImage() return self.ImageName end

---@api client exact
---@param name string
---@param fallback? string
function DImage:SetImage(name, fallback)
	self.ImageName = name
	self:SetMaterial(name)
	if fallback and self.m_Material and self.m_Material:IsError() then self:SetMaterial(fallback) end
end
---@api client approximate Loads the material at once.
DImage.SetOnViewMaterial = DImage.SetImage

---@api client unverified
function DImage:SizeToContents()
	if self.m_Material then self:SetSize(self.m_Material:Width(), self.m_Material:Height()) end
end

---@api client unverified
---@param width integer
---@param height integer
function DImage:Paint(width, height)
	local material = self.m_Material
	if not material then return end
	-- Keeping the aspect fills the panel, and lets its edges cut off the rest.
	local scale = self.m_bKeepAspect and math.max(width / material:Width(), height / material:Height())
	local shownWidth, shownHeight =
		scale and material:Width() * scale or width, scale and material:Height() * scale or height
	surface.SetMaterial(material)
	surface.SetDrawColor(self.m_Color)
	surface.DrawTexturedRect((width - shownWidth) / 2, (height - shownHeight) / 2, shownWidth, shownHeight)
end

---@api panel DImage client approximate The game's own pictures are generated likenesses, or missing.
return derma.DefineControl("DImage", "A picture", DImage, "DPanel")
