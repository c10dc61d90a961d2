-- `TextEntry`: what typing and the editing keys do.

local characters = require("engine.panels.characters")
local enums = require("engine.enums")
local focus = require("engine.panels.focus")
local native = require("runtime.native")
local panelText = require("engine.panels.text")
local textBox = require("engine.panels.text_box")
local tree = require("engine.panels.tree")

local surface, send = native.surface, tree.send

local textEntry = {}

local BLINK_SECONDS = 0.4

---@param state PanelState
function textEntry.saveUndo(state)
	local box = textBox.of(state)
	box.undo, box.typedUpTo = { text = state.text, caret = box.caret }, nil
end

---@param panel Panel
---@param state PanelState
---@param text string
---@param caret integer
local function change(panel, state, text, caret)
	state.text = text
	textBox.select(state, caret, caret)
	---@api hook PANEL:OnTextChanged client approximate Fired at once, where the game waits for the next frame.
	send(panel, "OnTextChanged")
end

---As in the game, there is one step to take back. Undoing again redoes it.
---@param panel Panel
---@param state PanelState
function textEntry.undo(panel, state)
	local earlier = textBox.of(state).undo
	if not earlier or not state.isEnabled then return end
	textEntry.saveUndo(state)
	change(panel, state, earlier.text, earlier.caret)
end

---Deletes the selection or, without one, from the caret to an offset.
---@param panel Panel
---@param state PanelState
---@param offset? integer
local function delete(panel, state, offset)
	local box = textBox.of(state)
	local first, last = textBox.selection(box)
	if offset and first == last then
		first, last = math.min(offset, box.caret), math.max(offset, box.caret)
	end
	if first == last or not state.isEnabled then return end
	textEntry.saveUndo(state)
	change(panel, state, string.sub(state.text, 1, first) .. string.sub(state.text, last + 1), first)
end

---@param panel Panel
---@param state PanelState
function textEntry.cut(panel, state)
	textBox.copy(state)
	delete(panel, state)
end

---@param panel Panel
---@param state PanelState
---@param character string
---@return boolean
local function accepts(panel, state, character)
	if character == "\n" then return state.isMultiline end
	local byte = string.byte(character)
	if byte < 32 or byte == 127 or byte > 127 and not textBox.of(state).allowsNonAscii then return false end
	---@api hook PANEL:AllowInput client exact
	return send(panel, "AllowInput", character) ~= true
end

