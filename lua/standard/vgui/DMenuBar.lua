-- A row of menus.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DMenuBar: DPanel
---@field Menus table<string, DMenu?>
local DMenuBar = {}

---@api client unverified
function DMenuBar:Init()
	self.Menus = {}
	self:Dock(TOP)
	self:SetTall(24)
end

---@api client exact
---@return DMenu?
function DMenuBar:GetOpenMenu()
	for _, menu in pairs(self.Menus) do
		if IsValid(menu) and menu:IsVisible() then return menu end
	end
	return nil
end

---@api client exact
---@param label string
---@return DMenu
function DMenuBar:AddOrGetMenu(label) return self.Menus[label] or self:AddMenu(label) end

---@api client exact
---@param label string
---@return DMenu
function DMenuBar:AddMenu(label)
	local menu, button = DermaMenu(), vgui.Create("DButton", self)
	self.Menus[label] = menu
	menu:SetDeleteSelf(false)
	menu:SetDrawColumn(true)
	menu:Hide()
	button:SetText(label)
	button:Dock(LEFT)
	button:DockMargin(5, 0, 0, 0)
	button:SetIsMenu(true)
	button:SetPaintBackground(false)
	button:SizeToContentsX(16)

	---Opens this menu in place of any other.
	local function switchTo()
		local open = self:GetOpenMenu()
		if open then open:Hide() end
		menu:Open(button:LocalToScreen(0, button:GetTall()))
	end
	function button.DoClick()
		if menu:IsVisible() then
			menu:Hide()
		else
			switchTo()
		end
	end
	function button.OnCursorEntered()
		button:InvalidateLayout()
		if self:GetOpenMenu() and not menu:IsVisible() then switchTo() end
	end
	return menu
end

---@api client unverified
function DMenuBar:OnRemove()
	for _, menu in pairs(self.Menus) do
		if IsValid(menu) then menu:Remove() end
	end
end

---@api client unverified
---@param width integer
---@param height integer
function DMenuBar:Paint(width, height)
	if self.m_bBackground then derma.SkinHook("Paint", "MenuBar", self, width, height) end
end

---@api panel DMenuBar client exact
return derma.DefineControl("DMenuBar", "A row of menus", DMenuBar, "DPanel")
