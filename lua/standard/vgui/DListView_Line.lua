-- A row of a DListView.

local derma = require("standard.libraries.derma")

---@class DListView_Line: Panel
---@field Columns table<integer, Panel?>
---@field Data table<integer, any> What each column is sorted by.
---@field m_fClickTime? number
---@field m_bAlt? boolean
local DListView_Line = {}

---@api client exact
---@return integer
function DListView_Line:GetID() return self.m_iID end

---@api client unverified
---@param value integer
function DListView_Line:SetID(value) self.m_iID = value end

---@api client unverified
---@return DListView
function DListView_Line:GetListView() return self.m_pListView end

---@api client unverified
---@param value DListView
function DListView_Line:SetListView(value) self.m_pListView = value end

---@api client unverified
---@return boolean?
function DListView_Line:GetAltLine() return self.m_bAlt end

---@api client unverified
---@param value boolean
function DListView_Line:SetAltLine(value) self.m_bAlt = tobool(value) end

---@api client unverified
function DListView_Line:Init()
	self.Columns, self.Data = {}, {}
	self:SetSelectable(true)
end

---@api client exact
---@return boolean
function DListView_Line:IsLineSelected() return self.m_bSelected or false end

---@api client unverified
---@param isSelected boolean
function DListView_Line:SetSelected(isSelected)
	self.m_bSelected = isSelected
	for _, cell in pairs(self.Columns) do
		if cell.ApplySchemeSettings then cell:ApplySchemeSettings() end
	end
end

---A panel takes the cell's place. Anything else is shown as text.
---@api client exact
---@param column integer
---@param value any
---@return Panel?
function DListView_Line:SetColumnText(column, value)
	local cell = self.Columns[column]
	if ispanel(value) then
		if cell and cell ~= value then cell:Remove() end
		value:SetParent(self)
		self.Columns[column], value.Value = value, value
		return nil
	end
	if not (cell and cell:IsValid()) then cell = vgui.Create("DListViewLabel", self) end
	cell:SetText(tostring(value))
	self.Columns[column], cell.Value = cell, value
	return cell
end

---@api client unverified
DListView_Line.SetValue = DListView_Line.SetColumnText

---@api client exact
---@param column integer
---@return any
function DListView_Line:GetColumnText(column)
	local cell = self.Columns[column]
	if not cell then return "" end
	return cell.Value
end

---@api client exact
DListView_Line.GetValue = DListView_Line.GetColumnText

---@api client exact
---@param column integer
---@param value any
function DListView_Line:SetSortValue(column, value) self.Data[column] = value end

---@api client unverified
---@param column integer
---@return any
function DListView_Line:GetSortValue(column) return self.Data[column] end

---@api client unverified
---@param list DListView
function DListView_Line:DataLayout(list)
	local x = 0
	for index, cell in SortedPairs(self.Columns) do
		cell:SetPos(x, 0)
		cell:SetSize(list:ColumnWidth(index), self:GetTall())
		x = x + cell:GetWide()
	end
end

---@api client unverified
---@param button integer
function DListView_Line:OnMousePressed(button)
	local list = self.m_pListView
	if button ~= MOUSE_RIGHT then
		list:OnClickLine(self, true)
		return self:OnSelect()
	end
	if not self:IsLineSelected() then
		list:OnClickLine(self, true)
		self:OnSelect()
	end
	list:OnRowRightClick(self.m_iID, self)
	self:OnRightClick()
end

---@api client unverified
function DListView_Line:OnCursorMoved()
	if input.IsMouseDown(MOUSE_LEFT) then self.m_pListView:OnClickLine(self) end
end

---@api client unverified
function DListView_Line:OnSelect() end

---@api client unverified
function DListView_Line:OnRightClick() end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DListView_Line:Paint(width, height) return derma.SkinHook("Paint", "ListViewLine", self, width, height) end

---@api panel DListView_Line client unverified
return derma.DefineControl("DListView_Line", "A row of a DListView", DListView_Line, "Panel")
