-- The mouse and the keyboard's way to panels: hover, clicks, capture and focus.
local lib, realm = ...

local panels, states, pointer = realm.panels, realm.panelStates, realm.input
local PANEL, stateOf, send = realm.metatables.Panel, panels.stateOf, panels.send

---@return boolean
function vgui.CursorVisible()
	for _, panel in ipairs(panels.floating()) do
		if states[panel].isPopup and states[panel].takesMouse then return true end
	end
	return pointer.isClickerOn
end

local function panelUnder(panel, x, y)
	local state = states[panel]
	if not (state.isVisible and state.takesMouse) or x < 0 or y < 0 or x >= state.width or y >= state.height then
		return nil
	end
	for index = #state.children, 1, -1 do
		local inner = states[state.children[index]]
		local found = not inner.isPopup and panelUnder(state.children[index], x - inner.x, y - inner.y)
		if found then return found end
	end
	return state.parent and panel
end

---As in the game, nothing is hovered while the cursor is hidden.
function panels.updateHover()
	local found
	if vgui.CursorVisible() then
		for _, top in ipairs({ panels.hud, panels.root, unpack(panels.floating()) }) do
			found = panelUnder(top, PANEL.ScreenToLocal(top, pointer.x, pointer.y)) or found
		end
	end
	local old = panels.hovered
	if old == found then return end
	panels.hovered = found
	send(old, "OnCursorExited")
	send(found, "OnCursorEntered")
end

local function receiver()
	return states[panels.captor] and panels.captor or states[panels.hovered] and panels.hovered or nil
end

function realm.pointerMoved()
	panels.updateHover()
	if receiver() then send(receiver(), "OnCursorMoved", PANEL.CursorPos(receiver())) end
end

---Returns whether the interface took the button, so that the game does not get it.
---@param button integer
---@param isDown boolean
---@return boolean
function realm.sendToPanels(button, isDown)
	if button < MOUSE_FIRST then
		local focus = vgui.GetKeyboardFocus()
		send(focus, isDown and "OnKeyCodePressed" or "OnKeyCodeReleased", button)
		return focus ~= nil and isDown
	end
	panels.settle(panels.root)
	panels.updateHover()
	local panel = receiver()
	if panel then
		if isDown then realm.fire("VGUIMousePressed", panel, button) end
		send(panel, isDown and "OnMousePressed" or "OnMouseReleased", button)
	elseif vgui.CursorVisible() then
		realm.fire(isDown and "GUIMousePressed" or "GUIMouseReleased", button, gui.ScreenToVector(pointer.x, pointer.y))
	end
	return isDown and vgui.CursorVisible()
end

---The wheel goes up the tree until a panel returns true.
---@param steps number
---@return boolean
function realm.scrollPanels(steps)
	local panel = receiver()
	while states[panel] and send(panel, "OnMouseWheeled", steps) ~= true do
		panel = states[panel] and states[panel].parent
	end
	return receiver() ~= nil
end

---@return Panel?
function vgui.GetHoveredPanel() return states[panels.hovered] and panels.hovered end

---@return boolean
function vgui.IsHoveringWorld() return vgui.CursorVisible() and not vgui.GetHoveredPanel() end

---@return Panel?
function vgui.GetKeyboardFocus()
	local state = states[panels.focus]
	return state and state.isVisible and state.takesKeyboard and panels.focus or nil
end

---@return boolean
function PANEL:IsHovered() return panels.hovered == self end

---@param onlyDirect? boolean
---@return boolean
function PANEL:IsChildHovered(onlyDirect)
	local hovered = vgui.GetHoveredPanel()
	return hovered ~= nil and (hovered:GetParent() == self or not onlyDirect and hovered:HasParent(self))
end

---@return number
---@return number
function PANEL:CursorPos() return self:ScreenToLocal(pointer.x, pointer.y) end
PANEL.LocalCursorPos = PANEL.CursorPos

---@param captures boolean
function PANEL:MouseCapture(captures) panels.captor = captures and self or nil end

function PANEL:RequestFocus() panels.focus = self end

function PANEL:KillFocus()
	if panels.focus == self then panels.focus = nil end
end

---@return boolean
function PANEL:HasFocus() return panels.focus == self end

---@return boolean
function PANEL:HasHierarchicalFocus() return self:HasFocus() or self:IsOurChild(panels.focus) end

function PANEL:MakePopup()
	local state = stateOf(self)
	state.isPopup, state.takesMouse, state.takesKeyboard = true, true, true
	self:MoveToFront()
	self:RequestFocus()
end

---@param panel Panel
---@return boolean
function vgui.FocusedHasParent(panel) return panel:HasHierarchicalFocus() end

lib.fixed(realm, "Panel:", "DoModal", nil, "Other panels still take input.")
