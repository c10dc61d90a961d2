-- What the horizontal and the vertical divider share: two sides, and a bar between them that is dragged.

local children = require("standard.derma.children")

---@class Divider: DPanel
---@field m_Axis 1|2 The axis along which the sides lie.
---@field m_DragBar DPanel
---@field m_pMiddle? Panel
---@field m_iHoldPos? number Where in the bar the cursor holds it.
---@field m_bDragging? boolean
local divider = {}

---@param self Divider
---@param panel Panel?
---@param start number
---@param length number
local function place(self, panel, start, length)
	if not (panel and panel:IsValid()) then return end
	local width, height = self:GetSize()
	if self.m_Axis == 1 then
		panel:SetPos(start, 0)
		panel:SetSize(length, height)
	else
		panel:SetPos(0, start)
		panel:SetSize(width, length)
	end
end

---Gives the first side `length`, the bar `thickness`, and the second side the rest.
---@param self Divider
---@param first Panel?
---@param second Panel?
---@param length number
---@param thickness number
function divider.arrange(self, first, second, length, thickness)
	place(self, first, 0, length)
	place(self, self.m_DragBar, length, thickness)
	place(self, second, length + thickness, select(self.m_Axis, self:GetSize()) - length - thickness)
	self.m_DragBar:SetZPos(-1)
	local middle = children.live(self.m_pMiddle)
	if middle then middle:StretchToParent(0, 0, 0, 0) end
end

---Takes a side in, and returns it.
---@param self Divider
---@param side? Panel
---@return Panel?
function divider.adopt(self, side)
	if side and side:IsValid() then side:SetParent(self) end
	self:InvalidateLayout()
	return side
end

---The length of the first side that the cursor asks for, while it holds the bar.
---@param self Divider
---@return number?
function divider.draggedLength(self)
	return self.m_bDragging and select(self.m_Axis, self:CursorPos()) - (self.m_iHoldPos or 0) or nil
end

---@return Panel?
function divider:GetMiddle() return self.m_pMiddle end

---@param middle? Panel
function divider:SetMiddle(middle)
	self.m_pMiddle = middle
	if middle and middle:IsValid() then middle:SetParent(self.m_DragBar) end
	self:InvalidateLayout()
end

---@return boolean?
function divider:GetDragging() return self.m_bDragging end

---@param isDragging boolean
function divider:SetDragging(isDragging) self.m_bDragging = isDragging end

---@return number?
function divider:GetHoldPos() return self.m_iHoldPos end

---@param position number
function divider:SetHoldPos(position) self.m_iHoldPos = position end

function divider:StartGrab()
	self.m_bDragging, self.m_iHoldPos = true, select(self.m_Axis, self.m_DragBar:CursorPos())
	self:MouseCapture(true)
end

---@param button integer
function divider:OnMouseReleased(button)
	if button ~= MOUSE_LEFT then return end
	self.m_bDragging = false
	self:MouseCapture(false)
end

return divider
