-- A field of text.

local bound = require("standard.derma.utilities").bound
local derma = require("standard.libraries.derma")

---@class DTextEntry: Panel
---@field m_bBackground boolean
local DTextEntry = { m_bBackground = true }

---@api client unverified
---@return boolean?
function DTextEntry:GetPaintBackground() return self.m_bBackground end

---@api client exact
---@param value boolean
function DTextEntry:SetPaintBackground(value) self.m_bBackground = tobool(value) end

---@api client unverified
DTextEntry.GetDrawBackground = DTextEntry.GetPaintBackground
---@api client unverified
DTextEntry.SetDrawBackground = DTextEntry.SetPaintBackground

---@api client unverified
---@return Color?
function DTextEntry:GetBackgroundColor() return self.m_bgColor end

---@api client unverified
---@param value Color
function DTextEntry:SetBackgroundColor(value) self.m_bgColor = value end

---@api client unverified
---@return boolean
function DTextEntry:GetDisabled() return not self:IsEnabled() end

---@api client unverified
---@param isDisabled boolean
function DTextEntry:SetDisabled(isDisabled) self:SetEnabled(not isDisabled) end

---@api client unverified
---@return boolean?
function DTextEntry:GetDrawBorder() return self.m_bDrawBorder end

---@api client unverified
---@param value boolean
function DTextEntry:SetDrawBorder(value) self.m_bDrawBorder = tobool(value) end

---@api client unverified
---@return boolean?
function DTextEntry:GetEnterAllowed() return self.m_bEnterAllowed end

---@api client unverified
---@param value boolean
function DTextEntry:SetEnterAllowed(value) self.m_bEnterAllowed = tobool(value) end

---@api client unverified
---@return boolean?
function DTextEntry:GetHistoryEnabled() return self.m_bHistoryEnabled end

---@api client unverified
---@param value boolean
function DTextEntry:SetHistoryEnabled(value) self.m_bHistoryEnabled = tobool(value) end

---@api client unverified
---@return boolean?
function DTextEntry:GetNumeric() return self.m_bNumeric end

---@api client unverified
---@param value boolean
function DTextEntry:SetNumeric(value) self.m_bNumeric = tobool(value) end

---@api client unverified
---@return boolean?
function DTextEntry:GetTabbingDisabled() return self.m_bTabbingDisabled end

---@api client unverified
---@param value boolean
function DTextEntry:SetTabbingDisabled(value) self.m_bTabbingDisabled = tobool(value) end

---@api client unverified
---@return boolean?
function DTextEntry:GetUpdateOnType() return self.m_bUpdateOnType end

---@api client unverified
---@param value boolean
function DTextEntry:SetUpdateOnType(value) self.m_bUpdateOnType = tobool(value) end

---@api client unverified
---@return string?
function DTextEntry:GetPlaceholderText() return self.m_txtPlaceholder end

---@api client exact
---@param value string
function DTextEntry:SetPlaceholderText(value) self.m_txtPlaceholder = value end

---@api client unverified
---@return Color
function DTextEntry:GetTextColor() return self.m_colText or Color(44, 48, 54) end

---@api client exact
---@param value Color
function DTextEntry:SetTextColor(value) self.m_colText = value end

---@api client unverified
---@return Color
function DTextEntry:GetPlaceholderColor() return self.m_colPlaceholder or Color(140, 144, 150) end

---@api client exact
---@param value Color
function DTextEntry:SetPlaceholderColor(value) self.m_colPlaceholder = value end

---@api client unverified
---@return Color
function DTextEntry:GetHighlightColor() return self.m_colHighlight or Color(70, 140, 220) end

---@api client unverified
---@param value Color
function DTextEntry:SetHighlightColor(value) self.m_colHighlight = value end

---@api client unverified
---@return Color
function DTextEntry:GetCursorColor() return self.m_colCursor or Color(44, 48, 54) end

---@api client unverified
---@param value Color
function DTextEntry:SetCursorColor(value) self.m_colCursor = value end

---@api client unverified
DTextEntry.SetConVar = bound.SetConVar
---@api client unverified
DTextEntry.ConVarChanged = bound.ConVarChanged
---@api client unverified
DTextEntry.ConVarStringThink = bound.ConVarStringThink
---@api client unverified
DTextEntry.ConVarNumberThink = bound.ConVarNumberThink
---@api client unverified
DTextEntry.Think = bound.ConVarStringThink

---@api client unverified
function DTextEntry:Init()
	self:SetTall(20)
	self:SetFont("DermaDefault")
end

---@api client unverified
---@param font string
function DTextEntry:SetFont(font) self:SetFontInternal(font) end

---@api client unverified
---@return boolean
function DTextEntry:IsEditing() return self:HasFocus() end

---@api client approximate The only way to change the text, with `SetText`: typing does nothing.
---@param value any
function DTextEntry:SetValue(value)
	self:SetText(value)
	self:ConVarChanged(value)
	self:OnValueChange(self:GetText())
end

---@api client unverified
---@param isEditable boolean
function DTextEntry:SetEditable(isEditable)
	self:SetKeyboardInputEnabled(isEditable)
	self:SetMouseInputEnabled(isEditable)
end

---@api client unverified
---@return number?
function DTextEntry:GetFloat() return tonumber(self:GetText()) end

---@api client exact
---@return integer?
function DTextEntry:GetInt()
	local number = self:GetFloat()
	return number and math.floor(number + 0.5)
end

---@api client unverified
---@param _ string
function DTextEntry:OnValueChange(_) end

---@api client approximate Never called: nothing is typed.
function DTextEntry:OnChange() end

---@api client approximate Never called: nothing is typed.
function DTextEntry:OnEnter() end

---@api client approximate Never called: nothing is typed.
function DTextEntry:OnGetFocus() end

---@api client approximate Never called: nothing is typed.
function DTextEntry:OnLoseFocus() end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DTextEntry:Paint(width, height) return derma.SkinHook("Paint", "TextEntry", self, width, height) end

---@api panel DTextEntry client approximate It shows text, but takes no typing. Its look is Frisket's own.
return derma.DefineControl("DTextEntry", "A field of text", DTextEntry, "TextEntry")
