-- Panels in lines that wrap.

local derma = require("standard.libraries.derma")
local items = require("standard.derma.items")
require("standard.vgui.DPanel")

---@class DIconLayout: DPanel
---@field m_SpaceX number
---@field m_SpaceY number
---@field m_Border number
local DIconLayout = {
	m_bBackground = false,
	m_SpaceX = 0,
	m_SpaceY = 0,
	m_Border = 0,
	m_LayoutDir = TOP,
	m_StretchWidth = false,
	m_StretchHeight = true,
}

---@api client unverified
---@return number
function DIconLayout:GetSpaceX() return self.m_SpaceX end

---@api client exact
---@param value number
function DIconLayout:SetSpaceX(value)
	self.m_SpaceX = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DIconLayout:GetSpaceY() return self.m_SpaceY end

---@api client exact
---@param value number
function DIconLayout:SetSpaceY(value)
	self.m_SpaceY = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DIconLayout:GetBorder() return self.m_Border end

---@api client exact
---@param value number
function DIconLayout:SetBorder(value)
	self.m_Border = value
	self:InvalidateLayout()
end

---@api client unverified
---@return integer
function DIconLayout:GetLayoutDir() return self.m_LayoutDir end

---@api client exact
---@param value integer
function DIconLayout:SetLayoutDir(value)
	self.m_LayoutDir = value
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean
function DIconLayout:GetStretchWidth() return self.m_StretchWidth end

---@api client unverified
---@param value boolean
function DIconLayout:SetStretchWidth(value)
	self.m_StretchWidth = value
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean
function DIconLayout:GetStretchHeight() return self.m_StretchHeight end

---@api client exact
---@param value boolean
function DIconLayout:SetStretchHeight(value)
	self.m_StretchHeight = value
	self:InvalidateLayout()
end

---@api client unverified
function DIconLayout:Layout() self:InvalidateLayout() end

---@api client unverified
---@param width integer
---@param height integer
function DIconLayout:PerformLayout(width, height)
	local axis = self.m_LayoutDir == LEFT and 2 or 1
	items.flow(
		self:GetChildren(),
		axis,
		axis == 1 and width or height,
		self.m_Border,
		{ self.m_SpaceX, self.m_SpaceY }
	)
	self:SizeToChildren(self.m_StretchWidth, self.m_StretchHeight)
end

---@api panel DIconLayout client approximate Its items cannot be dragged.
return derma.DefineControl("DIconLayout", "Panels in lines that wrap", DIconLayout, "DPanel")
