-- Panels that can be dragged, and panels that they can be dropped on.

local dragging = require("standard.libraries.dragndrop")
local marker = require("standard.classes.Panel.marker")

local dragndrop, drag = dragging.library, dragging.drag

---@class (partial) Panel
local Panel = FindMetaTable("Panel")

local HOVER_CLICK_SECONDS = 0.1

---@api client exact
---@param name string
---@return table
function Panel:Droppable(name)
	self.m_DragSlot = table.Merge(self.m_DragSlot or {}, { [name] = {} }, true)
	return self.m_DragSlot[name]
end

---@api client exact
---@param name string
---@param receive? function
---@param choices? table<any, string>
function Panel:Receiver(name, receive, choices)
	local slot = { Name = name, Func = receive, Menu = choices }
	self.m_ReceiverSlot = table.Merge(self.m_ReceiverSlot or {}, { [name] = slot }, true)
end

---@api client exact
---@param parent? Panel What is dragged when this panel is pressed.
function Panel:SetDragParent(parent) self.m_pDragParent = parent end

---@api client exact
---@return boolean
function Panel:IsDraggable() return self.m_DragSlot ~= nil end

---@api client exact
---@return boolean?
function Panel:IsDragging() return self:IsDraggable() and self.Dragging end

---The nearest panel, from this one outwards, that receives what is being dragged.
---@api client unverified
---@return Panel|false
---@return ReceiverSlot?
function Panel:GetValidReceiverSlot()
	local parent, slots = self:GetParent(), self.m_ReceiverSlot or {}
	for name in pairs(drag.held and drag.held.m_DragSlot or {}) do
		if slots[name] then return self, slots[name] end
	end
	if not parent then return false end
	return parent:GetValidReceiverSlot()
end

---@api client unverified
---@param button integer
function Panel:DragMousePress(button)
	local proxy = self.m_pDragParent
	if IsValid(drag.menu) then return end
	if dragndrop.IsDragging() then
		dragndrop.StopDragging()
	elseif proxy and IsValid(proxy) and proxy ~= self then
		proxy:DragMousePress(button)
	elseif self:IsDraggable() then
		dragging.watch(self, button)
	end
end

---Returns whether the release belongs to a drag, so that it is no click.
---@api client exact
---@param button integer
---@return boolean?
function Panel:DragMouseRelease(button)
	if IsValid(drag.menu) then return nil end
	local wasDragging = dragndrop.IsDragging()
	if not wasDragging then
		dragndrop.Clear()
	elseif button ~= drag.button then
		return self:DragClick()
	else
		self:MouseCapture(false)
		dragndrop.Drop()
	end
	return wasDragging
end

---Another button's click does not end a drag.
---@api client exact
---@return boolean
function Panel:DragClick()
	self:MouseCapture(true)
	return true
end

---Dragging a panel that is no part of the selection ends that.
---@api client unverified
function Panel:OnStartDragging()
	local canvas = self:IsSelectable() and not self:IsSelected() and self:GetSelectionCanvas()
	if canvas then canvas:UnselectAll() end
	self.Dragging = true
	self:InvalidateLayout()
end

---@api client unverified
function Panel:OnStopDragging() self.Dragging = false end

---@api client exact
---@return Panel # What is dropped in this panel's place.
function Panel:OnDrop() return self end

---@api client unverified
---@param _ Panel
function Panel:DroppedOn(_) end

---@api client unverified
---@param seconds number For how long the cursor has rested on the panel.
function Panel:DragHover(seconds)
	local rest = drag.rest
	if not rest or rest.hasClicked or seconds <= HOVER_CLICK_SECONDS then return end
	rest.hasClicked = true
	self:DragHoverClick(seconds)
end

---@api client unverified
---@param _ number
function Panel:DragHoverClick(_) end

---Marks a rectangle until the drag leaves the panel.
---@api client exact
---@param x number
---@param y number
---@param width number
---@param height number
function Panel:SetDropTarget(x, y, width, height)
	marker.paintOver(self, function() self:DrawDragHover(x, y, width, height) end)
end

---@api client unverified
function Panel:DragHoverEnd() marker.paintOver(self, nil) end

---@api client approximate Its outline is Frisket's own.
---@param x number
---@param y number
---@param width number
---@param height number
function Panel:DrawDragHover(x, y, width, height)
	local wasUnclipped = DisableClipping(true)
	marker.draw(x, y, width, height, 100)
	DisableClipping(wasUnclipped)
end

return Panel
