-- Panels in a grid.

local derma = require("standard.libraries.derma")
local items = require("standard.derma.items")

---@class DGrid: Panel
---@field Items Panel[]
---@field m_iCols number
---@field m_iColWide number
---@field m_iRowHeight number
local DGrid = { m_iCols = 4, m_iColWide = 32, m_iRowHeight = 32 }

---@api client unverified
---@return number
function DGrid:GetCols() return self.m_iCols end

---@api client exact
---@param value number
function DGrid:SetCols(value)
	self.m_iCols = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DGrid:GetColWide() return self.m_iColWide end

---@api client exact
---@param value number
function DGrid:SetColWide(value)
	self.m_iColWide = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DGrid:GetRowHeight() return self.m_iRowHeight end

---@api client exact
---@param value number
function DGrid:SetRowHeight(value)
	self.m_iRowHeight = value
	self:InvalidateLayout()
end

---@api client unverified
function DGrid:Init() self.Items = {} end

---@api client unverified
---@return Panel[]
function DGrid:GetItems() return self.Items end

---@api client exact
---@param item Panel
function DGrid:AddItem(item)
	item:SetVisible(true)
	item:SetParent(self)
	table.insert(self.Items, item)
	self:InvalidateLayout()
end

---@api client unverified
DGrid.RemoveItem = items.remove
---@api client unverified
DGrid.SortByMember = items.sortByMember

---@api client unverified
function DGrid:Clear()
	for _, item in ipairs(self.Items) do
		if IsValid(item) then item:Remove() end
	end
	self.Items = {}
end

---@api client unverified
function DGrid:PerformLayout()
	local columns, count = math.max(math.floor(self.m_iCols), 1), 0
	for _, item in ipairs(self.Items) do
		if IsValid(item) and item:IsVisible() then
			item:SetPos(count % columns * self.m_iColWide, math.floor(count / columns) * self.m_iRowHeight)
			count = count + 1
		end
	end
	self:SetSize(columns * self.m_iColWide, math.ceil(count / columns) * self.m_iRowHeight)
end

---@api panel DGrid client exact
return derma.DefineControl("DGrid", "Panels in a grid", DGrid, "Panel")
