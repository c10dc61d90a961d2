-- Panels in lines that wrap.

local derma = require("standard.libraries.derma")
local items = require("standard.derma.items")
require("standard.vgui.DDragBase")

---@class DIconLayout: DDragBase
---@field m_iSpaceX number
---@field m_iSpaceY number
---@field m_iBorder number
---@field m_bStretchW boolean
---@field m_bStretchH boolean
local DIconLayout = {
	m_DropSides = "46",
	m_iSpaceX = 0,
	m_iSpaceY = 0,
	m_iBorder = 0,
	m_iLayoutDir = TOP,
	m_bStretchW = false,
	m_bStretchH = true,
}

---@api client unverified
---@return number
function DIconLayout:GetSpaceX() return self.m_iSpaceX end

---@api client exact
---@param value number
function DIconLayout:SetSpaceX(value)
	self.m_iSpaceX = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DIconLayout:GetSpaceY() return self.m_iSpaceY end

---@api client exact
---@param value number
function DIconLayout:SetSpaceY(value)
	self.m_iSpaceY = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DIconLayout:GetBorder() return self.m_iBorder end

---@api client exact
---@param value number
function DIconLayout:SetBorder(value)
	self.m_iBorder = value
	self:InvalidateLayout()
end

---@api client unverified
---@return integer
function DIconLayout:GetLayoutDir() return self.m_iLayoutDir end

---@api client exact
---@param value integer
function DIconLayout:SetLayoutDir(value)
	self.m_iLayoutDir = value
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean
function DIconLayout:GetStretchWidth() return self.m_bStretchW end

---@api client unverified
---@param value boolean
function DIconLayout:SetStretchWidth(value)
	self.m_bStretchW = tobool(value)
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean
function DIconLayout:GetStretchHeight() return self.m_bStretchH end

---@api client exact
---@param value boolean
function DIconLayout:SetStretchHeight(value)
	self.m_bStretchH = tobool(value)
	self:InvalidateLayout()
end

---@api client unverified
DIconLayout.OnChildAdded = items.adopt
---@api client unverified
DIconLayout.Copy = items.copy
---@api client unverified
DIconLayout.CopyContents = items.copyContents

---@api client exact
function DIconLayout:Layout() self:InvalidateLayout() end

---@api client unverified
function DIconLayout:OnChildRemoved() self:Layout() end

---@api client unverified
function DIconLayout:LayoutIcons_TOP()
	items.flow(self:GetChildren(), 1, self:GetWide(), self.m_iBorder, { self.m_iSpaceX, self.m_iSpaceY })
end

---@api client unverified
function DIconLayout:LayoutIcons_LEFT()
	items.flow(self:GetChildren(), 2, self:GetTall(), self.m_iBorder, { self.m_iSpaceX, self.m_iSpaceY })
end

---@api client unverified
function DIconLayout:PerformLayout()
	if self.m_iLayoutDir == LEFT then
		self:LayoutIcons_LEFT()
	else
		self:LayoutIcons_TOP()
	end
	self:SizeToChildren(self.m_bStretchW, self.m_bStretchH)
end

---@api panel DIconLayout client exact
return derma.DefineControl("DIconLayout", "Panels in lines that wrap", DIconLayout, "DDragBase")
