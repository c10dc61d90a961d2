-- A strip of panels that scrolls sideways.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")

---@class DHorizontalScroller: Panel
---@field OffsetX number
---@field FrameTime number When it last thought.
---@field Panels Panel[]
---@field pnlCanvas DDragBase
---@field m_iOverlap number
local DHorizontalScroller = { OffsetX = 0, FrameTime = 0, m_iOverlap = 0 }

local WHEEL_STEP, PIXELS_PER_SECOND = 30, 500

---@api client unverified
---@return number
function DHorizontalScroller:GetOverlap() return self.m_iOverlap end

---@api client exact
---@param value number
function DHorizontalScroller:SetOverlap(value)
	self.m_iOverlap = value
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean?
function DHorizontalScroller:GetShowDropTargets() return self.m_bShowDropTargets end

---@api client unverified
---@param value boolean
function DHorizontalScroller:SetShowDropTargets(value) self.m_bShowDropTargets = tobool(value) end

---@api client exact
---@return DDragBase
function DHorizontalScroller:GetCanvas() return self.pnlCanvas end

---@api client unverified
---@param value DDragBase
function DHorizontalScroller:SetCanvas(value) self.pnlCanvas = value end

---@api client unverified
function DHorizontalScroller:Init()
	self.Panels, self.pnlCanvas = {}, vgui.Create("DDragBase", self)
	self.btnLeft, self.btnRight = children.button(self, "ButtonLeft"), children.button(self, "ButtonRight")
	local canvas = self.pnlCanvas
	canvas:SetDropPos("46")
	local updateDropTarget = canvas.UpdateDropTarget
	function canvas.UpdateDropTarget(...)
		if self.m_bShowDropTargets then updateDropTarget(...) end
	end
	function canvas.OnModified()
		self.Panels = canvas:GetChildren()
		self:InvalidateLayout()
		self:OnDragModified()
	end
end

---@api client unverified
---@param name string
function DHorizontalScroller:MakeDroppable(name) self.pnlCanvas:MakeDroppable(name) end

---@api client unverified
---@param isLive boolean
function DHorizontalScroller:SetUseLiveDrag(isLive) self.pnlCanvas:SetUseLiveDrag(isLive) end

---@api client unverified
function DHorizontalScroller:OnDragModified() end

---@api client exact
---@param panel Panel
function DHorizontalScroller:AddPanel(panel)
	table.insert(self.Panels, panel)
	panel:SetParent(self.pnlCanvas)
	local name = self.pnlCanvas:GetDnD()
	if name then panel:Droppable(name) end
	self:InvalidateLayout(true)
end

---@api client unverified
function DHorizontalScroller:Clear()
	self.pnlCanvas:Clear()
	self.Panels = {}
	self:InvalidateLayout()
end

---@api client exact
---@param distance number
function DHorizontalScroller:SetScroll(distance)
	self.OffsetX = distance
	self:InvalidateLayout(true)
end

---@api client exact
---@param child Panel
function DHorizontalScroller:ScrollToChild(child)
	self:InvalidateLayout(true)
	self:SetScroll(self.pnlCanvas:GetChildPosition(child) + (child:GetWide() - self:GetWide()) / 2)
end

---@api client unverified
---@param steps number
---@return boolean
function DHorizontalScroller:OnMouseWheeled(steps)
	self:SetScroll(self.OffsetX - WHEEL_STEP * steps)
	return true
end

---@api client unverified
function DHorizontalScroller:Think()
	local way = self.btnRight:IsDown() and 1 or self.btnLeft:IsDown() and -1
	if way then self:SetScroll(self.OffsetX + way * PIXELS_PER_SECOND * (RealTime() - self.FrameTime)) end
	self.FrameTime = RealTime()
end

---@api client unverified
function DHorizontalScroller:PerformLayout()
	---@type number, integer, integer
	local x, width, height = 0, self:GetSize()
	for _, panel in ipairs(self.Panels) do
		if IsValid(panel) and panel:IsVisible() then
			panel:SetPos(x, 0)
			panel:SetTall(height)
			if panel.ApplySchemeSettings then panel:ApplySchemeSettings() end
			x = x + panel:GetWide() - self.m_iOverlap
		end
	end
	self.pnlCanvas:SetSize(x + self.m_iOverlap, height)
	local hidden = math.max(self.pnlCanvas:GetWide() - width, 0)
	self.OffsetX = math.Clamp(self.OffsetX, 0, hidden)
	self.pnlCanvas:SetX(0 - self.OffsetX)
	for index, button in ipairs({ self.btnLeft, self.btnRight }) do
		button:SetSize(15, 15)
		button:SetPos(index == 1 and 4 or width - 19, height - 20)
		button:SetVisible(self.OffsetX ~= (index == 1 and 0 or hidden))
	end
end

---@api panel DHorizontalScroller client exact
return derma.DefineControl("DHorizontalScroller", "A strip of panels", DHorizontalScroller, "Panel")
