-- The cursor, and the mouse's and the keyboard's way to panels: hover, clicks, capture and focus.

local checkpoint = require("runtime.checkpoint")
local enums = require("engine.enums")
local events = require("engine.events")
local layout = require("engine.panels.layout")
local native = require("runtime.native")
local tree = require("engine.panels.tree")

local states, desktop, send = tree.states, tree.desktop, tree.send

local pointer = {}

---@type { x: integer, y: integer, isClickerOn: boolean }
pointer.cursor = checkpoint.track({ x = 0, y = 0, isClickerOn = false }, 1)
local cursor = pointer.cursor

---@return boolean
function pointer.isVisible()
	for _, panel in ipairs(tree.layers()) do
		if states[panel].isPopup and states[panel].takesMouse then return true end
	end
	return cursor.isClickerOn
end

---@param panel Panel
---@return integer
---@return integer
function pointer.positionIn(panel)
	local left, top = tree.screenPosition(panel)
	return cursor.x - left, cursor.y - top
end

---The direction in the world of a point on the screen.
---@param x number
---@param y number
---@return Vector
function pointer.rayThrough(x, y)
	local view = native.render.GetViewSetup()
	return require("engine.libraries.util.geometry").AimVector(view.angles, view.fov, x, y, view.width, view.height)
end

---@param panel Panel
---@param x integer
---@param y integer
---@return Panel?
local function panelUnder(panel, x, y)
	local state = states[panel]
	if not (state.isVisible and state.takesMouse) then return nil end
	if x < 0 or y < 0 or x >= state.width or y >= state.height then return nil end
	local children = tree.childrenOf(state)
	for index = #children, 1, -1 do
		local inner = states[children[index]]
		local found = not inner.isPopup and panelUnder(children[index], x - inner.x, y - inner.y)
		if found then return found end
	end
	return state.parent and panel
end

---As in the game, nothing is hovered while the cursor is hidden.
function pointer.updateHover()
	local old, found = desktop.hovered, nil
	for _, layer in ipairs(pointer.isVisible() and tree.layers() or {}) do
		found = panelUnder(layer, pointer.positionIn(layer)) or found
	end
	if old == found then return end
	desktop.hovered = found
	---@api hook PANEL:OnCursorExited client exact
	send(old, "OnCursorExited")
	---@api hook PANEL:OnCursorEntered client exact
	send(found, "OnCursorEntered")
end

---@return Panel?
function pointer.hovered() return states[desktop.hovered] and desktop.hovered end

---@return Panel?
local function receiver() return states[desktop.captor] and desktop.captor or pointer.hovered() end

---@return Panel?
function pointer.keyboardFocus()
	local state = states[desktop.focus]
	return state and state.isVisible and state.takesKeyboard and desktop.focus or nil
end

---@param x number
---@param y number
function pointer.moveTo(x, y)
	cursor.x, cursor.y = math.floor(x), math.floor(y)
	pointer.updateHover()
	local panel = receiver()
	---@api hook PANEL:OnCursorMoved client exact
	if panel then send(panel, "OnCursorMoved", pointer.positionIn(panel)) end
end

---Returns whether the interface took the button, so that the game does not get it.
---@param button integer
---@param isDown boolean
---@return boolean
function pointer.sendButton(button, isDown)
	if button < enums.MOUSE_FIRST then
		local focus = pointer.keyboardFocus()
		---@api hook PANEL:OnKeyCodePressed client unverified
		---@api hook PANEL:OnKeyCodeReleased client unverified
		send(focus, isDown and "OnKeyCodePressed" or "OnKeyCodeReleased", button)
		return focus ~= nil and isDown
	end
	layout.settle(desktop.root)
	pointer.updateHover()
	local panel = receiver()
	if panel then
		---@api hook GM:VGUIMousePressed client unverified
		if isDown then events.fire("VGUIMousePressed", panel, button) end
		---@api hook PANEL:OnMousePressed client exact
		---@api hook PANEL:OnMouseReleased client exact
		send(panel, isDown and "OnMousePressed" or "OnMouseReleased", button)
	elseif pointer.isVisible() then
		---@api hook GM:GUIMousePressed client unverified
		---@api hook GM:GUIMouseReleased client unverified
		events.fire(
			isDown and "GUIMousePressed" or "GUIMouseReleased",
			button,
			pointer.rayThrough(cursor.x, cursor.y)
		)
	end
	return isDown and pointer.isVisible()
end

---The wheel goes up the tree until a panel returns true. Returns whether any panel was under the cursor.
---@param steps number
---@return boolean
function pointer.sendWheel(steps)
	local panel = receiver()
	---@api hook PANEL:OnMouseWheeled client exact
	while panel and states[panel] and send(panel, "OnMouseWheeled", steps) ~= true do
		panel = states[panel] and states[panel].parent
	end
	return receiver() ~= nil
end

return pointer
