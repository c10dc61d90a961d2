-- Panels that can be selected, one by one or with a box that is dragged over their canvas.

local marker = require("standard.classes.Panel.marker")

---@class (partial) Panel
local Panel = FindMetaTable("Panel")

---@api client exact
---@param isSelectable boolean
function Panel:SetSelectable(isSelectable) self.m_bSelectable = isSelectable end

---@api client unverified
---@return boolean
function Panel:IsSelectable() return self.m_bSelectable == true end

---@api client exact
---@return boolean
function Panel:IsSelected() return self.m_bSelected == true and self:IsSelectable() end

---@api client exact
---@param isSelected? boolean
function Panel:SetSelected(isSelected)
	local hasChanged = self.m_bSelected ~= isSelected
	self.m_bSelected = isSelected
	if hasChanged and self.ApplySchemeSettings then self:ApplySchemeSettings() end
end

---@api client exact
function Panel:ToggleSelection() self:SetSelected(not self.m_bSelected) end

---@api client unverified
function Panel:DrawSelections()
	if Panel.IsSelected(self) then marker.fill(0, 0, self:GetWide(), self:GetTall(), 100) end
end

---@api client exact
---@param isCanvas any
function Panel:SetSelectionCanvas(isCanvas)
	self:SetMouseInputEnabled(true)
	self.m_bSelectionCanvas = isCanvas
end

---@api client exact
---@return any
function Panel:IsSelectionCanvas() return self.m_bSelectionCanvas end

---The nearest canvas, from the panel itself outwards.
---@api client exact
---@return Panel?
function Panel:GetSelectionCanvas()
	---@type Panel?
	local panel = self
	while panel and not panel.m_bSelectionCanvas do
		panel = panel:GetParent()
	end
	return panel
end

---Everything under a panel, each panel before its children.
---@param panel Panel
---@param found? Panel[]
---@return Panel[]
local function descendants(panel, found)
	found = found or {}
	for _, child in ipairs(panel:GetChildren()) do
		found[#found + 1] = child
		descendants(child, found)
	end
	return found
end

---@param panels Panel[]
---@return Panel[]
local function selectedAmong(panels)
	local selected = {}
	for _, panel in ipairs(panels) do
		if panel:IsSelected() then selected[#selected + 1] = panel end
	end
	return selected
end

---At any depth.
---@api client exact
---@return Panel[]
function Panel:GetSelectedChildren() return selectedAmong(descendants(self)) end

---Counts the panel's own children alone.
---@api client exact
---@return integer
function Panel:NumSelectedChildren() return #selectedAmong(self:GetChildren()) end

---@api client unverified
function Panel:UnselectAll()
	for _, panel in ipairs(descendants(self, { self })) do
		panel:SetSelected(false)
	end
end

---The selectable panels, at any depth, that touch a rectangle.
---@api client unverified
---@param x number
---@param y number
---@param width number
---@param height number
---@return Panel[]
function Panel:GetChildrenInRect(x, y, width, height)
	local found = {}
	for _, child in ipairs(self:IsVisible() and self:GetChildren() or {}) do
		local left, top, wide, tall = child:GetBounds()
		if
			math.max(x, left) <= math.min(x + width, left + wide)
			and math.max(y, top) <= math.min(y + height, top + tall)
		then
			if child:IsSelectable() then found[#found + 1] = child end
			table.Add(found, child:GetChildrenInRect(x - left, y - top, width, height))
		end
	end
	return found
end

---From where the dragging began to the cursor.
---@param canvas Panel
---@return number x
---@return number y
---@return number width
---@return number height
local function draggedBox(canvas)
	local from, x, y = canvas.m_BoxStart, canvas:CursorPos()
	return math.min(x, from.x), math.min(y, from.y), math.abs(x - from.x), math.abs(y - from.y)
end

---With Shift or Control down, what is selected stays so.
---@api client unverified
function Panel:StartBoxSelection()
	local canvas = self:GetSelectionCanvas()
	if not canvas then return end
	if not (input.IsShiftDown() or input.IsControlDown()) then canvas:UnselectAll() end
	local startX, startY = canvas:CursorPos()
	canvas.m_BoxStart = { x = startX, y = startY }
	canvas:MouseCapture(true)
	marker.paintOver(canvas, function()
		local x, y, width, height = draggedBox(canvas)
		marker.draw(x, y, width, height, 50)
	end)
end

---Returns whether a box was being dragged over this canvas. With Shift down it selects, and else it toggles.
---@api client unverified
---@return boolean
function Panel:EndBoxSelection()
	if not self.m_BoxStart then return false end
	local boxed = self:GetChildrenInRect(draggedBox(self))
	self.m_BoxStart = nil
	self:MouseCapture(false)
	marker.paintOver(self, nil)
	for _, panel in ipairs(boxed) do
		panel:SetSelected(input.IsShiftDown() or not panel.m_bSelected)
	end
	return true
end

return Panel
