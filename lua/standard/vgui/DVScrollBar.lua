-- A vertical scroll bar.

local derma = require("standard.libraries.derma")
require("standard.derma.utilities")

---@class DVScrollBar: Panel
---@field Scroll number
---@field CanvasSize number
---@field BarSize number
local DVScrollBar = { Scroll = 0, CanvasSize = 0, BarSize = 1 }

---@api client unverified
---@return boolean?
function DVScrollBar:GetHideButtons() return self.m_HideButtons end

---@api client unverified
---@param value boolean
function DVScrollBar:SetHideButtons(value) self.m_HideButtons = tobool(value) end

---@api client unverified
function DVScrollBar:Init()
	-- Scripts restyle all three parts, though only the grip shows here.
	self.btnUp, self.btnDown, self.btnGrip = self:Add("Panel"), self:Add("Panel"), self:Add("Panel")
	self.btnUp:Hide()
	self.btnDown:Hide()
	Derma_Hook(self.btnGrip, "Paint", "Paint", "ScrollBarGrip")
	self:SetWide(15)
end

---@api client unverified
---@param visibleSize number
---@param canvasSize number
function DVScrollBar:SetUp(visibleSize, canvasSize)
	self.BarSize, self.CanvasSize, self.Enabled =
		visibleSize, math.max(canvasSize - visibleSize, 0), canvasSize > visibleSize
	self.Scroll = math.min(self.Scroll, self.CanvasSize)
	self:SetVisible(self.Enabled)
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DVScrollBar:GetScroll() return self.Scroll end

---@api client unverified
---@param distance number
function DVScrollBar:SetScroll(distance)
	self.Scroll = math.Clamp(distance, 0, self.CanvasSize)
	self:InvalidateParent()
end

---@api client unverified
---@param steps number
---@return boolean
function DVScrollBar:AddScroll(steps)
	local before = self.Scroll
	self:SetScroll(before + steps * 25)
	return self.Scroll ~= before
end

---@api client unverified
---@return number
function DVScrollBar:GetOffset() return -self.Scroll end

---@api client unverified
---@return number
function DVScrollBar:BarScale() return self.BarSize == 0 and 1 or self.BarSize / (self.BarSize + self.CanvasSize) end

---@api client unverified
---@param distance number
---@param length number
---@param delay? number
---@param ease? number
function DVScrollBar:AnimateTo(distance, length, delay, ease)
	local from = self.Scroll
	self:NewAnimation(length, delay, ease).Think = function(_, _, part) self:SetScroll(Lerp(part, from, distance)) end
end

---@api client unverified
---@param width integer
---@param height integer
function DVScrollBar:PerformLayout(width, height)
	local total = math.max(self.BarSize + self.CanvasSize, 1)
	self.btnGrip:SetPos(0, height * self.Scroll / total)
	self.btnGrip:SetSize(width, height * self.BarSize / total)
end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DVScrollBar:Paint(width, height) return derma.SkinHook("Paint", "VScrollBar", self, width, height) end

---@api panel DVScrollBar client approximate It has no arrow buttons, and its grip cannot be dragged.
return derma.DefineControl("DVScrollBar", "A vertical scroll bar", DVScrollBar, "Panel")
