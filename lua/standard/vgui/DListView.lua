-- A table of rows and columns.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DListView: DPanel
---@field Columns DListView_Column[]
---@field Lines table<integer, DListView_Line> By ID. Removing a line leaves a hole.
---@field Sorted DListView_Line[] From the top down.
---@field pnlCanvas Panel
---@field VBar? ScrollBar
---@field m_bDirty boolean
---@field m_bSortable boolean
---@field m_bMultiSelect boolean
---@field m_bHideHeaders boolean
---@field m_iHeaderHeight number
---@field m_iDataHeight number
local DListView = {
	m_bDirty = true,
	m_bSortable = true,
	m_bMultiSelect = true,
	m_bHideHeaders = false,
	m_iHeaderHeight = 16,
	m_iDataHeight = 17,
}

local BAR_WIDTH = 16

---@api client unverified
---@return boolean
function DListView:GetDirty() return self.m_bDirty end

---@api client unverified
---@param value boolean
function DListView:SetDirty(value) self.m_bDirty = tobool(value) end

---@api client unverified
---@return boolean
function DListView:GetSortable() return self.m_bSortable end

---@api client unverified
---@param value boolean
function DListView:SetSortable(value) self.m_bSortable = tobool(value) end

---@api client unverified
---@return boolean
function DListView:GetMultiSelect() return self.m_bMultiSelect end

---@api client exact
---@param value boolean
function DListView:SetMultiSelect(value) self.m_bMultiSelect = tobool(value) end

---@api client unverified
---@return boolean
function DListView:GetHideHeaders() return self.m_bHideHeaders end

---@api client unverified
---@param value boolean
function DListView:SetHideHeaders(value)
	self.m_bHideHeaders = tobool(value)
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DListView:GetHeaderHeight() return self.m_iHeaderHeight end

---@api client unverified
---@param value number
function DListView:SetHeaderHeight(value)
	self.m_iHeaderHeight = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DListView:GetDataHeight() return self.m_iDataHeight end

---@api client unverified
---@param value number
function DListView:SetDataHeight(value) self.m_iDataHeight = value end

---@api client unverified
function DListView:Init()
	self.Columns, self.Lines, self.Sorted = {}, {}, {}
	self.pnlCanvas, self.VBar = vgui.Create("Panel", self), vgui.Create("DVScrollBar", self)
	self.VBar:SetZPos(20)
end

---@api client unverified
function DListView:DisableScrollbar()
	if self.VBar then self.VBar:Remove() end
	self.VBar = nil
end

---@api client exact
---@return Panel
function DListView:GetCanvas() return self.pnlCanvas end

---@api client unverified
---@return integer
function DListView:GetInnerTall() return self.pnlCanvas:GetTall() end

---@param self DListView
local function invalidateLines(self)
	self:SetDirty(true)
	self:InvalidateLayout()
end

---@api client exact
---@param name string
---@param position? integer
---@return DListView_Column?
function DListView:AddColumn(name, position)
	position = position or #self.Columns + 1
	if position < 1 or self.Columns[position] then
		ErrorNoHaltWithStack(
			string.format("a column cannot go at position %d, which is taken or below 1", position)
		)
		return nil
	end
	local column = vgui.Create(self.m_bSortable and "DListView_Column" or "DListView_ColumnPlain", self)
	column:SetName(name)
	column:SetZPos(10)
	column:SetColumnID(position)
	self.Columns[position] = column
	invalidateLines(self)
	return column
end

---@api client unverified
---@param index integer
---@return integer
function DListView:ColumnWidth(index) return self.Columns[index] and self.Columns[index]:GetWide() or 0 end

