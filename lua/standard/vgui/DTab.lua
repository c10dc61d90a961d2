-- A tab of a DPropertySheet.

local DButton = require("standard.vgui.DButton")
local derma = require("standard.libraries.derma")

---@class DTab: DButton
---@field Image? DImage
---@field m_pPropertySheet? DPropertySheet
local DTab = {}

---@api client unverified
---@return DPropertySheet?
function DTab:GetPropertySheet() return self.m_pPropertySheet end

---@api client unverified
---@param value DPropertySheet
function DTab:SetPropertySheet(value) self.m_pPropertySheet = value end

---@api client unverified
---@return Panel
function DTab:GetPanel() return self.m_pPanel end

---@api client unverified
---@param value Panel
function DTab:SetPanel(value) self.m_pPanel = value end

---@api client unverified
function DTab:Init()
	self:SetContentAlignment(7)
	self:SetTextInset(0, 4)
end

---@api client unverified
---@param text string
---@param sheet DPropertySheet
---@param page Panel
---@param icon? string
function DTab:Setup(text, sheet, page, icon)
	self:SetText(text)
	self.m_pPropertySheet, self.m_pPanel = sheet, page
	if not icon then return end
	self.Image = vgui.Create("DImage", self)
	self.Image:SetImage(icon)
	self.Image:SizeToContents()
	self:InvalidateLayout()
end

---@api client exact
---@return boolean
function DTab:IsActive() return self.m_pPropertySheet ~= nil and self.m_pPropertySheet:GetActiveTab() == self end

---@api client unverified
function DTab:DoClick()
	if self.m_pPropertySheet then self.m_pPropertySheet:SetActiveTab(self) end
end

---@api client unverified
function DTab:DragHoverClick() self:DoClick() end

---Offers every tab of the sheet in a menu.
---@api client unverified
function DTab:DoRightClick()
	if not self.m_pPropertySheet then return end
	local menu = DermaMenu()
	for _, sheet in ipairs(self.m_pPropertySheet:GetItems()) do
		local tab = sheet.Tab
		if IsValid(tab) and tab:IsVisible() then
			menu:AddOption(tab:GetText(), function() tab:DoClick() end):SetIcon(tab.Image and tab.Image:GetImage())
		end
	end
	menu:Open()
end

---@api client unverified
---@return integer
function DTab:GetTabHeight() return self:IsActive() and 28 or 20 end

---@api client unverified
---@param skin Skin
function DTab:UpdateColours(skin)
	local shade = not self:IsEnabled() and "Disabled"
		or self:IsDown() and "Down"
		or self.Hovered and "Hover"
		or "Normal"
	self:SetTextStyleColor(skin.Colours.Tab[self:IsActive() and "Active" or "Inactive"][shade])
end

---@api client unverified
function DTab:ApplySchemeSettings()
	self:SetTextInset(10 + (self.Image and self.Image:GetWide() or 0), 4)
	self:SetSize(self:GetContentSize() + 10, self:GetTabHeight())
	DButton.ApplySchemeSettings(self)
end

---@api client unverified
function DTab:PerformLayout()
	self:ApplySchemeSettings()
	if not self.Image then return end
	self.Image:SetPos(7, 3)
	self.Image:SetImageColor(Color(255, 255, 255, self:IsActive() and 255 or 155))
end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DTab:Paint(width, height) return derma.SkinHook("Paint", "Tab", self, width, height) end

---@api panel DTab client unverified
return derma.DefineControl("DTab", "A tab of a DPropertySheet", DTab, "DButton")
