-- A speech bubble.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DBubbleContainer: DPanel
---@field m_bgColor Color
local DBubbleContainer = {}

local TAIL, MARGIN = 32, 10

---@api client unverified
function DBubbleContainer:Init()
	self:SetBackgroundColor(Color(190, 190, 190, 230))
	self:DockPadding(0, 0, 0, TAIL)
end

---Opens above a point, and clear of the top and the left of its parent.
---@api client exact
---@param x number
---@param y number
---@param width number
---@param height number
function DBubbleContainer:OpenForPos(x, y, width, height)
	local left = math.max(x - width / 2, MARGIN)
	self.m_iTip = math.Clamp(x - left, TAIL, math.max(width - TAIL, TAIL))
	self:SetPos(left, math.max(y - height - 2 * TAIL, MARGIN))
	self:SetSize(width, height)
end

---@api client unverified
---@param width integer
---@param height integer
function DBubbleContainer:Paint(width, height)
	local tip, top = self.m_iTip or width / 2, height - TAIL
	draw.RoundedBox(8, 0, 0, width, top, self.m_bgColor)
	draw.NoTexture()
	surface.SetDrawColor(self.m_bgColor)
	surface.DrawPoly({ { x = tip - TAIL / 2, y = top }, { x = tip + TAIL / 2, y = top }, { x = tip, y = height } })
end

---@api panel DBubbleContainer client approximate The shape of its tail is Frisket's own.
return derma.DefineControl("DBubbleContainer", "A speech bubble", DBubbleContainer, "DPanel")
