-- A strip of panels that scrolls sideways.

local derma = require("standard.libraries.derma")

---@class DHorizontalScroller: Panel
---@field OffsetX number
local DHorizontalScroller = { OffsetX = 0, m_iOverlap = 0 }

---@api client unverified
---@return number?
function DHorizontalScroller:GetOverlap() return self.m_iOverlap end

---@api client exact
---@param value number
function DHorizontalScroller:SetOverlap(value) self.m_iOverlap = tonumber(value) end

---@api client exact
---@return Panel?
function DHorizontalScroller:GetCanvas() return self.pnlCanvas end

---@api client unverified
---@param value Panel
function DHorizontalScroller:SetCanvas(value) self.pnlCanvas = value end

---@api client unverified
function DHorizontalScroller:Init()
	-- Scripts restyle the two buttons, though neither shows here.
	self.Panels, self.pnlCanvas, self.btnLeft, self.btnRight =
		{}, self:Add("Panel"), self:Add("Panel"), self:Add("Panel")
	self.btnLeft:Hide()
	self.btnRight:Hide()
end

---@api client exact
---@param panel Panel
function DHorizontalScroller:AddPanel(panel)
	table.insert(self.Panels, self.pnlCanvas:Add(panel))
	self:InvalidateLayout(true)
end

---@api client approximate The wheel scrolls too, but there are no arrow buttons.
---@param distance number
function DHorizontalScroller:SetScroll(distance)
	self.OffsetX = distance
	self:InvalidateLayout(true)
end

---@api client unverified
---@param steps number
---@return boolean
function DHorizontalScroller:OnMouseWheeled(steps)
	self:SetScroll(self.OffsetX - 30 * steps)
	return true
end

---@api client unverified
---@param width integer
---@param height integer
function DHorizontalScroller:PerformLayout(width, height)
	local x = 0
	for _, panel in ipairs(self.Panels) do
		if IsValid(panel) and panel:IsVisible() then
			panel:SetPos(x, 0)
			panel:SetTall(height)
			x = x + panel:GetWide() - self.m_iOverlap
		end
	end
	self.pnlCanvas:SetSize(x + self.m_iOverlap, height)
	self.OffsetX = math.Clamp(self.OffsetX, 0, math.max(self.pnlCanvas:GetWide() - width, 0))
	self.pnlCanvas:SetX(-self.OffsetX)
end

---@api panel DHorizontalScroller client approximate It has no arrow buttons.
return derma.DefineControl("DHorizontalScroller", "A strip of panels", DHorizontalScroller, "Panel")
