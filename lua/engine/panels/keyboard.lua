-- The keyboard's way to the panel that has the focus.

local checkpoint = require("runtime.checkpoint")
local enums = require("engine.enums")
local focus = require("engine.panels.focus")
local panelClasses = require("engine.panels.classes")
local tree = require("engine.panels.tree")

local states, desktop, send = tree.states, tree.desktop, tree.send

local keyboard = {}

---@class Keystroke
---@field key integer
---@field isShifted boolean
---@field hasControl boolean

---The keys that are down, and those whose press the game did not get.
---@type { held: table<integer, boolean?>, taken: table<integer, boolean?> }
local keys = checkpoint.track({ held = {}, taken = {} }, 2)

---@return boolean
function keyboard.isShiftDown() return keys.held[enums.KEY_LSHIFT] or keys.held[enums.KEY_RSHIFT] or false end

---@param panel Panel?
---@param isGained boolean
local function announce(panel, isGained)
	local state = states[panel]
	if not panel or not state then return end
	---@api hook PANEL:OnFocusChanged client approximate `HasFocus` has the new value already.
	send(panel, "OnFocusChanged", isGained)
	local changeFocus = panelClasses.of(state).changeFocus
	if changeFocus then changeFocus(panel, state, isGained) end
end

---Tells panels that the focus has moved, and returns its holder. This waits for input or a frame, so that a menu
---which takes the keyboard and gives it back at once goes unnoticed.
---@return Panel?
function keyboard.announceFocus()
	local old, new = desktop.focus, focus.current()
	if old == new then return new end
	desktop.focus = new
	announce(old, false)
	announce(new, true)
	return focus.current()
end

---Whether the keyboard's focus is in a text entry.
---@return boolean
function keyboard.isTyping()
	local holder = focus.current()
	return holder ~= nil and panelClasses.of(states[holder]).typeText ~= nil
end

---A key goes up the tree until a panel returns true. A text entry keeps all but Enter and the function keys.
---@param panel Panel?
---@param event string
---@param key integer
local function bubble(panel, event, key)
	local isEntrys = key ~= enums.KEY_ENTER and not (key >= enums.KEY_F1 and key <= enums.KEY_F12)
	while panel and send(panel, event, key) ~= true do
		if isEntrys and panelClasses.of(states[panel]).typeText then return end
		panel = states[panel].parent
	end
end

---@param key integer
function keyboard.press(key)
	---@api hook PANEL:OnKeyCodePressed client exact
	if key ~= enums.KEY_ESCAPE then bubble(keyboard.announceFocus(), "OnKeyCodePressed", key) end
end

---@param key integer
function keyboard.release(key)
	---@api hook PANEL:OnKeyCodeReleased client exact
	bubble(keyboard.announceFocus(), "OnKeyCodeReleased", key)
end

---What a key does when it goes down, and again while it repeats.
---@param key integer
function keyboard.typeKey(key)
	local panel = keyboard.announceFocus()
	if not panel then return end
	local state, isShifted = states[panel], keyboard.isShiftDown()
	local typeKey = panelClasses.of(state).typeKey
	if typeKey then
		local hasControl = keys.held[enums.KEY_LCONTROL] or keys.held[enums.KEY_RCONTROL] or false
		typeKey(panel, state, { key = key, isShifted = isShifted, hasControl = hasControl })
	elseif key == enums.KEY_TAB then
		focus.request(focus.neighbour(panel, isShifted and -1 or 1) or panel)
	end
	keyboard.announceFocus()
end

---The characters that keys produce.
---@param text string
function keyboard.typeText(text)
	local panel = keyboard.announceFocus()
	local typeText = panel and panelClasses.of(states[panel]).typeText
	if panel and typeText then typeText(panel, states[panel], text) end
end

---Returns whether the interface took the key. A release goes where its press went.
---@param key integer
---@param isDown boolean
---@return boolean
function keyboard.sendKey(key, isDown)
	keys.held[key] = isDown
	if isDown then
		local holder = keyboard.announceFocus()
		keys.taken[key] = holder ~= nil
		keyboard.press(key)
		if holder == focus.current() then keyboard.typeKey(key) end
	else
		keyboard.release(key)
	end
	return keys.taken[key] or false
end

return keyboard
