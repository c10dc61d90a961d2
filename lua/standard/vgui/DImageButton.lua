-- A button that is a picture.

local derma = require("standard.libraries.derma")
require("standard.vgui.DButton")

---@class DImageButton: DButton
local DImageButton = { m_bBackground = false }

---@api client unverified
---@return boolean?
function DImageButton:GetStretchToFit() return self.m_bStretchToFit end

---@api client unverified
---@param value boolean
function DImageButton:SetStretchToFit(value) self.m_bStretchToFit = tobool(value) end

---@api client unverified
function DImageButton:Init()
	self:SetText("")
	self:SetStretchToFit(true)
	self.m_Image = vgui.Create("DImage", self)
end

---@api client unverified
---@return string?
function DImageButton:GetImage() return self.m_Image:GetImage() end

---@api client unverified
---@param name string
---@param fallback? string
function DImageButton:SetImage(name, fallback) self.m_Image:SetImage(name, fallback) end
---@api client unverified
DImageButton.SetIcon = DImageButton.SetImage
---@api client approximate Loads the material at once.
DImageButton.SetOnViewMaterial = DImageButton.SetImage

---@api client unverified
---@param material IMaterial|string
function DImageButton:SetMaterial(material) self.m_Image:SetMaterial(material) end

---@api client unverified
---@param color Color
function DImageButton:SetColor(color) self.m_Image:SetImageColor(color) end

---@api client unverified
---@param keeps boolean
function DImageButton:SetKeepAspect(keeps) self.m_Image:SetKeepAspect(keeps) end

---@api client unverified
---@param isVisible boolean
function DImageButton:SetImageVisible(isVisible) self.m_Image:SetVisible(isVisible) end

---@api client unverified
function DImageButton:SizeToContents()
	self.m_Image:SizeToContents()
	self:SetSize(self.m_Image:GetSize())
end

---@api client unverified
function DImageButton:PerformLayout()
	if self.m_bStretchToFit then
		self.m_Image:SetSize(self:GetSize())
	else
		self.m_Image:SizeToContents()
	end
	self.m_Image:Center()
end

---@api panel DImageButton client approximate The picture does not shrink while it is pressed.
return derma.DefineControl("DImageButton", "A button that is a picture", DImageButton, "DButton")
