-- Pages beside a column of buttons.

local derma = require("standard.libraries.derma")

---@class DColumnSheet: Panel
---@field Items { Button: DButton, Panel: Panel }[]
---@field ActiveButton? DButton
---@field ButtonOnly? boolean
local DColumnSheet = {}

---@api client unverified
function DColumnSheet:Init()
	self.Items, self.Navigation, self.Content = {}, vgui.Create("DScrollPanel", self), vgui.Create("Panel", self)
	self.Navigation:Dock(LEFT)
	self.Navigation:SetWide(100)
	self.Navigation:DockMargin(10, 10, 10, 0)
	self.Content:Dock(FILL)
end

---@api client unverified
function DColumnSheet:UseButtonOnlyStyle() self.ButtonOnly = true end

---@api client exact
---@param name string
---@param page Panel
---@param icon? string
---@return { Button: DButton, Panel: Panel }?
function DColumnSheet:AddSheet(name, page, icon)
	if not IsValid(page) then return nil end
	local button = vgui.Create(self.ButtonOnly and "DImageButton" or "DButton", self.Navigation)
	if icon then button:SetImage(icon) end
	button:SetText(name)
	button:Dock(TOP)
	button:DockMargin(0, 1, 0, 0)
	if self.ButtonOnly then button:SizeToContents() end
	button.Target, button.DoClick = page, function() self:SetActiveButton(button) end
	page:SetParent(self.Content)
	page:SetVisible(false)
	local sheet = { Button = button, Panel = page }
	table.insert(self.Items, sheet)
	if not IsValid(self.ActiveButton) then self:SetActiveButton(button) end
	return sheet
end

---@api client exact
---@return DButton?
function DColumnSheet:GetActiveButton() return self.ActiveButton end

---@param button DButton
---@param isActive boolean
local function setActive(button, isActive)
	if IsValid(button.Target) then button.Target:SetVisible(isActive) end
	button:SetSelected(isActive)
	button:SetToggle(isActive)
end

---@api client unverified
---@param button DButton
function DColumnSheet:SetActiveButton(button)
	if self.ActiveButton and self.ActiveButton:IsValid() then setActive(self.ActiveButton, false) end
	self.ActiveButton = button
	setActive(button, true)
	self.Content:InvalidateLayout()
end

---@api panel DColumnSheet client exact
return derma.DefineControl("DColumnSheet", "Pages beside a column of buttons", DColumnSheet, "Panel")
