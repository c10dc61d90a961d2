-- A field that drops down a menu of choices.

local bound = require("standard.derma.utilities").bound
local children = require("standard.derma.children")
local DButton = require("standard.vgui.DButton")
local derma = require("standard.libraries.derma")

---@class DComboBox: DButton
---@field Choices any[]
---@field Data table<integer, any>
---@field ChoiceIcons table<integer, string?>
---@field Spacers table<integer, boolean?> Whether a line follows each choice.
---@field Menu? DMenu
---@field selected? integer
---@field m_bDoSort boolean
---@field m_bIsMenuComponent boolean
local DComboBox = { m_bDoSort = true, m_bIsMenuComponent = true }

---@api client unverified
---@return boolean
function DComboBox:GetSortItems() return self.m_bDoSort end

---@api client exact
---@param value boolean
function DComboBox:SetSortItems(value) self.m_bDoSort = tobool(value) end

---@api client exact
DComboBox.SetConVar = bound.SetConVar
---@api client unverified
DComboBox.ConVarChanged = bound.ConVarChanged
---@api client unverified
DComboBox.ConVarStringThink = bound.ConVarStringThink
---@api client unverified
DComboBox.ConVarNumberThink = bound.ConVarNumberThink

---@api client unverified
function DComboBox:Init()
	self.DropButton = children.skinned(vgui.Create("DPanel", self), "ComboDownArrow")
	self.DropButton:SetMouseInputEnabled(false)
	self.DropButton.ComboBox = self
	self:SetContentAlignment(4)
	self:SetTextInset(8, 0)
	self:Clear()
end

---@api client exact
function DComboBox:Clear()
	self:SetText("")
	self.Choices, self.Data, self.ChoiceIcons, self.Spacers, self.selected = {}, {}, {}, {}, nil
	self:CloseMenu()
end

---@api client exact
---@param text any
---@param data? any
---@param isSelected? boolean
---@param icon? string
---@return integer
function DComboBox:AddChoice(text, data, isSelected, icon)
	local index = #self.Choices + 1
	self.Choices[index], self.Data[index], self.ChoiceIcons[index] = text, data or nil, icon
	if isSelected then self:ChooseOption(text, index) end
	return index
end

---@api client exact
function DComboBox:AddSpacer() self.Spacers[#self.Choices] = true end

---Returns the choice's text and data.
---@api client exact
---@param index integer
---@return any
---@return any
function DComboBox:RemoveChoice(index)
	local text, data, count = self.Choices[index], self.Data[index], #self.Choices
	if text == nil then return nil, nil end
	for _, column in ipairs({ self.Choices, self.Data, self.ChoiceIcons, self.Spacers }) do
		for row = index, count do
			column[row] = column[row + 1]
		end
	end
	return text, data
end

---@api client unverified
---@param index integer
---@return any
function DComboBox:GetOptionText(index) return self.Choices[index] end

---@api client exact
---@param index integer
---@return any
function DComboBox:GetOptionData(index) return self.Data[index] end

---Gives `data` back if no choice has it. A string also finds the number that it spells.
---@api client exact
---@param data any
---@return any
function DComboBox:GetOptionTextByData(data)
	for _, wanted in ipairs({ data, tonumber(data) }) do
		for index, text in ipairs(self.Choices) do
			if self.Data[index] == wanted then return text end
		end
	end
	return data
end

---@api client exact
---@return integer?
function DComboBox:GetSelectedID() return self.selected end

---@api client exact
---@return any
---@return any
function DComboBox:GetSelected()
	if not self.selected then return nil, nil end
	return self:GetOptionText(self.selected), self:GetOptionData(self.selected)
end

---@api client unverified
---@param text any
---@param index? integer
function DComboBox:ChooseOption(text, index)
	self:CloseMenu()
	self:SetText(text)
	self.selected = index
	self:OnSelect(index, text, self.Data[index])
end

---@api client exact
---@param index integer
function DComboBox:ChooseOptionID(index) self:ChooseOption(self:GetOptionText(index), index) end

---@api client unverified
---@param text any
function DComboBox:SetValue(text) self:SetText(text) end

---@api client unverified
---@param _index? integer
---@param _text any
---@param _data any
function DComboBox:OnSelect(_index, _text, _data) end

---@api client unverified
---@param _menu DMenu
function DComboBox:OnMenuOpened(_menu) end

---@api client exact
---@return boolean
function DComboBox:IsMenuOpen() return self.Menu ~= nil and self.Menu:IsValid() and self.Menu:IsVisible() end

---@api client unverified
function DComboBox:CloseMenu()
	if self.Menu and self.Menu:IsValid() then self.Menu:Remove() end
	self.Menu = nil
end

---The choices' indices, in the order that the menu shows them.
---@param self DComboBox
---@return integer[]
local function menuOrder(self)
	local order, shown = {}, {}
	for index, text in ipairs(self.Choices) do
		order[index], shown[index] = index, language.GetPhrase(tostring(text))
	end
	if self.m_bDoSort then
		table.sort(order, function(a, b) return shown[a] < shown[b] or shown[a] == shown[b] and a < b end)
	end
	return order
end

---@api client exact
function DComboBox:OpenMenu()
	if #self.Choices == 0 then return end
	self:CloseMenu()
	local menu = DermaMenu(false, self)
	self.Menu = menu
	for _, index in ipairs(menuOrder(self)) do
		local text = self.Choices[index]
		local option = menu:AddOption(text, function() self:ChooseOption(text, index) end)
		if self.ChoiceIcons[index] then option:SetIcon(self.ChoiceIcons[index]) end
		if self.Spacers[index] then menu:AddSpacer() end
	end
	menu:SetMinimumWidth(self:GetWide())
	menu:Open(self:LocalToScreen(0, self:GetTall()))
	self:OnMenuOpened(menu)
end

---@api client unverified
function DComboBox:DoClick()
	if self:IsMenuOpen() then
		self:CloseMenu()
	else
		self:OpenMenu()
	end
end

---Shows the choice whose data the variable holds. As in the game, choosing does not set the variable.
---@api client unverified
function DComboBox:CheckConVarChanges()
	local value = self.m_strConVar and GetConVarString(self.m_strConVar)
	if value == nil or value == self.m_strConVarValue then return end
	self.m_strConVarValue = value
	self:SetValue(self:GetOptionTextByData(value))
end

---@api client unverified
function DComboBox:Think() self:CheckConVarChanges() end

---@api client unverified
function DComboBox:PerformLayout()
	self.DropButton:SetSize(15, 15)
	self.DropButton:AlignRight(4)
	self.DropButton:CenterVertical()
	DButton.PerformLayout(self)
end

---@api client unverified
---@param width integer
---@param height integer
---@return boolean
function DComboBox:Paint(width, height)
	derma.SkinHook("Paint", "ComboBox", self, width, height)
	return false
end

---@api panel DComboBox client exact
return derma.DefineControl("DComboBox", "A field that drops down a menu of choices", DComboBox, "DButton")
