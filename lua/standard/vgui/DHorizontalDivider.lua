-- Two panels side by side, with a bar to drag between them.

local derma = require("standard.libraries.derma")
local divider = require("standard.derma.divider")
require("standard.vgui.DPanel")

---@class DHorizontalDivider: Divider
---@field m_bBackground boolean
---@field m_iDividerWidth number
---@field m_iLeftWidth number
---@field m_iLeftWidthMin number
---@field m_iRightWidthMin number
local DHorizontalDivider = {
	m_Axis = 1,
	m_bBackground = false,
	m_iDividerWidth = 8,
	m_iLeftWidth = 100,
	m_iLeftWidthMin = 50,
	m_iRightWidthMin = 50,
}

---@api client unverified
---@return number
function DHorizontalDivider:GetDividerWidth() return self.m_iDividerWidth end

---@api client unverified
---@param value number
function DHorizontalDivider:SetDividerWidth(value)
	self.m_iDividerWidth = value
	self:InvalidateLayout()
end

---@api client exact
---@return number
function DHorizontalDivider:GetLeftWidth() return self.m_iLeftWidth end

---@api client unverified
---@param value number
function DHorizontalDivider:SetLeftWidth(value)
	self.m_iLeftWidth = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DHorizontalDivider:GetLeftMin() return self.m_iLeftWidthMin end

---@api client unverified
---@param value number
function DHorizontalDivider:SetLeftMin(value)
	self.m_iLeftWidthMin = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DHorizontalDivider:GetRightMin() return self.m_iRightWidthMin end

---@api client unverified
---@param value number
function DHorizontalDivider:SetRightMin(value)
	self.m_iRightWidthMin = value
	self:InvalidateLayout()
end

---@api client unverified
DHorizontalDivider.GetMiddle = divider.GetMiddle
---@api client unverified
DHorizontalDivider.SetMiddle = divider.SetMiddle
---@api client unverified
DHorizontalDivider.GetDragging = divider.GetDragging
---@api client unverified
DHorizontalDivider.SetDragging = divider.SetDragging
---@api client unverified
DHorizontalDivider.GetHoldPos = divider.GetHoldPos
---@api client unverified
DHorizontalDivider.SetHoldPos = divider.SetHoldPos
---@api client unverified
DHorizontalDivider.StartGrab = divider.StartGrab
---@api client unverified
DHorizontalDivider.OnMouseReleased = divider.OnMouseReleased

---@api client unverified
function DHorizontalDivider:Init() self.m_DragBar = vgui.Create("DHorizontalDividerBar", self) end

---@api client unverified
---@return Panel?
function DHorizontalDivider:GetLeft() return self.m_pLeft end

---@api client exact
---@param panel? Panel
function DHorizontalDivider:SetLeft(panel) self.m_pLeft = divider.adopt(self, panel) end

---@api client unverified
---@return Panel?
function DHorizontalDivider:GetRight() return self.m_pRight end

---@api client exact
---@param panel? Panel
function DHorizontalDivider:SetRight(panel) self.m_pRight = divider.adopt(self, panel) end

---@api client unverified
function DHorizontalDivider:LoadCookies() self:SetLeftWidth(self:GetCookieNumber("LeftWidth", self.m_iLeftWidth)) end

---@api client unverified
function DHorizontalDivider:OnCursorMoved()
	local width = divider.draggedLength(self)
	if not width then return end
	self:SetLeftWidth(width)
	self:InvalidateLayout(true)
	self:SetCookie("LeftWidth", self.m_iLeftWidth)
end

---@api client unverified
function DHorizontalDivider:PerformLayout()
	local most = self:GetWide() - self.m_iRightWidthMin - self.m_iDividerWidth
	self.m_iLeftWidth = math.max(math.min(self.m_iLeftWidth, most), self.m_iLeftWidthMin)
	divider.arrange(self, self.m_pLeft, self.m_pRight, self.m_iLeftWidth, self.m_iDividerWidth)
end

---@api panel DHorizontalDivider client exact
return derma.DefineControl("DHorizontalDivider", "Two panels side by side", DHorizontalDivider, "DPanel")
