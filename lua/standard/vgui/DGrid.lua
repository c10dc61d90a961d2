-- Panels in a grid.

local derma = require("standard.libraries.derma")
local items = require("standard.derma.items")

---@class DGrid: Panel
---@field m_Cols number
---@field m_ColWide number
---@field m_RowHeight number
local DGrid = { m_Cols = 4, m_ColWide = 32, m_RowHeight = 32 }

---@api client unverified
---@return number
function DGrid:GetCols() return self.m_Cols end

---@api client exact
---@param value number
function DGrid:SetCols(value)
	self.m_Cols = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DGrid:GetColWide() return self.m_ColWide end

---@api client exact
---@param value number
function DGrid:SetColWide(value)
	self.m_ColWide = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DGrid:GetRowHeight() return self.m_RowHeight end

---@api client exact
---@param value number
function DGrid:SetRowHeight(value)
	self.m_RowHeight = value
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
	item:SetParent(self)
	table.insert(self.Items, item)
end

---@api client unverified
DGrid.RemoveItem = items.remove
---@api client unverified
DGrid.SortByMember = items.sortByMember

---@api client unverified
function DGrid:PerformLayout()
	local columns, count = math.max(math.floor(self.m_Cols), 1), 0
	for _, item in ipairs(self.Items) do
		if IsValid(item) and item:IsVisible() then
			item:SetPos(count % columns * self.m_ColWide, math.floor(count / columns) * self.m_RowHeight)
			count = count + 1
		end
	end
	self:SetSize(columns * self.m_ColWide, math.ceil(count / columns) * self.m_RowHeight)
end

---@api panel DGrid client unverified
return derma.DefineControl("DGrid", "Panels in a grid", DGrid, "Panel")
