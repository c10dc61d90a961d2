-- The icons in icon16, one of which is chosen.

local derma = require("standard.libraries.derma")
require("standard.vgui.DScrollPanel")

---@class DIconBrowser: DScrollPanel
---@field IconLayout DIconLayout
---@field m_bBackground boolean
---@field Filled? boolean
local DIconBrowser = { m_bBackground = true, m_strSelectedIcon = "" }

---@api client unverified
---@return boolean?
function DIconBrowser:GetManual() return self.m_bManual end

---@api client exact
---@param value boolean
function DIconBrowser:SetManual(value) self.m_bManual = tobool(value) end

---@api client exact
---@return string
function DIconBrowser:GetSelectedIcon() return self.m_strSelectedIcon end

---@api client unverified
---@param value string
function DIconBrowser:SetSelectedIcon(value) self.m_strSelectedIcon = value end

---@api client unverified
function DIconBrowser:Init()
	self.IconLayout = vgui.Create("DIconLayout", self:GetCanvas())
	self.IconLayout:Dock(TOP)
	self.IconLayout:SetBorder(4)
end

---@api client unverified
---@param child string|Panel
---@return Panel
function DIconBrowser:Add(child) return self.IconLayout:Add(child) end

---@param self DIconBrowser
---@param name string
local function addIcon(self, name)
	local button = vgui.Create("DImageButton", self.IconLayout)
	button:SetOnViewMaterial(name)
	button:SetTooltip(name)
	button:SetSize(22, 22)
	button:SetStretchToFit(false)
	button.m_Image.ActualWidth, button.m_Image.ActualHeight = 16, 16
	function button.DoClick()
		self:SelectIcon(name)
		self:OnChangeInternal()
	end
	function button.Paint(_, width, height)
		if self.m_strSelectedIcon == name then derma.SkinHook("Paint", "Selection", button, width, height) end
	end
end

---@api client approximate Only the icons that a mount holds are listed.
function DIconBrowser:Fill()
	self.Filled = true
	if self.m_bManual then return end
	for _, name in ipairs((file.Find("materials/icon16/*.png", "GAME"))) do
		addIcon(self, "icon16/" .. name)
	end
end

---@api client unverified
function DIconBrowser:Clear() self.IconLayout:Clear() end

---@api client exact
---@param name string
function DIconBrowser:SelectIcon(name) self:SetSelectedIcon(name) end

---@api client unverified
function DIconBrowser:ScrollToSelected()
	for _, button in ipairs(self.IconLayout:GetChildren()) do
		if button:GetImage() == self.m_strSelectedIcon then self:ScrollToChild(button) end
	end
end

---@api client unverified
---@param text string
function DIconBrowser:FilterByText(text)
	for _, button in ipairs(self.IconLayout:GetChildren()) do
		button:SetVisible(button:GetImage():lower():find(text:lower(), 1, true) ~= nil)
	end
	self.IconLayout:Layout()
end

---@api client unverified
function DIconBrowser:OnChangeInternal() self:OnChange() end

---@api client unverified
function DIconBrowser:OnChange() end

---@api client unverified
---@param width integer
---@param height integer
function DIconBrowser:Paint(width, height)
	if not self.Filled then self:Fill() end
	derma.SkinHook("Paint", "Tree", self, width, height)
end

---@api panel DIconBrowser client exact
return derma.DefineControl("DIconBrowser", "The icons in icon16", DIconBrowser, "DScrollPanel")
