-- The cursor, and the mouse's way to panels: hover, clicks, capture and the wheel.

local checkpoint = require("runtime.checkpoint")
local enums = require("engine.enums")
local errors = require("runtime.errors")
local events = require("engine.events")
local focus = require("engine.panels.focus")
local keyboard = require("engine.panels.keyboard")
local layout = require("engine.panels.layout")
local native = require("runtime.native")
local panelClasses = require("engine.panels.classes")
local realm = require("engine.realm")
local tree = require("engine.panels.tree")

local states, desktop, send = tree.states, tree.desktop, tree.send

local pointer = {}

---@type { x: integer, y: integer, isClickerOn: boolean }
pointer.cursor = checkpoint.track({ x = 0, y = 0, isClickerOn = false }, 1)
local cursor = pointer.cursor

---A press of the left button, in a panel's coordinates.
---@class Click
---@field x integer
---@field y integer
---@field isDouble boolean
---@field isShifted boolean

local DOUBLE_CLICK_SECONDS, DOUBLE_CLICK_PIXELS = 0.4, 3

---The buttons whose press the game did not get, and the last press that may begin a double click.
---@type { taken: table<integer, boolean?>, last?: { time: number, x: integer, y: integer } }
local presses = checkpoint.track({ taken = {} }, 2)

---@return boolean
function pointer.isVisible()
	for _, popup in ipairs(tree.popups()) do
		if states[popup].takesMouse then return true end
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
	---@api hook PANEL:TestHover client approximate It is asked only while the cursor is within the panel's bounds.
	if send(panel, "TestHover", cursor.x, cursor.y) == false then return nil end
	local children = tree.childrenOf(state)
	for index = #children, 1, -1 do
		local inner = states[children[index]]
		local found = not inner.isPopup and panelUnder(children[index], x - inner.x, y - inner.y)
		if found then return found end
	end
	return state.parent and panel
end

---As in the game, nothing is hovered while the cursor is hidden, and being drawn on top wins a panel no clicks.
---@return Panel?
local function findHovered()
	if not pointer.isVisible() then return nil end
	local layers, modal = focus.reachablePopups()
	if not modal then
		table.insert(layers, 1, desktop.root)
		table.insert(layers, 1, desktop.hud)
	end
	for index = #layers, 1, -1 do
		local found = panelUnder(layers[index], pointer.positionIn(layers[index]))
		if found then return found end
	end
end

---@return Panel?
local function captor() return states[desktop.captor] and desktop.captor end

---While one panel has captured the mouse, no other hears of it.
---@param panel Panel?
---@param event string
---@param tooltipFunction string The standard library's global.
local function announceHover(panel, event, tooltipFunction)
	if not panel or (captor() or panel) ~= panel then return end
	local tell = realm.globals[tooltipFunction]
	if tell then errors.protect(tell, panel) end
	if states[panel] and not states[panel].isRemoved then send(panel, event) end
end

function pointer.updateHover()
	local old, found = desktop.hovered, findHovered()
	if old == found then return end
	desktop.hovered = found
	---@api hook PANEL:OnCursorExited client exact
	announceHover(old, "OnCursorExited", "EndTooltip")
	---@api hook PANEL:OnCursorEntered client exact
	announceHover(found, "OnCursorEntered", "ChangeTooltip")
end

---@return Panel?
function pointer.hovered()
	local state = states[desktop.hovered]
	return state and not state.isRemoved and desktop.hovered or nil
end

---@return Panel?
local function receiver() return captor() or pointer.hovered() end

---The name of the cursor that the panel under it asks for.
---@return string
function pointer.shape()
	local state = states[receiver()]
	return state and (state.cursor or panelClasses.of(state).cursor) or "arrow"
end

