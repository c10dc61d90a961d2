-- One panel over another, with a bar to drag between them.

local derma = require("standard.libraries.derma")
local divider = require("standard.derma.divider")
require("standard.vgui.DPanel")

---@class DVerticalDivider: Divider
---@field m_bBackground boolean
---@field m_iDividerHeight number
---@field m_iTopHeight number
---@field m_iTopHeightMin number
---@field m_iTopHeightMax number
---@field m_iBottomHeightMin number
local DVerticalDivider = {
	m_Axis = 2,
	m_bBackground = false,
	m_iDividerHeight = 8,
	m_iTopHeight = 100,
	m_iTopHeightMin = 50,
	m_iTopHeightMax = 4096,
	m_iBottomHeightMin = 50,
}

---@api client unverified
---@return number
function DVerticalDivider:GetDividerHeight() return self.m_iDividerHeight end

---@api client unverified
---@param value number
function DVerticalDivider:SetDividerHeight(value)
	self.m_iDividerHeight = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DVerticalDivider:GetTopHeight() return self.m_iTopHeight end

---@api client unverified
---@param value number
function DVerticalDivider:SetTopHeight(value)
	self.m_iTopHeight = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DVerticalDivider:GetTopMin() return self.m_iTopHeightMin end

---@api client unverified
---@param value number
function DVerticalDivider:SetTopMin(value)
	self.m_iTopHeightMin = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DVerticalDivider:GetTopMax() return self.m_iTopHeightMax end

---@api client exact
---@param value number
function DVerticalDivider:SetTopMax(value)
	self.m_iTopHeightMax = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DVerticalDivider:GetBottomMin() return self.m_iBottomHeightMin end

---@api client unverified
---@param value number
function DVerticalDivider:SetBottomMin(value)
	self.m_iBottomHeightMin = value
	self:InvalidateLayout()
end

---@api client unverified
DVerticalDivider.GetMiddle = divider.GetMiddle
---@api client unverified
DVerticalDivider.SetMiddle = divider.SetMiddle
---@api client unverified
DVerticalDivider.GetDragging = divider.GetDragging
---@api client unverified
DVerticalDivider.SetDragging = divider.SetDragging
---@api client unverified
DVerticalDivider.GetHoldPos = divider.GetHoldPos
---@api client unverified
DVerticalDivider.SetHoldPos = divider.SetHoldPos
---@api client unverified
DVerticalDivider.StartGrab = divider.StartGrab
---@api client unverified
DVerticalDivider.OnMouseReleased = divider.OnMouseReleased

---@api client unverified
function DVerticalDivider:Init() self.m_DragBar = vgui.Create("DVerticalDividerBar", self) end

---@api client unverified
---@return Panel?
function DVerticalDivider:GetTop() return self.m_pTop end

---@api client exact
---@param panel? Panel
function DVerticalDivider:SetTop(panel) self.m_pTop = divider.adopt(self, panel) end

---@api client unverified
---@return Panel?
function DVerticalDivider:GetBottom() return self.m_pBottom end

---@api client exact
---@param panel? Panel
function DVerticalDivider:SetBottom(panel) self.m_pBottom = divider.adopt(self, panel) end

---@api client unverified
function DVerticalDivider:LoadCookies() self:SetTopHeight(self:GetCookieNumber("TopHeight", self.m_iTopHeight)) end

---@api client unverified
function DVerticalDivider:OnCursorMoved()
	local height = divider.draggedLength(self)
	if not height then return end
	self:SetTopHeight(height)
	self:InvalidateLayout(true)
	self:SetCookie("TopHeight", self.m_iTopHeight)
end

---Where the limits conflict, the bottom's minimum wins.
---@api client unverified
function DVerticalDivider:DoConstraints()
	local most = math.min(self.m_iTopHeightMax, self:GetTall() - self.m_iBottomHeightMin - self.m_iDividerHeight)
	self.m_iTopHeight = math.min(math.max(self.m_iTopHeight, self.m_iTopHeightMin), most)
end

---@api client unverified
function DVerticalDivider:PerformLayout()
	self:DoConstraints()
	divider.arrange(self, self.m_pTop, self.m_pBottom, self.m_iTopHeight, self.m_iDividerHeight)
end

---@api panel DVerticalDivider client exact
return derma.DefineControl("DVerticalDivider", "One panel over another", DVerticalDivider, "DPanel")
