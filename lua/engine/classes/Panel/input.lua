-- A panel's share of the mouse and the keyboard.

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

---@api client approximate No hook is told that the focus has moved.
function Panel:RequestFocus() desktop.focus = self end

---@api client approximate No hook is told that the focus has moved.
function Panel:KillFocus()
	if desktop.focus == self then desktop.focus = nil end
end

---@api client exact
---@return boolean
function Panel:HasFocus() return desktop.focus == self end

---@api client exact
---@return boolean
function Panel:HasHierarchicalFocus()
	local focus = desktop.focus
	return focus == self or focus ~= nil and tree.states[focus] ~= nil and tree.hasAncestor(focus, self)
end

---@api client unverified
---@return boolean
function Panel:IsPopup() return stateOf(self).isPopup end

---@api client exact
function Panel:MakePopup()
	local state = stateOf(self)
	state.isPopup, state.takesMouse, state.takesKeyboard, state.order = true, true, true, tree.nextOrder()
	tree.restack(self)
	desktop.focus = self
end

---@api client approximate Other panels still take input.
function Panel:DoModal() end

---@api client approximate Always false.
---@return boolean
function Panel:IsModal() return false end

---@api client approximate Always false.
---@return boolean
function Panel:IsWorldClicker() return false end

---@api client approximate Clicks never go through a panel to the world.
function Panel:SetWorldClicker() end

---@api client approximate The tab key does not move the focus.
function Panel:SetFocusTopLevel() end

---@api client approximate The tab key does not move the focus.
function Panel:SetTabPosition() end

---@api client approximate The cursor is not drawn.
function Panel:SetCursor() end

return Panel
