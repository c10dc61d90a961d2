-- A column of a DListView, seen as its header.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")

---@class DListView_Column: Panel
---@field Header DButton
---@field DraggerBar DListView_DraggerBar
---@field m_iMinWidth number
---@field m_iMaxWidth number
---@field m_iTextAlign? integer
local DListView_Column = { m_iMinWidth = 10, m_iMaxWidth = 19200 }

---@api client unverified
---@return integer
function DListView_Column:GetColumnID() return self.m_iColumnID end

---@api client unverified
---@param value integer
function DListView_Column:SetColumnID(value) self.m_iColumnID = value end

---@api client unverified
---@return boolean?
function DListView_Column:GetDescending() return self.m_bDesc end

---@api client unverified
---@param value boolean
function DListView_Column:SetDescending(value) self.m_bDesc = tobool(value) end

---@api client unverified
---@return number
function DListView_Column:GetMinWidth() return self.m_iMinWidth end

---@api client unverified
---@param value number
function DListView_Column:SetMinWidth(value) self.m_iMinWidth = value end

---@api client unverified
---@return number
function DListView_Column:GetMaxWidth() return self.m_iMaxWidth end

---@api client exact
---@param value number
function DListView_Column:SetMaxWidth(value) self.m_iMaxWidth = value end

---@api client unverified
---@return integer?
function DListView_Column:GetTextAlign() return self.m_iTextAlign end

---@api client unverified
---@param value integer
function DListView_Column:SetTextAlign(value)
	self.m_iTextAlign = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number?
function DListView_Column:GetFixedWidth() return self.m_iMinWidth == self.m_iMaxWidth and self.m_iMinWidth or nil end

---@api client exact
---@param width number
function DListView_Column:SetFixedWidth(width)
	self.m_iMinWidth, self.m_iMaxWidth = width, width
	self:SetWidth(width)
end

---@api client unverified
function DListView_Column:Init()
	self.Header, self.DraggerBar = vgui.Create("DButton", self), vgui.Create("DListView_DraggerBar", self)
	function self.Header.DoClick() self:DoClick() end
	function self.Header.DoRightClick() self:DoRightClick() end
end

---@api client unverified
---@param name string
function DListView_Column:SetName(name) self.Header:SetText(name) end

---Returns the width that it took, within its limits.
---@api client unverified
---@param width number
---@return integer
function DListView_Column:SetWidth(width)
	width = math.ceil(math.Clamp(width, self.m_iMinWidth, math.max(self.m_iMaxWidth, self.m_iMinWidth)))
	if width ~= self:GetWide() then
		children.owner(self):SetDirty(true)
		self:InvalidateParent()
	end
	self:SetWide(width)
	return width
end

---@api client unverified
---@param width number
function DListView_Column:ResizeColumn(width) children.owner(self):OnRequestResize(self, width) end

---@api client unverified
function DListView_Column:DoClick()
	children.owner(self):SortByColumn(self.m_iColumnID, self.m_bDesc)
	self:SetDescending(not self.m_bDesc)
end

---@api client unverified
function DListView_Column:DoRightClick() end

---@api client unverified
function DListView_Column:PerformLayout()
	local width, height = self:GetSize()
	if self.m_iTextAlign then self.Header:SetContentAlignment(self.m_iTextAlign) end
	self.Header:SetPos(0, 0)
	self.Header:SetSize(width, height)
	self.DraggerBar:SetPos(width - 4, 0)
	self.DraggerBar:SetSize(4, height)
end

---@api panel DListView_Column client unverified
return derma.DefineControl("DListView_Column", "A column of a DListView", DListView_Column, "Panel")
