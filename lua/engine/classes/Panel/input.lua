-- A panel's share of the mouse and the keyboard.

local check = require("runtime.arguments").check
local focus = require("engine.panels.focus")
local pointer = require("engine.panels.pointer")
local tree = require("engine.panels.tree")

local desktop, stateOf = tree.desktop, tree.stateOf

---@class (partial) Panel
local Panel = {}

---@api client exact
---@return boolean
function Panel:IsMouseInputEnabled() return stateOf(self).takesMouse end

---@api client exact
---@param takesMouse boolean
function Panel:SetMouseInputEnabled(takesMouse) stateOf(self).takesMouse = takesMouse and true or false end

---@api client exact
---@return boolean
function Panel:IsKeyboardInputEnabled() return stateOf(self).takesKeyboard end

---@api client exact
---@param takesKeyboard boolean
function Panel:SetKeyboardInputEnabled(takesKeyboard) stateOf(self).takesKeyboard = takesKeyboard and true or false end

---@api client exact
Panel.SetKeyBoardInputEnabled = Panel.SetKeyboardInputEnabled

---@api client exact
---@return integer
---@return integer
function Panel:CursorPos()
	stateOf(self)
	return pointer.positionIn(self)
end

---@api client exact
---@param captures any
function Panel:MouseCapture(captures) desktop.captor = captures and self or nil end

---@api client approximate `HasFocus` tells at once, where the game's waits for the next frame.
function Panel:RequestFocus()
	stateOf(self)
	focus.request(self)
end

---@api client approximate `HasFocus` tells at once, where the game's waits for the next frame.
function Panel:KillFocus()
	stateOf(self)
	focus.giveUp(self)
end

---@api client exact
function Panel:FocusNext()
	stateOf(self)
	focus.step(self, 1)
end

---@api client exact
function Panel:FocusPrevious()
	stateOf(self)
	focus.step(self, -1)
end

---@api client exact
---@return boolean
function Panel:HasFocus() return focus.current() == self end

---@api client exact
---@return boolean
function Panel:HasHierarchicalFocus()
	local holder = focus.current()
	return holder ~= nil and (holder == self or tree.hasAncestor(holder, self))
end

---@api client exact
---@param isGroup boolean
function Panel:SetFocusTopLevel(isGroup) stateOf(self).isFocusGroup = isGroup and true or false end

---@api client exact
---@param position integer
function Panel:SetTabPosition(position)
	stateOf(self).tabPosition = tree.whole(check(position, "number", 1, "SetTabPosition"))
end

---@api client exact
---@return boolean
function Panel:IsPopup() return stateOf(self).isPopup end

---@api client exact
function Panel:MakePopup()
	local state = stateOf(self)
	state.isPopup, state.takesMouse, state.takesKeyboard, state.order = true, true, true, tree.nextOrder()
	desktop.floating[self] = true
	tree.restack(self)
end

---@api client exact
---@param staysAtBack boolean
function Panel:SetPopupStayAtBack(staysAtBack) stateOf(self).staysAtBack = staysAtBack and true or false end

---@api client exact
function Panel:DoModal()
	local state = stateOf(self)
	state.isModal = state.isModal or pointer.isVisible()
end

---@api client exact
---@return boolean
function Panel:IsModal() return stateOf(self).isModal or false end

---@api client exact
---@return boolean
function Panel:IsWorldClicker() return stateOf(self).isWorldClicker or false end

---@api client approximate Clicks on it reach the game's binds, but the player does not aim at the cursor.
---@param isWorldClicker boolean
function Panel:SetWorldClicker(isWorldClicker) stateOf(self).isWorldClicker = isWorldClicker and true or false end

---@api client approximate The window shows the system's cursor of that kind. Pictures have none.
---@param name string
function Panel:SetCursor(name) stateOf(self).cursor = tostring(name) end

return Panel
