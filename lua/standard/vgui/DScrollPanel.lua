-- A panel whose contents scroll.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DScrollPanel: DPanel
---@field pnlCanvas Panel
---@field VBar ScrollBar
---@field m_bBackground boolean
---@field Padding number
local DScrollPanel = { m_bBackground = false, Padding = 0 }

---@api client exact
---@return Panel
function DScrollPanel:GetCanvas() return self.pnlCanvas end

---@api client unverified
---@param value Panel
function DScrollPanel:SetCanvas(value) self.pnlCanvas = value end

---@api client exact
---@return ScrollBar
function DScrollPanel:GetVBar() return self.VBar end

---@api client unverified
---@param value ScrollBar
function DScrollPanel:SetVBar(value) self.VBar = value end

---@api client unverified
---@return number
function DScrollPanel:GetPadding() return self.Padding end

---@api client unverified
---@param value number
function DScrollPanel:SetPadding(value) self.Padding = value end

---@api client unverified
function DScrollPanel:Init()
	self.pnlCanvas, self.VBar = vgui.Create("Panel", self), vgui.Create("DVScrollBar", self)
	function self.pnlCanvas.OnMousePressed(_, button) self:OnMousePressed(button) end
	function self.pnlCanvas.PerformLayout()
		self:PerformLayoutInternal()
		self:InvalidateParent()
	end
	self.VBar:Dock(RIGHT)
end

---@api client unverified
---@param child Panel
function DScrollPanel:AddItem(child) child:SetParent(self:GetCanvas()) end

---@api client unverified
---@param child Panel
function DScrollPanel:OnChildAdded(child) self:AddItem(child) end

---@api client exact
function DScrollPanel:Clear() self.pnlCanvas:Clear() end

---@api client exact
---@return integer
function DScrollPanel:InnerWidth() return self:GetCanvas():GetWide() end

---@api client unverified
function DScrollPanel:SizeToContents() self:SetSize(self.pnlCanvas:GetSize()) end

---@api client unverified
---@param steps number
---@return boolean
function DScrollPanel:OnMouseWheeled(steps) return self.VBar:OnMouseWheeled(steps) end

---@api client unverified
---@param offset number
function DScrollPanel:OnVScroll(offset) self.pnlCanvas:SetPos(0, offset) end

---@api client exact
---@param child Panel
function DScrollPanel:ScrollToChild(child)
	self:InvalidateLayout(true)
	local _, y = self.pnlCanvas:GetChildPosition(child)
	self.VBar:AnimateTo(y + (child:GetTall() - self:GetTall()) / 2, 0.5, 0, 0.5)
end

---@api client unverified
function DScrollPanel:Rebuild() self:GetCanvas():SizeToChildren(false, true) end

---@api client unverified
function DScrollPanel:PerformLayoutInternal()
	local canvas, bar = self.pnlCanvas, self.VBar
	self:Rebuild()
	bar:SetUp(self:GetTall(), canvas:GetTall())
	canvas:SetPos(0, bar:GetOffset())
	canvas:SetWide(self:GetWide() - (bar.Enabled and bar:GetWide() or 0))
end

---@api client unverified
function DScrollPanel:PerformLayout() self:PerformLayoutInternal() end

---@api panel DScrollPanel client exact
return derma.DefineControl("DScrollPanel", "A panel whose contents scroll", DScrollPanel, "DPanel")
