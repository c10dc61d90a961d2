-- A button that is a picture.

local DButton = require("standard.vgui.DButton")
local derma = require("standard.libraries.derma")

---@class DImageButton: DButton
---@field m_Image DImage
---@field m_bBackground boolean
---@field m_bStretchToFit boolean
---@field m_bDepressImage boolean
local DImageButton = { m_bBackground = false, m_bStretchToFit = true, m_bDepressImage = true }

---@api client unverified
---@return boolean
function DImageButton:GetStretchToFit() return self.m_bStretchToFit end

---@api client exact
---@param value boolean
function DImageButton:SetStretchToFit(value)
	self.m_bStretchToFit = tobool(value)
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean
function DImageButton:GetDepressImage() return self.m_bDepressImage end

---@api client unverified
---@param value boolean
function DImageButton:SetDepressImage(value) self.m_bDepressImage = tobool(value) end

---@api client unverified
function DImageButton:Init()
	self:SetText("")
	self.m_Image = vgui.Create("DImage", self)
	self:SetColor(Color(255, 255, 255))
end

---@api client unverified
---@return string
function DImageButton:GetImage() return self.m_Image:GetImage() end

---@api client exact
---@param name string
---@param fallback? string
function DImageButton:SetImage(name, fallback) self.m_Image:SetImage(name, fallback) end

---@api client unverified
DImageButton.SetIcon = DImageButton.SetImage

---@api client unverified
---@param name string
---@param fallback? string
function DImageButton:SetOnViewMaterial(name, fallback) self.m_Image:SetOnViewMaterial(name, fallback) end

---@api client unverified
---@param material IMaterial|string
function DImageButton:SetMaterial(material) self.m_Image:SetMaterial(material) end

---@api client unverified
---@param color Color
function DImageButton:SetColor(color)
	self.ImageColor = color
	self.m_Image:SetImageColor(color)
end

---@api client unverified
---@param keeps boolean
function DImageButton:SetKeepAspect(keeps) self.m_Image:SetKeepAspect(keeps) end

---@api client unverified
---@param isVisible boolean
function DImageButton:SetImageVisible(isVisible) self.m_Image:SetVisible(isVisible) end

---@api client unverified
---@param isDisabled boolean
function DImageButton:SetDisabled(isDisabled)
	DButton.SetDisabled(self, isDisabled)
	self.m_Image:SetAlpha(self.ImageColor.a * (isDisabled and 0.4 or 1))
end

---@api client unverified
function DImageButton:SizeToContents()
	self.m_Image:SizeToContents()
	self:SetSize(self.m_Image:GetSize())
end

---Shrinks the picture until the next layout.
---@api client unverified
function DImageButton:DepressImage()
	if not self.m_bDepressImage then return end
	self.m_Image:SetSize(self.m_Image:GetWide() - 4, self.m_Image:GetTall() - 4)
	self.m_Image:Center()
end

---@api client unverified
function DImageButton:PerformLayout()
	if self.m_bStretchToFit then
		self.m_Image:SetSize(self:GetSize())
	else
		self.m_Image:SizeToContents()
	end
	self.m_Image:Center()
	if self.Depressed then self:DepressImage() end
end

---@api panel DImageButton client exact
return derma.DefineControl("DImageButton", "A button that is a picture", DImageButton, "DButton")
