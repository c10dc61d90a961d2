-- A field of text.

local bound = require("standard.derma.utilities").bound
local derma = require("standard.libraries.derma")
local hook = require("standard.libraries.hook")

---@class DTextEntry: Panel
---@field m_bBackground boolean
---@field History string[] From the oldest to the newest.
---@field HistoryPos integer The entry of the history, or the suggestion, that is shown. 0 is none.
---@field Menu? Panel The suggestions.
local DTextEntry = { m_bBackground = true }

---@api client exact
---@return boolean?
function DTextEntry:GetPaintBackground() return self.m_bBackground end

---@api client unverified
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

---@api client exact
---@return boolean
function DTextEntry:GetDisabled() return not self:IsEnabled() end

---@api client exact
---@param isDisabled boolean
function DTextEntry:SetDisabled(isDisabled) self:SetEnabled(not isDisabled) end

---@api client exact
---@return boolean?
function DTextEntry:GetDrawBorder() return self.m_bBorder end

---@api client unverified
---@param value boolean
function DTextEntry:SetDrawBorder(value) self.m_bBorder = tobool(value) end

---@api client exact
---@return boolean?
function DTextEntry:GetEnterAllowed() return self.m_bAllowEnter end

---@api client exact
---@param value boolean
function DTextEntry:SetEnterAllowed(value) self.m_bAllowEnter = tobool(value) end

---@api client exact
---@return boolean?
function DTextEntry:GetHistoryEnabled() return self.m_bHistory end

---@api client exact
---@param value boolean
function DTextEntry:SetHistoryEnabled(value) self.m_bHistory = tobool(value) end

---@api client exact
---@return boolean?
function DTextEntry:GetNumeric() return self.m_bNumeric end

---@api client exact
---@param value boolean
function DTextEntry:SetNumeric(value) self.m_bNumeric = tobool(value) end

---@api client unverified
---@return boolean?
function DTextEntry:GetTabbingDisabled() return self.m_bDisableTabbing end

---@api client unverified
---@param value boolean
function DTextEntry:SetTabbingDisabled(value) self.m_bDisableTabbing = tobool(value) end

---@api client exact
---@return boolean?
function DTextEntry:GetUpdateOnType() return self.m_bUpdateOnType end

---@api client exact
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
function DTextEntry:GetTextColor() return self.m_colText or self:GetSkin().colTextEntryText end

---@api client unverified
---@param value Color
function DTextEntry:SetTextColor(value) self.m_colText = value end

---@api client unverified
---@return Color
function DTextEntry:GetPlaceholderColor() return self.m_colPlaceholder or self:GetSkin().colTextEntryTextPlaceholder end

---@api client unverified
---@param value Color
function DTextEntry:SetPlaceholderColor(value) self.m_colPlaceholder = value end

---@api client unverified
---@return Color
function DTextEntry:GetHighlightColor() return self.m_colHighlight or self:GetSkin().colTextEntryTextHighlight end

---@api client unverified
---@param value Color
function DTextEntry:SetHighlightColor(value) self.m_colHighlight = value end

---@api client unverified
---@return Color
function DTextEntry:GetCursorColor() return self.m_colCursor or self:GetSkin().colTextEntryTextCursor end

---@api client unverified
---@param value Color
function DTextEntry:SetCursorColor(value) self.m_colCursor = value end

---@api client exact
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
	self.History, self.HistoryPos, self.m_bLoseFocusOnClickAway = {}, 0, true
	self.m_bAllowEnter, self.m_bBorder = true, true
	self.m_bHistory, self.m_bNumeric, self.m_bUpdateOnType = false, false, false
	self:SetPaintBackgroundEnabled(false)
	self:SetAllowNonAsciiCharacters(true)
	self:SetTall(20)
	self:SetFont("DermaDefault")
end

---@api client approximate The font holds at once, where the game's waits for `ApplySchemeSettings`.
---@param font string
function DTextEntry:SetFont(font)
	self.m_FontName = font
	self:SetFontInternal(font)
end

---@api client unverified
function DTextEntry:ApplySchemeSettings() derma.SkinHook("Scheme", "TextEntry", self) end

---@api client unverified
function DTextEntry:PerformLayout() derma.SkinHook("Layout", "TextEntry", self) end

---@api client exact
---@return boolean
function DTextEntry:IsEditing() return self:HasFocus() end

---Text that is being edited is left alone.
---@api client exact
---@param value any
function DTextEntry:SetValue(value)
	if self:HasFocus() then return end
	local caret = self:GetCaretPos()
	self:SetText(value)
	self:SetCaretPos(caret)
	self:OnValueChange(value)
end

---@api client exact
---@param isEditable boolean
function DTextEntry:SetEditable(isEditable)
	self:SetKeyboardInputEnabled(isEditable)
	self:SetMouseInputEnabled(isEditable)
end

---@api client exact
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

---@api client unverified
function DTextEntry:OnChange() end

---@api client unverified
---@param _ integer
function DTextEntry:OnKeyCode(_) end

---@api client unverified
---@param _ string
---@return string[]?
function DTextEntry:GetAutoComplete(_) end

---@api client unverified
function DTextEntry:UpdateConvarValue() self:ConVarChanged(self:GetValue()) end

---@param entry DTextEntry
local function commit(entry)
	entry:UpdateConvarValue()
	entry:OnValueChange(entry:GetText())
end

---@api client unverified
---@param _? string
function DTextEntry:OnEnter(_) commit(self) end

