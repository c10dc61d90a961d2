-- The old list of panels.

local derma = require("standard.libraries.derma")
local items = require("standard.derma.items")
require("standard.vgui.DScrollPanel")

---@class DPanelList: DScrollPanel
---@field m_Spacing number
---@field m_Padding number
---@field m_AutoSize boolean
local DPanelList = { m_Spacing = 0, m_Padding = 0, m_AutoSize = false }

---@api client unverified
---@return number
function DPanelList:GetSpacing() return self.m_Spacing end

---@api client exact
---@param value number
function DPanelList:SetSpacing(value)
	self.m_Spacing = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DPanelList:GetPadding() return self.m_Padding end

---@api client exact
---@param value number
function DPanelList:SetPadding(value)
	self.m_Padding = value
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean
function DPanelList:GetAutoSize() return self.m_AutoSize end

---@api client unverified
---@param value boolean
function DPanelList:SetAutoSize(value)
	self.m_AutoSize = value
	self:InvalidateLayout()
end

---@api client unverified
function DPanelList:Init()
	self.Items = {}
	self.VBar:SetWide(13)
end

---@api client unverified
---@return Panel[]
function DPanelList:GetItems() return self.Items end

---@api client exact
---@param item Panel
function DPanelList:AddItem(item)
	if item:GetParent() == self.pnlCanvas then table.RemoveByValue(self.Items, item) end
	item:SetParent(self.pnlCanvas)
	table.insert(self.Items, item)
end

---@api client unverified
DPanelList.RemoveItem = items.remove
---@api client unverified
DPanelList.SortByMember = items.sortByMember

---@api client unverified
function DPanelList:OnChildAdded() end

---@api client unverified
---@param isHorizontal boolean
function DPanelList:EnableHorizontal(isHorizontal) self.Horizontal = isHorizontal end

---@api client exact
function DPanelList:EnableVerticalScrollbar() self.m_bScrolls = true end

---@api client approximate Always removes the items, where the game may only hide them.
function DPanelList:Clear()
	self.Items = {}
	self.pnlCanvas:Clear()
end

---@api client unverified
function DPanelList:Rebuild()
	local room = self:GetWide() - (self.VBar.Enabled and self.VBar:GetWide() or 0)
	for _, item in ipairs(self.Items) do
		if IsValid(item) and not self.Horizontal then item:SetWide(room - 2 * self.m_Padding) end
	end
	self.pnlCanvas:SetSize(
		room,
		items.flow(self.Items, 1, room, self.m_Padding, { self.m_Spacing, self.m_Spacing })
	)
end

---@api client unverified
function DPanelList:PerformLayout()
	self:Rebuild()
	if self.m_AutoSize then self:SetTall(self.pnlCanvas:GetTall()) end
	self.VBar:SetUp(self:GetTall(), self.m_bScrolls and self.pnlCanvas:GetTall() or 0)
	-- The bar may have come or gone.
	self:Rebuild()
	self.pnlCanvas:SetPos(0, self.VBar:GetOffset())
end

---@api panel DPanelList client approximate It scrolls by the wheel alone, and its items cannot be dragged.
return derma.DefineControl("DPanelList", "A list of panels", DPanelList, "DScrollPanel")
