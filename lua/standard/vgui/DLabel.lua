-- Text, which may also be clicked.

local derma = require("standard.libraries.derma")

---@class DLabel: Panel
---@field Depressed? boolean
local DLabel = {}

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
---@param value Color
function DLabel:SetBackgroundColor(value) self.m_bgColor = value end

---@api client unverified
---@return boolean
function DLabel:GetDisabled() return not self:IsEnabled() end

---@api client unverified
---@param isDisabled boolean
function DLabel:SetDisabled(isDisabled) self:SetEnabled(not isDisabled) end

---@api client unverified
---@return boolean?
function DLabel:GetDark() return self.m_bDark end

---@api client unverified
---@param value boolean
function DLabel:SetDark(value) self.m_bDark = tobool(value) end

---@api client unverified
---@return boolean?
function DLabel:GetBright() return self.m_bBright end

---@api client unverified
---@param value boolean
function DLabel:SetBright(value) self.m_bBright = tobool(value) end

---@api client unverified
---@return boolean?
function DLabel:GetHighlight() return self.m_bHighlight end

---@api client unverified
---@param value boolean
function DLabel:SetHighlight(value) self.m_bHighlight = tobool(value) end

---@api client unverified
---@return boolean?
function DLabel:GetAutoStretchVertical() return self.m_bAutoStretchVertical end

---@api client unverified
---@param value boolean
function DLabel:SetAutoStretchVertical(value) self.m_bAutoStretchVertical = tobool(value) end

---@api client unverified
---@return boolean?
function DLabel:GetIsToggle() return self.m_bIsToggle end

---@api client unverified
---@param value boolean
function DLabel:SetIsToggle(value) self.m_bIsToggle = tobool(value) end

---@api client unverified
---@return boolean?
function DLabel:GetToggle() return self.m_bToggle end

---@api client unverified
---@param value boolean
function DLabel:SetToggle(value) self.m_bToggle = tobool(value) end

---@api client unverified
---@return boolean?
function DLabel:GetDoubleClickingEnabled() return self.m_bDoubleClicking end

---@api client approximate Stored; a double click is always two clicks.
---@param value boolean
function DLabel:SetDoubleClickingEnabled(value) self.m_bDoubleClicking = tobool(value) end

---@api client unverified
---@return Color?
function DLabel:GetTextColor() return self.m_colText end

---@api client exact
---@param value Color
function DLabel:SetTextColor(value) self.m_colText = value end

---@api client unverified
---@return Color?
function DLabel:GetTextStyleColor() return self.m_colTextStyle end

---@api client unverified
---@param value Color
function DLabel:SetTextStyleColor(value) self.m_colTextStyle = value end

---@api client unverified
DLabel.SetColor = DLabel.SetTextColor

---@api client unverified
---@return Color
function DLabel:GetColor() return self.m_colText or self.m_colTextStyle or self:GetSkin().Colours.Label.Default end

---@api client unverified
---@param font string
function DLabel:SetFont(font) self:SetFontInternal(font) end

---@api client unverified
function DLabel:Init()
	self:SetMouseInputEnabled(false)
	self:SetKeyboardInputEnabled(false)
	self:SetTall(20)
	self:SetFont("DermaDefault")
	self:SetText("Label")
end

---@api client unverified
---@param skin Skin
function DLabel:UpdateColours(skin)
	local shade = self.m_bBright and "Bright"
		or self.m_bDark and "Dark"
		or self.m_bHighlight and "Highlight"
		or "Default"
	self:SetTextStyleColor(skin.Colours.Label[shade])
end

---Runs just before the text is drawn.
---@api client unverified
function DLabel:ApplySchemeSettings()
	self:UpdateColours(self:GetSkin())
	self:SetFGColor(self:GetColor())
end

---@api client unverified
function DLabel:PerformLayout()
	if self.m_bAutoStretchVertical then self:SizeToContentsY() end
end

---@api client unverified
function DLabel:Toggle()
	if not self.m_bIsToggle then return end
	self:SetToggle(not self.m_bToggle)
	self:OnToggled(self.m_bToggle)
end

---@api client unverified
function DLabel:OnMousePressed()
	if not self:IsEnabled() then return end
	self.Depressed = true
	self:MouseCapture(true)
end

---@type table<integer, string?>
local CLICKS = { [MOUSE_LEFT] = "DoClick", [MOUSE_RIGHT] = "DoRightClick", [MOUSE_MIDDLE] = "DoMiddleClick" }

---@api client unverified
---@param button integer
function DLabel:OnMouseReleased(button)
	local click = self.Depressed and self:IsHovered() and CLICKS[button]
	self.Depressed = nil
	self:MouseCapture(false)
	if click and button == MOUSE_LEFT then self:Toggle() end
	if click then self[click](self) end
end

---@api client unverified
function DLabel:DoClick() end

---@api client unverified
function DLabel:DoRightClick() end

---@api client unverified
function DLabel:DoMiddleClick() end

---@api client approximate Never called: a double click is two clicks.
function DLabel:DoDoubleClick() end

---@api client unverified
---@param _ boolean
function DLabel:OnToggled(_) end

---@api client unverified
---@param text string
---@param parent? Panel
---@return DLabel
function Label(text, parent)
	local label = vgui.Create("DLabel", parent)
	label:SetText(text)
	return label
end

---@api panel DLabel client approximate Its colours are Frisket's own.
return derma.DefineControl("DLabel", "A label", DLabel, "Label")