---Whether a character is to be refused for being no part of a number.
---@api client unverified
---@param character string
---@return boolean
function DTextEntry:CheckNumeric(character)
	return self:GetNumeric() == true and not string.find(character, "^[%d.-]*$")
end

---Returns true to refuse the character.
---@api client unverified
---@param character string
---@return boolean?
function DTextEntry:AllowInput(character) return self:CheckNumeric(character) or nil end

---@param entry DTextEntry
local function closeSuggestions(entry)
	if entry.Menu and entry.Menu:IsValid() then entry.Menu:Remove() end
end

---@api client unverified
DTextEntry.OnRemove = closeSuggestions

---@param entry DTextEntry
---@param text string
local function replaceText(entry, text)
	entry:SetText(text)
	entry:SetCaretPos(#text)
end

---@api client unverified
---@param suggestions? string[]
function DTextEntry:OpenAutoComplete(suggestions)
	if not (suggestions and suggestions[1]) then return end
	closeSuggestions(self)
	local menu, x, y = vgui.Create("DMenu", self), self:LocalToScreen(0, self:GetTall())
	for _, suggestion in ipairs(suggestions) do
		menu:AddOption(suggestion, function()
			replaceText(self, suggestion)
			self:RequestFocus()
		end)
	end
	menu:SetMinimumWidth(self:GetWide())
	menu:SetMaxHeight(ScrH() - y - 10)
	menu:Open(x, y, true, self)
	menu:SetPos(x, y)
	self.Menu = menu
end

---@api client unverified
---@param keepsSuggestions? boolean
function DTextEntry:OnTextChanged(keepsSuggestions)
	self.HistoryPos = 0
	if self:GetUpdateOnType() then commit(self) end
	if not keepsSuggestions then
		closeSuggestions(self)
		self:OpenAutoComplete(self:GetAutoComplete(self:GetText()))
	end
	self:OnChange()
end

---@api client exact
---@param text? string
function DTextEntry:AddHistory(text)
	if (text or "") == "" then return end
	table.RemoveByValue(self.History, text)
	self.History[#self.History + 1] = text
end

---Shows the text at `HistoryPos`, which goes round through an empty line.
---@param entry DTextEntry
---@param texts string[]
---@param keepsSuggestions? boolean
local function recall(entry, texts, keepsSuggestions)
	local position = entry.HistoryPos % (#texts + 1)
	replaceText(entry, texts[position] or "")
	entry:OnTextChanged(keepsSuggestions)
	entry.HistoryPos = position
end

---@api client approximate The suggestions stay as they were while the arrow keys go through them.
function DTextEntry:UpdateFromMenu()
	local menu, texts = assert(self.Menu), {}
	for index = 1, menu:ChildCount() do
		texts[index] = assert(menu:GetChild(index)):GetText()
	end
	recall(self, texts, true)
	menu:ClearHighlights()
	if self.HistoryPos > 0 then menu:HighlightItem(menu:GetChild(self.HistoryPos)) end
end

---@api client unverified
function DTextEntry:UpdateFromHistory()
	if IsValid(self.Menu) then
		self:UpdateFromMenu()
	else
		recall(self, self.History)
	end
end

---@type table<integer, integer?>
local HISTORY_STEPS = { [KEY_UP] = -1, [KEY_DOWN] = 1, [KEY_TAB] = 1 }

---@api client unverified
---@param key integer
function DTextEntry:OnKeyCodeTyped(key)
	self:OnKeyCode(key)
	local step = (self.m_bHistory or IsValid(self.Menu)) and HISTORY_STEPS[key]
	if step then
		self.HistoryPos = self.HistoryPos + step
		self:UpdateFromHistory()
	elseif key == KEY_ENTER and self:GetEnterAllowed() and not self:IsMultiline() then
		self.HistoryPos = 0
		closeSuggestions(self)
		self:FocusNext()
		self:OnEnter(self:GetText())
	end
end

---@api client unverified
function DTextEntry:OnGetFocus()
	---@api hook GM:OnTextEntryGetFocus client exact
	hook.Run("OnTextEntryGetFocus", self)
end

---@api client unverified
function DTextEntry:OnLoseFocus()
	self:UpdateConvarValue()
	---@api hook GM:OnTextEntryLoseFocus client exact
	hook.Run("OnTextEntryLoseFocus", self)
end

---A menu that leaves the keyboard to the game learns from this that it should take it.
---@api client unverified
---@param button integer
function DTextEntry:OnMousePressed(button)
	if button == MOUSE_LEFT then self:OnGetFocus() end
end

---A click elsewhere in its window ends the editing of a text entry.
---@api client unverified
---@param clicked Panel
function TextEntryLoseFocus(clicked)
	local entry = vgui.GetKeyboardFocus()
	if not (entry and entry.m_bLoseFocusOnClickAway) or clicked == entry or entry:IsOurChild(clicked) then
		return
	end
	if clicked ~= vgui.GetWorldPanel() then entry:KillFocus() end
end
hook.Add("VGUIMousePressed", "TextEntryLoseFocus", TextEntryLoseFocus)

---@api client unverified
---@param width integer
---@param height integer
function DTextEntry:Paint(width, height) derma.SkinHook("Paint", "TextEntry", self, width, height) end

---@api panel DTextEntry client approximate Its look is Frisket's own.
return derma.DefineControl("DTextEntry", "A field of text", DTextEntry, "TextEntry")
