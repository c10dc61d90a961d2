-- `dragndrop`: the one drag that may be going on. It hooks into the frame only from the press to the drop.

local hook = require("standard.libraries.hook")

---What a panel does with the panels of one name that come over it.
---@class ReceiverSlot
---@field Name string
---@field Func? fun(receiver: Panel, panels: Panel[]?, isDropped: boolean, choice: any, x: number, y: number)
---@field Menu? table<any, string> The choices for a drop with the right button.

---@class DragAndDropLibrary
local dragndrop = {}
_G.dragndrop = dragndrop

---@class Drag
---@field held? Panel The panel under the press.
---@field button? integer
---@field pressedAt? Vector
---@field panels? Panel[] What is being dragged, once the cursor has gone far enough.
---@field receiver? Panel
---@field slot? ReceiverSlot
---@field menu? Panel While it is open, the drag waits.
---@field rest? { panel: Panel?, at: Vector, since: number, hasClicked?: boolean } Where the cursor has stopped.
local drag = {}

-- How far the cursor goes, across and down together, before a press becomes a drag.
local SLACK = 20
local GHOST_ALPHA, GHOST_OFFSET = 0.7, 8

---@return Vector
local function cursor() return Vector(gui.MouseX(), gui.MouseY(), 0) end

---@param method string
local function tellDragged(method)
	for _, panel in ipairs(drag.panels or {}) do
		if IsValid(panel) then panel[method](panel) end
	end
end

---The dragged panels follow the cursor in their own arrangement.
local function paintGhosts()
	local held = drag.held
	if not (held and drag.panels and IsValid(held)) or IsValid(drag.menu) then return end
	local x, y = gui.MouseX() + GHOST_OFFSET - held:GetWide() / 2, gui.MouseY() + GHOST_OFFSET - held:GetTall() / 2
	surface.SetAlphaMultiplier(GHOST_ALPHA)
	for _, panel in ipairs(drag.panels) do
		if IsValid(panel) then
			panel.PaintingDragging = true
			panel:PaintAt(x + panel.x - held.x, y + panel.y - held.y)
			panel.PaintingDragging = nil
		end
	end
	surface.SetAlphaMultiplier(1)
end

---@api client unverified
function dragndrop.Clear()
	table.Empty(drag)
	dragndrop.m_DraggingMain = nil
	hook.Remove("Think", "DragNDropThink")
	hook.Remove("DrawOverlay", "DragNDropPaint")
end

---@api client exact
---@return boolean
function dragndrop.IsDragging() return drag.panels ~= nil end

---@api client exact
---@param name? string
---@return Panel[]?
function dragndrop.GetDroppable(name)
	if not (name and drag.panels) then return drag.panels end
	local named = {}
	for _, panel in ipairs(drag.panels) do
		if (panel.m_DragSlot or {})[name] then named[#named + 1] = panel end
	end
	return named
end

---A panel that is selected takes the rest of its canvas's selection along.
---@api client unverified
function dragndrop.StartDragging()
	local held = drag.held
	if not held then return end
	local canvas, panels = held:IsSelected() and held:GetSelectionCanvas(), {}
	for _, panel in ipairs(canvas and canvas:GetSelectedChildren() or { held }) do
		if panel:IsDraggable() then panels[#panels + 1] = panel end
	end
	drag.panels, dragndrop.m_DraggingMain = panels, held
	tellDragged("OnStartDragging")
	held:MouseCapture(true)
	hook.Add("DrawOverlay", "DragNDropPaint", paintGhosts)
end

---@param receiver? Panel
---@param slot? ReceiverSlot
local function setReceiver(receiver, slot)
	local former = drag.receiver
	drag.receiver, drag.slot = receiver, slot
	if former and former ~= receiver and IsValid(former) then former:DragHoverEnd() end
end

---@api client exact
function dragndrop.StopDragging()
	setReceiver(nil, nil)
	tellDragged("OnStopDragging")
	dragndrop.Clear()
end

---@api client unverified
function dragndrop.UpdateReceiver()
	local hovered = vgui.GetHoveredPanel()
	if not hovered then return setReceiver(nil, nil) end
	local receiver, slot = hovered:GetValidReceiverSlot()
	setReceiver(receiver or nil, slot)
end

---@api client unverified
---@param isDropped boolean
---@param choice? any
---@param x? number
---@param y? number
function dragndrop.CallReceiverFunction(isDropped, choice, x, y)
	local receiver, slot = drag.receiver, drag.slot
	if not (receiver and slot and slot.Func and IsValid(receiver)) then return end
	local cursorX, cursorY = receiver:LocalCursorPos()
	slot.Func(receiver, dragndrop.GetDroppable(slot.Name), isDropped, choice, x or cursorX, y or cursorY)
end

---Tells the panel under the cursor for how long that has been at rest.
---@api client unverified
function dragndrop.HoverThink()
	local hovered, rest = vgui.GetHoveredPanel(), drag.rest
	if not rest or rest.panel ~= hovered or rest.at ~= cursor() then
		rest = { panel = hovered, at = cursor(), since = CurTime() }
		drag.rest = rest
	end
	if hovered then hovered:DragHover(CurTime() - rest.since) end
end

---@api client unverified
function dragndrop.Think()
	if IsValid(drag.menu) then return end
	if drag.panels then
		dragndrop.HoverThink()
		dragndrop.UpdateReceiver()
		dragndrop.CallReceiverFunction(false)
	elseif drag.pressedAt and IsValid(drag.held) then
		local way = cursor() - drag.pressedAt
		if math.abs(way.x) + math.abs(way.y) > SLACK then dragndrop.StartDragging() end
	end
end

---Scripts replace it, and return true to take a drop for themselves.
---@api client unverified
---@return boolean?
function dragndrop.HandleDroppedInGame() end

---@param receiver Panel
---@param choices table<any, string>
local function offerChoices(receiver, choices)
	local menu, x, y = vgui.Create("DMenu"), receiver:LocalCursorPos()
	for choice, text in pairs(choices) do
		menu:AddOption(text, function()
			dragndrop.CallReceiverFunction(true, choice, x, y)
			dragndrop.StopDragging()
		end)
	end
	drag.menu, menu.OnRemove = menu, dragndrop.StopDragging
	menu:Open()
end

---@api client unverified
function dragndrop.Drop()
	if not dragndrop.HandleDroppedInGame() then
		local receiver, choices = drag.receiver, drag.button == MOUSE_RIGHT and drag.slot and drag.slot.Menu
		if receiver and choices and IsValid(receiver) then return offerChoices(receiver, choices) end
		dragndrop.CallReceiverFunction(true)
	end
	dragndrop.StopDragging()
end

---Watches a press, which may become a drag.
---@param panel Panel
---@param button integer
local function watch(panel, button)
	dragndrop.Clear()
	drag.held, drag.button, drag.pressedAt = panel, button, cursor()
	hook.Add("Think", "DragNDropThink", dragndrop.Think)
end

return { library = dragndrop, drag = drag, watch = watch }, { [drag] = 2, [dragndrop] = 1 }