---Puts what the entry accepts of a text in place of the selection.
---@param panel Panel
---@param state PanelState
---@param text string
local function insert(panel, state, text)
	if not state.isEnabled then return end
	local accepted = {}
	for character in string.gmatch(text, characters.PATTERN) do
		if accepts(panel, state, character) then table.insert(accepted, character) end
	end
	local box = textBox.of(state)
	local first, last = textBox.selection(box)
	local head, tail = string.sub(state.text, 1, first), string.sub(state.text, last + 1)
	local room = box.limit > 0 and box.limit - characters.count(head .. tail) or #accepted
	local added = table.concat(accepted, "", 1, math.min(#accepted, room))
	if added == "" then return end
	if box.typedUpTo ~= first or first ~= last then textEntry.saveUndo(state) end
	box.typedUpTo = first + #added
	change(panel, state, head .. added .. tail, first + #added)
end

---Where a key takes the caret, if it is one that moves it.
---@param state PanelState
---@param key integer
---@param hasControl boolean
---@return integer?
local function destination(state, key, hasControl)
	local view = textBox.view(state)
	local text, caret = view.text, view.box.caret
	local index, line = textBox.lineAt(view.lines, caret)
	if key == enums.KEY_LEFT then
		return (hasControl and characters.wordBefore or characters.before)(text, caret)
	end
	if key == enums.KEY_RIGHT then return (hasControl and characters.wordAfter or characters.after)(text, caret) end
	if key == enums.KEY_HOME then return hasControl and 0 or line.first end
	if key == enums.KEY_END then return hasControl and #text or textBox.endOf(view, index) end
	local rows = key == enums.KEY_UP and -1
		or key == enums.KEY_DOWN and 1
		or key == enums.KEY_PAGEUP and -view.rows
		or key == enums.KEY_PAGEDOWN and view.rows
	if not (rows and state.isMultiline) then return nil end
	return textBox.offsetIn(view, index + rows, textBox.distanceTo(text, line, caret))
end

---@param state PanelState
---@param stroke Keystroke
local function move(state, stroke)
	local box, caret = textBox.of(state), destination(state, stroke.key, stroke.hasControl)
	if not caret then return end
	local first, last = textBox.selection(box)
	if first < last and not stroke.isShifted then
		caret = stroke.key == enums.KEY_LEFT and first or stroke.key == enums.KEY_RIGHT and last or caret
	end
	textBox.select(state, stroke.isShifted and box.anchor or caret, caret)
end

---What a key does with Control.
---@type table<integer, fun(panel: Panel, state: PanelState)?>
local SHORTCUTS = {
	[enums.KEY_A] = function(_, state) textBox.select(state, 0, #state.text) end,
	[enums.KEY_C] = function(_, state) textBox.copy(state) end,
	[enums.KEY_V] = function(panel, state) insert(panel, state, tree.desktop.clipboard) end,
	[enums.KEY_X] = textEntry.cut,
	[enums.KEY_Z] = textEntry.undo,
}

---@param panel Panel
---@param state PanelState
---@param stroke Keystroke
local function typeKey(panel, state, stroke)
	local key = stroke.key == enums.KEY_PAD_ENTER and enums.KEY_ENTER or stroke.key
	---@api hook PANEL:OnKeyCodeTyped client exact
	if send(panel, "OnKeyCodeTyped", key) == true then return end
	local shortcut = stroke.hasControl and SHORTCUTS[key]
	if shortcut then
		shortcut(panel, state)
	elseif key == enums.KEY_BACKSPACE or key == enums.KEY_DELETE then
		local towards = key == enums.KEY_DELETE and enums.KEY_RIGHT or enums.KEY_LEFT
		delete(panel, state, destination(state, towards, stroke.hasControl))
	elseif key == enums.KEY_ENTER then
		insert(panel, state, "\n")
	elseif key == enums.KEY_TAB then
		local found = not panel.m_bDisableTabbing and focus.neighbour(panel, stroke.isShifted and -1 or 1)
		if not found then return end
		local other = tree.states[found]
		focus.request(found)
		textBox.select(other, #other.text, #other.text)
	else
		move(state, stroke)
	end
end

---@param panel Panel
---@param state PanelState
---@param isGained boolean
local function changeFocus(panel, state, isGained)
	local box = textBox.of(state)
	box.touched = native.CurTime()
	if not isGained then
		box.anchor = box.caret
	elseif box.selectsOnFocus then
		box.dragged = nil
		textBox.select(state, 0, #state.text)
	end
	---@api hook PANEL:OnGetFocus client unverified
	---@api hook PANEL:OnLoseFocus client exact
	send(panel, isGained and "OnGetFocus" or "OnLoseFocus")
end

---@param panel Panel
---@param state PanelState
---@param color RGBA
---@param highlight RGBA?
---@param caretColor RGBA?
function textEntry.drawText(panel, state, color, highlight, caretColor)
	local view = textBox.draw(
		state,
		highlight,
		function(shown, line) textBox.drawPiece(shown, line.first, line.last, color) end
	)
	local box = view.box
	if (native.CurTime() - box.touched) % (2 * BLINK_SECONDS) >= BLINK_SECONDS or focus.current() ~= panel then
		return
	end
	local index, line = textBox.lineAt(view.lines, box.caret)
	local x = view.left + textBox.distanceTo(view.text, line, box.caret)
	surface.SetDrawColor(caretColor or color)
	surface.DrawRect(math.min(x, state.width - 1), view.top + (index - box.topLine - 1) * view.pitch, 1, view.pitch)
end

---As in the game, the text belongs to the background, which `DTextEntry` turns off to draw both by itself.
---@param panel Panel
---@param state PanelState
local function draw(panel, state)
	if state.isFilled == false then return end
	if not state.background then
		surface.SetDrawColor(0, 0, 0, 128)
		surface.DrawRect(0, 0, state.width, state.height)
	end
	textEntry.drawText(panel, state, state.foreground or panelText.DEFAULT_COLOR)
end

---@param panel Panel
---@param state PanelState
---@param click Click
local function press(panel, state, click)
	if not state.isEnabled then return end
	focus.request(panel)
	textBox.press(panel, state, click)
end

---@type PanelClass
textEntry.class = {
	isFilled = true,
	cursor = "beam",
	draw = draw,
	press = press,
	drag = textBox.drag,
	release = textBox.release,
	scroll = textBox.scroll,
	typeKey = typeKey,
	typeText = insert,
	changeFocus = changeFocus,
}

return textEntry
