-- A menu of options.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
local DScrollPanel = require("standard.vgui.DScrollPanel")
require("standard.derma.menus")

---@class DMenu: DScrollPanel
---@field m_bBackground boolean
---@field m_bIsMenuComponent boolean
---@field m_bBorder boolean
---@field m_bDeleteSelf boolean
---@field m_iMinimumWidth number
---@field m_pOpenSubMenu? DMenu
local DMenu = {
	m_bBackground = true,
	m_bIsMenuComponent = true,
	m_bBorder = true,
	m_bDeleteSelf = true,
	m_iMinimumWidth = 100,
}

---@api client unverified
---@return boolean
function DMenu:GetDeleteSelf() return self.m_bDeleteSelf end

---@api client exact
---@param value boolean
function DMenu:SetDeleteSelf(value) self.m_bDeleteSelf = tobool(value) end

---@api client unverified
---@return boolean
function DMenu:GetDrawBorder() return self.m_bBorder end

---@api client unverified
---@param value boolean
function DMenu:SetDrawBorder(value) self.m_bBorder = tobool(value) end

---@api client unverified
---@return boolean?
function DMenu:GetDrawColumn() return self.m_bDrawColumn end

---@api client unverified
---@param value boolean
function DMenu:SetDrawColumn(value) self.m_bDrawColumn = tobool(value) end

---@api client unverified
---@return number
function DMenu:GetMaxHeight() return self.m_iMaxHeight end

---@api client exact
---@param value number
function DMenu:SetMaxHeight(value) self.m_iMaxHeight = value end

---@api client unverified
---@return number
function DMenu:GetMinimumWidth() return self.m_iMinimumWidth end

---@api client unverified
---@param value number
function DMenu:SetMinimumWidth(value) self.m_iMinimumWidth = value end

---@api client unverified
---@return DMenu?
function DMenu:GetOpenSubMenu() return self.m_pOpenSubMenu end

---@api client unverified
---@param value? DMenu
function DMenu:SetOpenSubMenu(value) self.m_pOpenSubMenu = value end

---@api client unverified
function DMenu:Init()
	self:SetMaxHeight(ScrH() * 0.9)
	self:SetDrawOnTop(true)
	RegisterDermaMenuForClose(self)
end

---@api client unverified
---@param panel Panel
function DMenu:AddPanel(panel)
	self:AddItem(panel)
	panel.ParentMenu = self
end

---@param self DMenu
---@param class string
---@param text string
---@param onClick? function
---@return any
local function addOption(self, class, text, onClick)
	local option = vgui.Create(class, self)
	option:SetMenu(self)
	option:SetText(text)
	option.DoClick = onClick or option.DoClick
	self:AddPanel(option)
	return option
end

---@api client exact
---@param text string
---@param onClick? function
---@return DMenuOption
function DMenu:AddOption(text, onClick) return addOption(self, "DMenuOption", text, onClick) end

---@api client exact
---@param text string
---@param convar string
---@param on? string
---@param off? string
---@param onClick? function
---@return DMenuOptionCVar
function DMenu:AddCVar(text, convar, on, off, onClick)
	local option = addOption(self, "DMenuOptionCVar", text, onClick)
	option:SetConVar(convar)
	option:SetValueOn(on or "1")
	option:SetValueOff(off or "0")
	return option
end

---@api client exact
---@param text string
---@param onClick? function
---@return DMenu
---@return DMenuOption
function DMenu:AddSubMenu(text, onClick)
	local option = addOption(self, "DMenuOption", text, onClick)
	return option:AddSubMenu(), option
end

---@api client exact
---@return DPanel
function DMenu:AddSpacer()
	local spacer = children.skinned(vgui.Create("DPanel", self), "MenuSpacer")
	spacer:SetTall(1)
	self:AddPanel(spacer)
	return spacer
end

---@api client exact
---@return integer
function DMenu:ChildCount() return self:GetCanvas():ChildCount() end

---Counts from one.
---@api client exact
---@param index integer
---@return Panel?
function DMenu:GetChild(index) return self:GetCanvas():GetChildren()[index] end

---@api client unverified
function DMenu:Hide()
	local submenu = children.live(self.m_pOpenSubMenu)
	if submenu then submenu:Hide() end
	self:SetVisible(false)
	self:SetOpenSubMenu(nil)
end

---@api client unverified
---@param submenu DMenu
function DMenu:CloseSubMenu(submenu)
	submenu:Hide()
	self:SetOpenSubMenu(nil)
end

---Opens the submenu of an option beside it. Without one, it only closes the one that is open.
---@api client unverified
---@param option Panel
---@param submenu? DMenu
function DMenu:OpenSubMenu(option, submenu)
	local open = children.live(self.m_pOpenSubMenu)
	if open and open:IsVisible() then
		if open == submenu then return end
		self:CloseSubMenu(open)
	end
	if not (submenu and submenu:IsValid()) then return end
	local x, y = option:LocalToScreen(self:GetWide(), 0)
	submenu:Open(x - 3, y)
	self:SetOpenSubMenu(submenu)
end

---Opens at the cursor, unless a place is given. It stays on the screen.
---@api client exact
---@param x? number
---@param y? number
function DMenu:Open(x, y)
	RegisterDermaMenuForClose(self)
	self:InvalidateLayout(true)
	local width, height = self:GetSize()
	self:SetPos(
		math.max(math.min(x or gui.MouseX(), ScrW() - width), 1),
		math.max(math.min(y or gui.MouseY(), ScrH() - height), 1)
	)
	self:MakePopup()
	self:SetVisible(true)
	self:SetKeyboardInputEnabled(false)
end

---@api client unverified
---@param option DMenuOption
function DMenu:OptionSelectedInternal(option) self:OptionSelected(option, option:GetText()) end

---@api client unverified
---@param _option DMenuOption
---@param _text string
function DMenu:OptionSelected(_option, _text) end

---@api client unverified
---@param item? Panel
function DMenu:HighlightItem(item)
	for _, child in ipairs(self:GetCanvas():GetChildren()) do
		child.Highlight = child.Highlight or child == item
	end
end

---@api client unverified
function DMenu:ClearHighlights()
	for _, child in ipairs(self:GetCanvas():GetChildren()) do
		child.Highlight = nil
	end
end

---@api client unverified
function DMenu:PerformLayout()
	local rows, width, y = self:GetCanvas():GetChildren(), self.m_iMinimumWidth, 0
	for _, row in ipairs(rows) do
		row:InvalidateLayout(true)
		width = math.max(width, row:GetWide())
	end
	self:SetWide(width)
	for _, row in ipairs(rows) do
		row:SetWide(width)
		row:SetPos(0, y)
		row:InvalidateLayout(true)
		y = y + row:GetTall()
	end
	self:SetTall(math.min(y, self.m_iMaxHeight))
	derma.SkinHook("Layout", "Menu", self)
	DScrollPanel.PerformLayout(self)
end

---@api client unverified
---@param width integer
---@param height integer
function DMenu:Paint(width, height)
	if self.m_bBackground then derma.SkinHook("Paint", "Menu", self, width, height) end
end

---@api panel DMenu client exact
return derma.DefineControl("DMenu", "A menu of options", DMenu, "DScrollPanel")
