-- A line of a menu.

local children = require("standard.derma.children")
local DButton = require("standard.vgui.DButton")
local derma = require("standard.libraries.derma")

---@class DMenuOption: DButton
---@field SubMenu? DMenu
---@field SubMenuArrow? DPanel
---@field ParentMenu? DMenu
---@field Highlight? boolean
---@field m_bChecked boolean
---@field m_pMenu? DMenu
---@field m_bCheckable? boolean
---@field m_bRadio? boolean
local DMenuOption = { m_bChecked = false }

---@api client unverified
---@return DMenu?
function DMenuOption:GetMenu() return self.m_pMenu end

---@api client unverified
---@param value DMenu
function DMenuOption:SetMenu(value) self.m_pMenu = value end

---@api client unverified
---@return boolean?
function DMenuOption:GetIsCheckable() return self.m_bCheckable end

---@api client exact
---@param value boolean
function DMenuOption:SetIsCheckable(value) self.m_bCheckable = tobool(value) end

---@api client unverified
---@return boolean?
function DMenuOption:GetRadio() return self.m_bRadio end

---@api client exact
---@param value boolean
function DMenuOption:SetRadio(value) self.m_bRadio = tobool(value) end

---@api client exact
---@return boolean
function DMenuOption:GetChecked() return self.m_bChecked end

---@api client unverified
---@param isChecked boolean
function DMenuOption:SetChecked(isChecked)
	local hasChanged = self.m_bChecked ~= isChecked
	self.m_bChecked = isChecked
	if hasChanged then self:OnChecked(isChecked) end
end

---A radio option stays checked, and unchecks the others of its menu.
---@api client unverified
function DMenuOption:ToggleCheck()
	if not self.m_bRadio then return self:SetChecked(not self.m_bChecked) end
	for _, other in ipairs(children.owner(self):GetChildren()) do
		if other ~= self and other.m_bRadio then other:SetChecked(false) end
	end
	self:SetChecked(true)
end

---@api client unverified
---@param _isChecked boolean
function DMenuOption:OnChecked(_isChecked) end

---@api client unverified
function DMenuOption:Init()
	self:SetContentAlignment(4)
	self:SetTextInset(32, 0)
end

---@api client unverified
---@param menu DMenu
function DMenuOption:SetSubMenu(menu)
	self.SubMenu = menu
	self.SubMenuArrow = self.SubMenuArrow or children.skinned(vgui.Create("DPanel", self), "MenuRightArrow")
	self.SubMenuArrow:SetMouseInputEnabled(false)
end

---@api client unverified
---@return DMenu
function DMenuOption:AddSubMenu()
	local menu = DermaMenu(true, self)
	menu:SetVisible(false)
	self:SetSubMenu(menu)
	return menu
end

---@api client unverified
function DMenuOption:OnCursorEntered()
	self:InvalidateLayout()
	local menu = children.live(self.ParentMenu)
	if menu then menu:OpenSubMenu(self, self.SubMenu) end
end

---@api client unverified
---@param button integer
function DMenuOption:OnMousePressed(button)
	self.m_MenuClicking = true
	DButton.OnMousePressed(self, button)
end

---@api client unverified
---@param button integer
function DMenuOption:OnMouseReleased(button)
	local isChosen = self.m_MenuClicking and button == MOUSE_LEFT and self:IsEnabled()
	self.m_MenuClicking = false
	DButton.OnMouseReleased(self, button)
	if isChosen then CloseDermaMenus() end
end

---@api client unverified
function DMenuOption:DoClickInternal()
	if self.m_bCheckable then self:ToggleCheck() end
	if self.m_pMenu then self.m_pMenu:OptionSelectedInternal(self) end
end

---@api client unverified
function DMenuOption:DoRightClick()
	if self.m_bCheckable then self:ToggleCheck() end
end

---@api client unverified
function DMenuOption:PerformLayout()
	self:SetTall(22)
	self:PerformLayoutImage()
	self:SetWide(math.max(children.owner(self):GetWide(), self:GetContentSize() + 38))
	local arrow = children.live(self.SubMenuArrow)
	if arrow then
		arrow:SetSize(15, 15)
		arrow:CenterVertical()
		arrow:AlignRight(4)
	end
	self:ApplySchemeSettings()
end

---@api client unverified
---@param width integer
---@param height integer
---@return boolean
function DMenuOption:Paint(width, height)
	derma.SkinHook("Paint", "MenuOption", self, width, height)
	return false
end

---@api panel DMenuOption client unverified
return derma.DefineControl("DMenuOption", "A line of a menu", DMenuOption, "DButton")