---@param x number
---@param y number
function pointer.moveTo(x, y)
	cursor.x, cursor.y = tree.whole(math.floor(x)), tree.whole(math.floor(y))
	pointer.updateHover()
	local panel = receiver()
	---@api hook PANEL:OnCursorMoved client exact
	if not panel or send(panel, "OnCursorMoved", pointer.positionIn(panel)) == true then return end
	local drag = panel == captor() and panelClasses.of(states[panel]).drag
	if drag then drag(panel, states[panel], pointer.positionIn(panel)) end
end

---Scripts hold the cursor in place from within `OnCursorMoved`, so a move to where it is must tell nobody.
---@param x number
---@param y number
function pointer.warpTo(x, y)
	if math.floor(x) ~= cursor.x or math.floor(y) ~= cursor.y then pointer.moveTo(x, y) end
end

---@return boolean
local function countClick()
	local last, now = presses.last, native.CurTime()
	local isDouble = last ~= nil
		and now - last.time < DOUBLE_CLICK_SECONDS
		and math.abs(cursor.x - last.x) + math.abs(cursor.y - last.y) <= DOUBLE_CLICK_PIXELS
	presses.last = not isDouble and { time = now, x = cursor.x, y = cursor.y } or nil
	return isDouble
end

---@param panel Panel
---@param button integer
local function pressPanel(panel, button)
	focus.raise(panel)
	---@api hook GM:VGUIMousePressed client exact
	events.fire("VGUIMousePressed", panel, button)
	---@api hook PANEL:OnMousePressed client exact
	if send(panel, "OnMousePressed", button) == true or button ~= enums.MOUSE_LEFT then return end
	local state, isDouble = states[panel], countClick()
	local press = tree.isShown(panel) and panelClasses.of(state).press
	if not press then return end
	local x, y = pointer.positionIn(panel)
	press(panel, state, { x = x, y = y, isDouble = isDouble, isShifted = keyboard.isShiftDown() })
end

---@param panel Panel
---@param button integer
local function releasePanel(panel, button)
	local release = button == enums.MOUSE_LEFT and panel == captor() and panelClasses.of(states[panel]).release
	---@api hook PANEL:OnMouseReleased client exact
	send(panel, "OnMouseReleased", button)
	if release then release(panel, states[panel], pointer.positionIn(panel)) end
end

---A click beside every panel.
---@param button integer
---@param isDown boolean
local function clickWorld(button, isDown)
	if isDown then events.fire("VGUIMousePressed", desktop.root, button) end
	if select(2, focus.reachablePopups()) then return end
	---@api hook GM:GUIMousePressed client unverified
	---@api hook GM:GUIMouseReleased client unverified
	events.fire(isDown and "GUIMousePressed" or "GUIMouseReleased", button, pointer.rayThrough(cursor.x, cursor.y))
end

---Returns whether the interface took the key or the button, so that the game does not get it. A release goes where
---its press went.
---@param button integer
---@param isDown boolean
---@return boolean
function pointer.sendButton(button, isDown)
	if button < enums.MOUSE_FIRST then return keyboard.sendKey(button, isDown) end
	layout.settle(desktop.root)
	pointer.updateHover()
	local panel, isVisible = receiver(), pointer.isVisible()
	if isDown then
		presses.taken[button] = isVisible and not (panel and states[panel].isWorldClicker)
		---@api hook GM:VGUIMousePressAllowed client exact
		if isVisible and events.fire("VGUIMousePressAllowed", button) == true then return true end
	end
	if panel then
		(isDown and pressPanel or releasePanel)(panel, button)
	elseif isVisible then
		clickWorld(button, isDown)
	end
	keyboard.announceFocus()
	return presses.taken[button] or false
end

---The wheel goes up the tree until a panel uses it. Returns whether any panel was under the cursor.
---@param steps number
---@return boolean
function pointer.sendWheel(steps)
	local panel = receiver()
	---@api hook PANEL:OnMouseWheeled client exact
	while panel and send(panel, "OnMouseWheeled", steps) ~= true do
		local scroll = panelClasses.of(states[panel]).scroll
		if scroll and scroll(states[panel], steps) then break end
		panel = states[panel].parent
	end
	return receiver() ~= nil
end

return pointer
