-- A button.

local derma = require("standard.libraries.derma")
require("standard.vgui.DLabel")

---@class DButton: DLabel
---@field m_Image? DImage
---@field m_bBackground boolean
---@field m_bBorder boolean
local DButton = { m_bBackground = true, m_bBorder = true }

---@api client unverified
---@return boolean
function DButton:GetDrawBorder() return self.m_bBorder end

---@api client unverified
---@param value boolean
function DButton:SetDrawBorder(value) self.m_bBorder = tobool(value) end

---@api client unverified
function DButton:Init()
	self:SetContentAlignment(5)
	self:SetMouseInputEnabled(true)
	self:SetKeyboardInputEnabled(true)
	self:SetCursor("hand")
	self:SetTall(22)
	self:ApplySchemeSettings()
end

---@api client exact
---@return boolean?
function DButton:IsDown() return self.Depressed end

---@api client unverified
---@param skin Skin
function DButton:UpdateColours(skin)
	local shade = not self:IsEnabled() and "Disabled"
		or (self:IsDown() or self.m_bSelected) and "Down"
		or self.Hovered and "Hover"
		or "Normal"
	self:SetTextStyleColor(skin.Colours.Button[shade])
end

---@api client exact
---@param picture? IMaterial|string
function DButton:SetImage(picture)
	self:InvalidateLayout()
	if not picture then
		if self.m_Image then self.m_Image:Remove() end
		self.m_Image = nil
		return
	end
	---@type DImage
	local image = IsValid(self.m_Image) and self.m_Image or vgui.Create("DImage", self)
	if type(picture) == "string" then
		image:SetImage(picture)
	else
		image:SetMaterial(picture)
	end
	image:SizeToContents()
	self.m_Image = image
end

---@api client exact
DButton.SetIcon = DButton.SetImage
---@api client unverified
DButton.SetMaterial = DButton.SetImage

---@api client exact
---@param name string
---@param ... any
function DButton:SetConsoleCommand(name, ...)
	local count, arguments = select("#", ...), { ... }
	self.DoClick = function() RunConsoleCommand(name, unpack(arguments, 1, count)) end
end

---Shrinks the picture until it fits, and moves the text out of its way.
---@api client unverified
function DButton:PerformLayoutImage()
	local image = self.m_Image
	if not (image and image:IsValid()) then return end
	local width, height = self:GetSize()
	local scale = math.min((width - 4) / image.ActualWidth, (height - 4) / image.ActualHeight, 1)
	image:SetSize(math.ceil(image.ActualWidth * scale), math.ceil(image.ActualHeight * scale))
	local y = (height - image:GetTall()) / 2
	image:SetPos(width < height and 4 or 2 + (height - 4 - image:GetWide()) / 2, y)
	self:SetTextInset(image:GetWide() + (self:GetContentAlignment() == 4 and 8 or 4), 0)
end

---@api client unverified
function DButton:PerformLayout()
	self:PerformLayoutImage()
	self:ApplySchemeSettings()
end

---@api client exact
function DButton:SizeToContents()
	self:PerformLayoutImage()
	local width, height = self:GetContentSize()
	self:SetSize(width + 8, height + 4)
end

---@api client exact
---@param extra? number
function DButton:SizeToContentsX(extra)
	self:PerformLayoutImage()
	self:SetWide(self:GetContentSize() + 8 + (extra or 0))
end

---The engine draws the text afterwards, whatever the skin returns.
---@api client unverified
---@param width integer
---@param height integer
---@return boolean
function DButton:Paint(width, height)
	derma.SkinHook("Paint", "Button", self, width, height)
	return false
end

---@api panel DButton client exact
return derma.DefineControl("DButton", "A button", DButton, "DLabel")
