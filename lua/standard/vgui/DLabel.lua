-- Text, which may also be clicked.

local derma = require("standard.libraries.derma")
local dragndrop = require("standard.libraries.dragndrop").library

---@class DLabel: Panel
---@field Depressed? boolean
---@field LastClickTime? number
---@field m_bIsToggle boolean
---@field m_bToggle boolean
---@field m_bDisabled boolean
---@field m_bDoubleClicking boolean
local DLabel = { m_bIsToggle = false, m_bToggle = false, m_bDisabled = false, m_bDoubleClicking = true }

local DOUBLE_CLICK_TIME = 0.2

---@api client unverified
---@return boolean?
function DLabel:GetPaintBackground() return self.m_bBackground end

---@api client unverified
---@param value boolean
function DLabel:SetPaintBackground(value) self.m_bBackground = tobool(value) end

---@api client unverified
DLabel.GetDrawBackground = DLabel.GetPaintBackground
---@api client unverified
DLabel.SetDrawBackground = DLabel.SetPaintBackground

---@api client unverified
---@return Color?
function DLabel:GetBackgroundColor() return self.m_bgColor end

---@api client unverified
---@param value Color?
function DLabel:SetBackgroundColor(value) self.m_bgColor = value end

---@api client unverified
---@return boolean?
function DLabel:GetIsMenu() return self.m_bIsMenuComponent end

---@api client unverified
---@param value boolean
function DLabel:SetIsMenu(value) self.m_bIsMenuComponent = tobool(value) end

---@api client unverified
---@return boolean?
function DLabel:GetAutoStretchVertical() return self.m_bAutoStretchVertical end

---@api client exact
---@param value boolean
function DLabel:SetAutoStretchVertical(value) self.m_bAutoStretchVertical = tobool(value) end

---@api client unverified
---@return boolean
function DLabel:GetIsToggle() return self.m_bIsToggle end

---@api client exact
---@param value boolean
function DLabel:SetIsToggle(value) self.m_bIsToggle = tobool(value) end

---@api client exact
---@return boolean
function DLabel:GetToggle() return self.m_bToggle end

---@api client unverified
---@param value boolean
function DLabel:SetToggle(value)
	self.m_bToggle = tobool(value)
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean
function DLabel:GetDoubleClickingEnabled() return self.m_bDoubleClicking end

---@api client unverified
---@param value boolean
function DLabel:SetDoubleClickingEnabled(value) self.m_bDoubleClicking = tobool(value) end

---@api client unverified
---@return boolean?
function DLabel:GetHighlight() return self.m_bHighlight end

---@api client unverified
---@param value boolean
function DLabel:SetHighlight(value)
	self.m_bHighlight = tobool(value)
	self:InvalidateLayout()
end

---@api client exact
---@return boolean
function DLabel:GetDisabled() return self.m_bDisabled end

---@api client exact
---@param value boolean
function DLabel:SetDisabled(value)
	self.m_bDisabled = tobool(value)
	self:InvalidateLayout()
end

---@api client exact
---@return boolean
function DLabel:IsEnabled() return not self.m_bDisabled end

---@api client exact
---@param isEnabled boolean
function DLabel:SetEnabled(isEnabled) self:SetDisabled(not isEnabled) end

---@api client exact
---@return boolean?
function DLabel:GetDark() return self.m_bDark end

---@api client exact
---@param isDark boolean
function DLabel:SetDark(isDark)
	self.m_bDark, self.m_bBright = tobool(isDark), not isDark and self.m_bBright
	self:InvalidateLayout()
end

---@api client exact
---@return boolean?
function DLabel:GetBright() return self.m_bBright end

---@api client exact
---@param isBright boolean
function DLabel:SetBright(isBright)
	self.m_bBright, self.m_bDark = tobool(isBright), not isBright and self.m_bDark
	self:InvalidateLayout()
end

---@api client exact
---@return Color?
function DLabel:GetTextColor() return self.m_colText end

---@api client exact
---@param color? Color
function DLabel:SetTextColor(color)
	self.m_colText = color
	self:UpdateFGColor()
end

---@api client unverified
DLabel.SetColor = DLabel.SetTextColor

---@api client unverified
---@return Color?
function DLabel:GetTextStyleColor() return self.m_colTextStyle end

---@api client unverified
---@param value Color?
function DLabel:SetTextStyleColor(value) self.m_colTextStyle = value end

---@api client exact
---@return Color
function DLabel:GetColor() return self.m_colText or self.m_colTextStyle or self:GetSkin().Colours.Label.Default end

---@api client exact
---@return string
function DLabel:GetFont() return self.m_FontName end

