-- A button.

local derma = require("standard.libraries.derma")
require("standard.vgui.DImage")
require("standard.vgui.DLabel")

---@class DButton: DLabel
---@field m_bBackground boolean
---@field m_Image? DImage
local DButton = { m_bBackground = true }

---@api client unverified
---@return boolean?
function DButton:GetDrawBorder() return self.m_bBorder end

---@api client unverified
---@param value boolean
function DButton:SetDrawBorder(value) self.m_bBorder = tobool(value) end

---@api client unverified
function DButton:Init()
	self:SetContentAlignment(5)
	self:SetMouseInputEnabled(true)
	self:SetTall(22)
end

---@api client exact
---@return boolean?
function DButton:IsDown() return self.Depressed end

---@api client unverified
---@param skin Skin
function DButton:UpdateColours(skin)
	local shade = not self:IsEnabled() and "Disabled"
		or self:IsDown() and "Down"
		or self:IsHovered() and "Hover"
		or "Normal"
	self:SetTextStyleColor(skin.Colours.Button[shade])
end

---@api client unverified
---@param material? IMaterial|string
function DButton:SetImage(material)
	if self.m_Image then self.m_Image:Remove() end
	self.m_Image = nil
	if not material then return end
	local image = vgui.Create("DImage", self)
	image:SetMaterial(material)
	image:SizeToContents()
	self.m_Image = image
end
---@api client unverified
DButton.SetIcon = DButton.SetImage
---@api client unverified
DButton.SetMaterial = DButton.SetImage

---@api client unverified
---@param name string
---@param argument? string
function DButton:SetConsoleCommand(name, argument)
	self.DoClick = function() RunConsoleCommand(name, argument) end
end

---@api client unverified
function DButton:SizeToContents()
	local width, height = self:GetContentSize()
	self:SetSize(width + 8, height + 4)
end

---@api client unverified
function DButton:PerformLayout()
	if self.m_Image then self.m_Image:SetPos(4, (self:GetTall() - self.m_Image:GetTall()) / 2) end
end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DButton:Paint(width, height) return derma.SkinHook("Paint", "Button", self, width, height) end

---@api panel DButton client approximate Its look is Frisket's own, and its text does not make room for its picture.
return derma.DefineControl("DButton", "A button", DButton, "DLabel")
