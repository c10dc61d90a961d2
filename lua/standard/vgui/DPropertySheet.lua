-- Pages under a row of tabs.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.derma.animation")

---@class DPropertySheet: Panel
---@field Items { Name: string, Tab: DTab, Panel: Panel }[]
---@field tabScroller DHorizontalScroller
---@field m_pActiveTab? DTab
---@field m_bShowIcons boolean
---@field m_iPadding number
local DPropertySheet = { m_bShowIcons = true, m_fFadeTime = 0.1, m_iPadding = 8 }

local TAB_HEIGHT = 20

---@api client unverified
---@return number
function DPropertySheet:GetPadding() return self.m_iPadding end

---@api client unverified
---@param value number
function DPropertySheet:SetPadding(value)
	self.m_iPadding = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DPropertySheet:GetFadeTime() return self.m_fFadeTime end

---@api client unverified
---@param value number
function DPropertySheet:SetFadeTime(value) self.m_fFadeTime = value end

---@api client unverified
---@return boolean
function DPropertySheet:GetShowIcons() return self.m_bShowIcons end

---@api client unverified
---@param value boolean
function DPropertySheet:SetShowIcons(value) self.m_bShowIcons = tobool(value) end

---@api client unverified
function DPropertySheet:Init()
	self.Items, self.tabScroller = {}, vgui.Create("DHorizontalScroller", self)
	self.tabScroller:SetOverlap(5)
	self.tabScroller:Dock(TOP)
	self.tabScroller:DockMargin(3, 0, 3, 0)
	self.animFade = Derma_Anim("Fade", self, self.CrossFade)
end

---@api client exact
---@return { Name: string, Tab: DTab, Panel: Panel }[]
function DPropertySheet:GetItems() return self.Items end

---@api client exact
---@param name string
---@param page Panel
---@param icon? string
---@param keepsWidth? boolean
---@param keepsHeight? boolean
---@param tooltip? string
---@return { Name: string, Tab: DTab, Panel: Panel }?
function DPropertySheet:AddSheet(name, page, icon, keepsWidth, keepsHeight, tooltip)
	if not IsValid(page) then
		ErrorNoHaltWithStack("DPropertySheet:AddSheet needs a valid panel for the page")
		return nil
	end
	local tab = vgui.Create("DTab", self)
	tab:SetTooltip(tooltip)
	tab:Setup(name, self, page, icon)
	page.NoStretchX, page.NoStretchY = keepsWidth, keepsHeight
	page:SetParent(self)
	page:SetPos(self.m_iPadding, TAB_HEIGHT + self.m_iPadding)
	page:SetVisible(false)
	local sheet = { Name = name, Tab = tab, Panel = page }
	table.insert(self.Items, sheet)
	if not self:GetActiveTab() then self:SetActiveTab(tab) end
	self.tabScroller:AddPanel(tab)
	return sheet
end

---@api client exact
---@return DTab?
function DPropertySheet:GetActiveTab() return self.m_pActiveTab end

---@api client unverified
---@param tab DTab
function DPropertySheet:SetActiveTab(tab)
	if not IsValid(tab) or rawequal(self.m_pActiveTab, tab) then return end
	local old = children.live(self.m_pActiveTab)
	if old then self:OnActiveTabChanged(old, tab) end
	self.m_pActiveTab = tab
	if old and self.m_fFadeTime > 0 then self.animFade:Start(self.m_fFadeTime, { OldTab = old, NewTab = tab }) end
	for _, sheet in ipairs(self.Items) do
		if IsValid(sheet.Panel) then
			sheet.Panel:SetVisible(sheet.Tab == tab or sheet.Tab == old and self.animFade:Active() == true)
		end
	end
	self:InvalidateLayout()
end

---@api client exact
---@param name string
---@return boolean
function DPropertySheet:SwitchToName(name)
	for _, sheet in ipairs(self.Items) do
		if sheet.Name == name then
			sheet.Tab:DoClick()
			return true
		end
	end
	return false
end

---@api client unverified
---@param _old DTab
---@param _new DTab
function DPropertySheet:OnActiveTabChanged(_old, _new) end

