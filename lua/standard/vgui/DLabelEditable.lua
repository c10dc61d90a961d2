-- A label that a double click lets the user edit.

local derma = require("standard.libraries.derma")
require("standard.vgui.DLabel")

---@class DLabelEditable: DLabel
---@field _TextEdit? DTextEntry
---@field m_bStretch boolean
local DLabelEditable = { m_bStretch = false }

---@api client unverified
---@return boolean
function DLabelEditable:GetAutoStretch() return self.m_bStretch end

---@api client unverified
---@param value boolean
function DLabelEditable:SetAutoStretch(value) self.m_bStretch = tobool(value) end

---@api client exact
---@return boolean
function DLabelEditable:IsEditing() return IsValid(self._TextEdit) end

---@api client unverified
function DLabelEditable:SizeToContents()
	local width, height = self:GetContentSize()
	self:SetSize(width + 16, height)
end

---@api client exact
function DLabelEditable:DoDoubleClick()
	if not self:IsEnabled() or self:IsEditing() then return end
	local entry = vgui.Create("DTextEntry", self)
	entry:Dock(FILL)
	entry:SetFont(self:GetFont())
	entry:SetText(self:GetText())
	function entry.OnEnter()
		self:SetText(self:OnLabelTextChanged(entry:GetText()) or entry:GetText())
		if self.m_bStretch then self:SizeToContents() end
		entry:Remove()
	end
	function entry.OnLoseFocus() entry:Remove() end
	self._TextEdit = entry
	self:SetKeyboardInputEnabled(true)
	entry:RequestFocus()
	entry:SelectAllText(true)
end

---May return the text to show instead.
---@api client unverified
---@param text string
---@return string?
function DLabelEditable:OnLabelTextChanged(text) return text end

---@api panel DLabelEditable client exact
return derma.DefineControl("DLabelEditable", "A label that a", DLabelEditable, "DLabel")
