-- A panel whose contents scroll.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")
require("standard.vgui.DVScrollBar")

---@class DScrollPanel: DPanel
local DScrollPanel = { m_bBackground = false }

---@api client unverified
---@return Panel?
function DScrollPanel:GetCanvas() return self.pnlCanvas end

---@api client unverified
---@param value Panel
function DScrollPanel:SetCanvas(value) self.pnlCanvas = value end

---@api client unverified
---@return DVScrollBar?
function DScrollPanel:GetVBar() return self.VBar end

---@api client unverified
---@param value DVScrollBar
function DScrollPanel:SetVBar(value) self.VBar = value end

---@api client unverified
---@return any
function DScrollPanel:GetPadding() return self.Padding end

---@api client unverified
---@param value any
function DScrollPanel:SetPadding(value) self.Padding = value end

---@api client unverified
function DScrollPanel:Init()
	local canvas, bar = self:Add("Panel"), self:Add("DVScrollBar")
	self.pnlCanvas, self.VBar = canvas, bar
	canvas.PerformLayout = function() self:InvalidateLayout() end
	bar:Dock(RIGHT)
end

---@api client unverified
---@param child Panel
function DScrollPanel:AddItem(child) child:SetParent(self.pnlCanvas) end
---@api client unverified
DScrollPanel.OnChildAdded = DScrollPanel.AddItem

---@api client unverified
---@return integer
function DScrollPanel:InnerWidth() return self.pnlCanvas:GetWide() end

---@api client unverified
---@param child Panel
function DScrollPanel:ScrollToChild(child)
	self:InvalidateChildren(true)
	local _, y = self.pnlCanvas:GetChildPosition(child)
	self.VBar:AnimateTo(y + (child:GetTall() - self:GetTall()) / 2, 0.5, 0, 0.5)
end

---@api client unverified
function DScrollPanel:Clear() self.pnlCanvas:Clear() end

---@api client unverified
---@param steps number
---@return boolean
function DScrollPanel:OnMouseWheeled(steps) return self.VBar:AddScroll(-2 * steps) end

---@api client unverified
---@param width integer
---@param height integer
function DScrollPanel:PerformLayout(width, height)
	local canvas, bar = self.pnlCanvas, self.VBar
	canvas:SizeToChildren(false, true)
	bar:SetUp(height, canvas:GetTall())
	canvas:SetPos(0, -bar:GetScroll())
	canvas:SetWide(bar.Enabled and width - bar:GetWide() or width)
end

---@api panel DScrollPanel client approximate It scrolls by the wheel alone.
return derma.DefineControl("DScrollPanel", "A panel whose contents scroll", DScrollPanel, "DPanel")