---The new page appears over the old one.
---@api client unverified
---@param animation DermaAnimation
---@param fraction number
---@param tabs { OldTab: DTab, NewTab: DTab }
function DPropertySheet:CrossFade(animation, fraction, tabs)
	local old, new =
		IsValid(tabs.OldTab) and tabs.OldTab:GetPanel(), IsValid(tabs.NewTab) and tabs.NewTab:GetPanel()
	if new and IsValid(new) then
		new:SetAlpha(255 * fraction)
		new:SetZPos(animation.Finished and 0 or 1)
	end
	if old and IsValid(old) and animation.Finished then
		old:SetVisible(false)
		old:SetAlpha(255)
		old:SetZPos(0)
	end
end

---@api client unverified
function DPropertySheet:Think() self.animFade:Run() end

---Returns the tab's page, which is kept unless `removesPage`.
---@api client exact
---@param tab DTab
---@param removesPage? boolean
---@return Panel
function DPropertySheet:CloseTab(tab, removesPage)
	for index, sheet in ipairs(self.Items) do
		if sheet.Tab == tab then table.remove(self.Items, index) end
	end
	table.RemoveByValue(self.tabScroller.Panels, tab)
	local page = tab:GetPanel()
	if tab == self.m_pActiveTab then
		if #self.Items > 0 then
			self:SetActiveTab(self.Items[#self.Items].Tab)
		else
			self.m_pActiveTab = nil
		end
	end
	if removesPage then
		page:Remove()
	else
		page:SetVisible(false)
	end
	tab:Remove()
	self.tabScroller:InvalidateLayout(true)
	self:InvalidateLayout(true)
	return page
end

---@api client unverified
function DPropertySheet:Clear()
	for index = #self.Items, 1, -1 do
		self:CloseTab(self.Items[index].Tab, true)
	end
end

---@api client unverified
---@param onClick function
function DPropertySheet:SetupCloseButton(onClick)
	local button = vgui.Create("DImageButton", self.tabScroller)
	button:SetImage("icon16/circlecross.png")
	button:SetColor(Color(10, 10, 10, 200))
	button:SetWide(18)
	button:Dock(RIGHT)
	button:DockMargin(1, 1, 1, 9)
	button.DoClick = function() onClick() end
	self.CloseButton = button
end

---@api client unverified
function DPropertySheet:SizeToContentWidth()
	---@type number
	local width = 0
	for _, sheet in ipairs(self.Items) do
		if IsValid(sheet.Panel) then
			sheet.Panel:InvalidateLayout(true)
			width = math.max(width, sheet.Panel:GetWide() + 2 * self.m_iPadding)
		end
	end
	self:SetWide(width)
end

---A page fills the sheet within the padding, or stands in its middle along an axis on which it may not stretch.
---@param self DPropertySheet
---@param page Panel
local function placePage(self, page)
	local padding = self.m_iPadding
	if page.NoStretchX then
		page:CenterHorizontal()
	else
		page:StretchToParent(padding, nil, padding, nil)
	end
	if page.NoStretchY then
		page:CenterVertical()
	else
		page:StretchToParent(nil, TAB_HEIGHT + padding, nil, padding)
	end
	page:InvalidateLayout()
end

---@api client unverified
function DPropertySheet:PerformLayout()
	local active = children.live(self.m_pActiveTab)
	if not active then return end
	for _, sheet in ipairs(self.Items) do
		sheet.Tab:SetZPos(sheet.Tab == active and 100 or 1)
		sheet.Tab:InvalidateLayout(true)
	end
	self.tabScroller:SetTall(active:GetTall())
	self.tabScroller:InvalidateLayout()
	local page = children.live(active:GetPanel())
	if page and page:GetDock() == NODOCK then placePage(self, page) end
end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DPropertySheet:Paint(width, height) return derma.SkinHook("Paint", "PropertySheet", self, width, height) end

---@api panel DPropertySheet client exact
return derma.DefineControl("DPropertySheet", "Pages under a row of tabs", DPropertySheet, "Panel")