---@api client unverified
---@param font string
function DLabel:SetFont(font)
	self.m_FontName = font
	self:SetFontInternal(font)
	self:ApplySchemeSettings()
end

---@api client unverified
function DLabel:Init()
	self:SetMouseInputEnabled(false)
	self:SetKeyboardInputEnabled(false)
	self:SetPaintBackgroundEnabled(false)
	self:SetTall(20)
	self:SetFont("DermaDefault")
	self:SetText("Label")
end

---@api client unverified
---@param skin Skin
function DLabel:UpdateColours(skin)
	local shade = self.m_bHighlight and "Highlight"
		or self.m_bBright and "Bright"
		or self.m_bDark and "Dark"
		or "Default"
	self:SetTextStyleColor(skin.Colours.Label[shade])
end

---@api client unverified
function DLabel:UpdateFGColor()
	local color = self.m_colText or self.m_colTextStyle
	if color then self:SetFGColor(color.r, color.g, color.b, color.a) end
end

---@api client unverified
function DLabel:ApplySchemeSettings()
	self:UpdateColours(self:GetSkin())
	self:UpdateFGColor()
end

---@api client unverified
function DLabel:PerformLayout() self:ApplySchemeSettings() end

---@api client unverified
function DLabel:Think()
	if self.m_bAutoStretchVertical then self:SizeToContentsY() end
end

---@api client unverified
function DLabel:OnCursorEntered() self:InvalidateLayout(true) end

---@api client unverified
function DLabel:OnCursorExited() self:InvalidateLayout(true) end

---@api client unverified
function DLabel:Toggle()
	if not self.m_bIsToggle then return end
	self:SetToggle(not self.m_bToggle)
	self:OnToggled(self.m_bToggle)
end

---Notes a press of the left button, and says whether it completes a double click that somebody is waiting for.
---@param label DLabel
---@return boolean
local function isDoubleClick(label)
	local isAwaited = label.DoDoubleClick ~= DLabel.DoDoubleClick
		or label.DoDoubleClickInternal ~= DLabel.DoDoubleClickInternal
	if not (isAwaited and label.m_bDoubleClicking) then return false end
	if label.LastClickTime and SysTime() - label.LastClickTime < DOUBLE_CLICK_TIME then return true end
	label.LastClickTime = SysTime()
	return false
end

---@api client approximate Without a `DoDoubleClick` of its own, two quick clicks are two clicks; the game drops the
---second.
---@param button integer
function DLabel:OnMousePressed(button)
	if not self:IsEnabled() then return end
	if button == MOUSE_LEFT and not dragndrop.IsDragging() and isDoubleClick(self) then
		self:DoDoubleClickInternal()
		return self:DoDoubleClick()
	end
	if button == MOUSE_LEFT and self:IsSelectable() and (input.IsShiftDown() or input.IsControlDown()) then
		return self:StartBoxSelection()
	end
	self:MouseCapture(true)
	self.Depressed = true
	self:OnDepressed()
	self:InvalidateLayout(true)
	self:DragMousePress(button)
end

---@api client unverified
---@param button integer
function DLabel:OnMouseReleased(button)
	self:MouseCapture(false)
	local wasDown = self.Depressed
	if not wasDown and not self:IsDragging() then return end
	self.Depressed = nil
	self:OnReleased()
	self:InvalidateLayout(true)
	if self:DragMouseRelease(button) or not (wasDown and self.Hovered and self:IsEnabled()) then return end
	if button == MOUSE_LEFT then
		local canvas = self:IsSelectable() and self:GetSelectionCanvas()
		if canvas then canvas:UnselectAll() end
		self:DoClickInternal()
		self:DoClick()
	elseif button == MOUSE_RIGHT then
		self:DoRightClick()
	elseif button == MOUSE_MIDDLE then
		self:DoMiddleClick()
	end
end

---@api client unverified
function DLabel:DoClick() self:Toggle() end

---@api client unverified
function DLabel:DoClickInternal() end

---@api client unverified
function DLabel:DoRightClick() end

---@api client unverified
function DLabel:DoMiddleClick() end

---@api client unverified
function DLabel:DoDoubleClick() end

---@api client unverified
function DLabel:DoDoubleClickInternal() end

---@api client unverified
function DLabel:OnDepressed() end

---@api client unverified
function DLabel:OnReleased() end

---@api client unverified
---@param _isOn boolean
function DLabel:OnToggled(_isOn) end

---@api client exact
---@param text string
---@param parent? Panel
---@return DLabel
function Label(text, parent)
	local label = vgui.Create("DLabel", parent)
	label:SetText(text)
	return label
end

---@api panel DLabel client exact
return derma.DefineControl("DLabel", "Text", DLabel, "Label")