---@api client exact
---@param ... any
---@return DListView_Line
function DListView:AddLine(...)
	local line, id = vgui.Create("DListView_Line", self.pnlCanvas), table.maxn(self.Lines) + 1
	self.Lines[id] = line
	table.insert(self.Sorted, line)
	line:SetListView(self)
	line:SetID(id)
	line:SetAltLine(#self.Sorted % 2 == 0)
	for index = 1, math.max(select("#", ...), #self.Columns) do
		local value = select(index, ...)
		line:SetColumnText(index, value == nil and "" or value)
	end
	invalidateLines(self)
	return line
end

---@api client exact
---@return table<integer, DListView_Line>
function DListView:GetLines() return self.Lines end

---@api client exact
---@param id integer
---@return DListView_Line?
function DListView:GetLine(id) return self.Lines[id] end

---@api client exact
---@param id integer
---@return integer?
function DListView:GetSortedID(id) return table.KeyFromValue(self.Sorted, self.Lines[id]) end

---@api client exact
---@param id integer
function DListView:RemoveLine(id)
	local line = self.Lines[id]
	if not line then return end
	self.Lines[id] = nil
	table.RemoveByValue(self.Sorted, line)
	line:Remove()
	invalidateLines(self)
end

---@api client exact
function DListView:Clear()
	self.pnlCanvas:Clear()
	self.Lines, self.Sorted = {}, {}
	invalidateLines(self)
end

---@api client exact
---@return DListView_Line[]
function DListView:GetSelected()
	local selected = {}
	for _, line in SortedPairs(self.Lines) do
		if line:IsLineSelected() then table.insert(selected, line) end
	end
	return selected
end

---@api client exact
---@return integer?
---@return DListView_Line?
function DListView:GetSelectedLine()
	local line = self:GetSelected()[1]
	return line and line:GetID(), line
end

---@api client unverified
function DListView:ClearSelection()
	for _, line in ipairs(self.Sorted) do
		if line:IsLineSelected() then line:SetSelected(false) end
	end
end

---@api client unverified
---@param line? DListView_Line
function DListView:SelectItem(line)
	if not line then return end
	line:SetSelected(true)
	self:OnRowSelected(line:GetID(), line)
end

---@api client exact
function DListView:SelectFirstItem()
	self:ClearSelection()
	self:SelectItem(self.Sorted[1])
end

---Selects the lines from the first that is selected to `line`.
---@param self DListView
---@param line DListView_Line
local function selectRange(self, line)
	local to = table.KeyFromValue(self.Sorted, line)
	local from = table.KeyFromValue(self.Sorted, self:GetSelected()[1] or line)
	for index, other in ipairs(self.Sorted) do
		local isBetween = index >= math.min(from, to) and index <= math.max(from, to)
		if isBetween and not other:IsLineSelected() then self:SelectItem(other) end
	end
end

---With several allowed, control adds a line and shift a range. `isPress` is false while the cursor is dragged.
---@api client unverified
---@param line DListView_Line
---@param isPress? boolean
function DListView:OnClickLine(line, isPress)
	local isMultiple = self.m_bMultiSelect
	if not isMultiple and not isPress then return end
	if isMultiple and input.IsShiftDown() then return selectRange(self, line) end
	local isAdding = isMultiple and (input.IsControlDown() or not isPress)
	if line:IsLineSelected() and isPress and not isAdding and SysTime() - (line.m_fClickTime or -1) < 0.3 then
		return self:DoDoubleClick(line:GetID(), line)
	end
	if not isAdding then self:ClearSelection() end
	if line:IsLineSelected() then return end
	line.m_fClickTime = SysTime()
	self:SelectItem(line)
end

---@api client unverified
---@param _id integer
---@param _line DListView_Line
function DListView:OnRowSelected(_id, _line) end

---@api client unverified
---@param _id integer
---@param _line DListView_Line
function DListView:OnRowRightClick(_id, _line) end

---@api client unverified
---@param _id integer
---@param _line DListView_Line
function DListView:DoDoubleClick(_id, _line) end

---Numbers are compared as numbers, and anything else as text.
---@param a DListView_Line
---@param b DListView_Line
---@param column integer
---@return any
---@return any
local function sortKeys(a, b, column)
	local first, second =
		a:GetSortValue(column) or a:GetColumnText(column), b:GetSortValue(column) or b:GetColumnText(column)
	if isnumber(first) and isnumber(second) then return first, second end
	return tostring(first), tostring(second)
end

---Takes a column and whether it descends, and then more such pairs that settle ties.
---@api client unverified
---@param ... any
function DListView:SortByColumns(...)
	local count, order = select("#", ...), { ... }
	table.sort(self.Sorted, function(a, b)
		for index = 1, count, 2 do
			local first, second = sortKeys(a, b, order[index])
			if first ~= second then return (first < second) ~= tobool(order[index + 1]) end
		end
		return a:GetID() < b:GetID()
	end)
	invalidateLines(self)
end

---@api client exact
---@param column integer
---@param isDescending? boolean
function DListView:SortByColumn(column, isDescending) self:SortByColumns(column, isDescending) end

---@param columns DListView_Column[]
---@return number
local function sumWidths(columns)
	local sum = 0
	for _, column in ipairs(columns) do
		sum = sum + column:GetWide()
	end
	return sum
end

---Shares what is left over, or lacking, equally among the columns, until no more can be shared.
---@api client unverified
function DListView:FixColumnsLayout()
	local columns, room = self.Columns, self.pnlCanvas:GetWide()
	if #columns == 0 then return end
	local total = sumWidths(columns)
	repeat
		local before, share = total, math.floor((room - total) / #columns)
		for _, column in ipairs(columns) do
			local old = column:GetWide()
			if total ~= room then total = total + column:SetWidth(old + share) - old end
		end
	until total == before
	local x = 0
	for _, column in ipairs(columns) do
		column:SetPos(x, 0)
		column:SetTall(self.m_iHeaderHeight)
		column:SetVisible(not self.m_bHideHeaders)
		x = x + column:GetWide()
	end
end

---The column to the right makes up the difference.
---@api client unverified
---@param column DListView_Column
---@param width number
function DListView:OnRequestResize(column, width)
	local neighbour = self.Columns[column:GetColumnID() + 1]
	if neighbour then neighbour:SetWidth(neighbour:GetWide() + column:GetWide() - width) end
	column:SetWidth(width)
	invalidateLines(self)
end

---Places the lines, and returns their height.
---@api client unverified
---@return number
function DListView:DataLayout()
	local y = 0
	for index, line in ipairs(self.Sorted) do
		line:SetPos(1, y)
		line:SetSize(self:GetWide() - 2, self.m_iDataHeight)
		line:DataLayout(self)
		line:SetAltLine(index % 2 == 0)
		y = y + line:GetTall()
	end
	return y
end

---@api client unverified
function DListView:PerformLayout()
	local canvas, bar = self.pnlCanvas, self.VBar
	local width, height = self:GetSize()
	local header = self.m_bHideHeaders and 0 or self.m_iHeaderHeight
	if bar then
		bar:SetPos(width - BAR_WIDTH, 0)
		bar:SetSize(BAR_WIDTH, height)
		bar:SetUp(height - header, self.m_bDirty and #self.Sorted * self.m_iDataHeight or canvas:GetTall())
	end
	local room = bar and bar.Enabled and width - BAR_WIDTH or width
	if room ~= canvas:GetWide() then self:SetDirty(true) end
	canvas:SetPos(0, header + (bar and bar:GetOffset() or 0))
	canvas:SetWide(room)
	self:FixColumnsLayout()
	if not self.m_bDirty then return end
	self:SetDirty(false)
	canvas:SetTall(self:DataLayout())
	-- A script's own `DataLayout` may have given the lines other heights.
	if bar then bar:SetUp(height - header, canvas:GetTall()) end
end

---@api client unverified
function DListView:OnScrollbarAppear() invalidateLines(self) end

---@api client unverified
---@param steps number
---@return boolean?
function DListView:OnMouseWheeled(steps) return self.VBar and self.VBar:OnMouseWheeled(steps) end

---@api client unverified
function DListView:SizeToContents() self:SetTall(self.pnlCanvas:GetTall() + self.m_iHeaderHeight) end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DListView:Paint(width, height) return derma.SkinHook("Paint", "ListView", self, width, height) end

---@api panel DListView client exact
return derma.DefineControl("DListView", "A table of rows and columns", DListView, "DPanel")
