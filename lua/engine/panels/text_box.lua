-- What `TextEntry` and `RichText` share: lines that scroll, and a selection that the mouse makes.

local characters = require("engine.panels.characters")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local tree = require("engine.panels.tree")
local wrapping = require("engine.panels.wrapping")

local surface = native.surface

local textBox = {}

---@class TextBox
---@field caret integer An offset in bytes.
---@field anchor integer The selection's other end.
---@field topLine integer How many lines are scrolled away.
---@field scrollX integer How many pixels of a single line are.
---@field follows? "caret"|"end" What is kept in sight.
---@field hasScrollbar boolean
---@field dragged? "text"|"scrollbar"
---@field limit integer The most characters, if it is positive.
---@field lineHeight? integer
---@field selectedColor? RGBA
---@field highlightColor? RGBA
---@field touched number When the caret last moved, which restarts its blinking.
---@field allowsNonAscii? boolean
---@field selectsOnFocus? boolean
---@field undo? { text: string, caret: integer }
---@field typedUpTo? integer Typing that goes on from here is undone together with what came before.
---@field style SpanStyle For the text that is appended next.
---@field underlineFont? string
---@field holdsFades? boolean

---How a box shows its text just now.
---@class TextView
---@field box TextBox
---@field text string
---@field lines TextLine[]
---@field left integer Where lines start.
---@field top integer Where the first line in sight is.
---@field pitch integer From one line to the next.
---@field rows integer How many lines fit.

local MARGIN_X, MARGIN_Y, SCROLLBAR_WIDTH, SHORTEST_GRIP, LINES_PER_STEP = 3, 1, 15, 10, 3

---@type RGBA
local HIGHLIGHT = { r = 70, g = 130, b = 220, a = 255 }

---@param state PanelState
---@return boolean
function textBox.isOne(state) return state.class == "TextEntry" or state.class == "RichText" end

---@param state PanelState
---@return TextBox
function textBox.of(state)
	if state.box then return state.box end
	local isRich = state.class == "RichText"
	state.box = {
		caret = 0,
		anchor = 0,
		topLine = 0,
		scrollX = 0,
		follows = isRich and "end" or nil,
		hasScrollbar = isRich,
		limit = isRich and 64000 or -1,
		touched = 0,
		style = {},
	}
	return state.box
end

---@param state PanelState
---@param text string
function textBox.setText(state, text)
	local box = textBox.of(state)
	state.text, state.spans = text, nil
	box.caret, box.anchor, box.scrollX, box.typedUpTo = 0, 0, 0, nil
	box.topLine, box.follows = 0, state.class == "RichText" and "end" or nil
end

---The selection's ends, in order.
---@param box TextBox
---@return integer
---@return integer
function textBox.selection(box) return math.min(box.anchor, box.caret), math.max(box.anchor, box.caret) end

---@param state PanelState
---@param anchor integer
---@param caret integer
function textBox.select(state, anchor, caret)
	local box = textBox.of(state)
	-- Only the two classes keep their offsets within their text.
	if not textBox.isOne(state) then return end
	box.anchor, box.caret, box.touched = anchor, caret, native.CurTime()
	if state.class == "TextEntry" then box.follows = "caret" end
end

---@param state PanelState
function textBox.copy(state)
	local first, last = textBox.selection(textBox.of(state))
	if first < last then tree.desktop.clipboard = string.sub(state.text, first + 1, last) end
end

---The last of a text's lines or spans that starts at or before an offset.
---@param parts { first: integer }[]
---@param offset integer
---@return integer
function textBox.indexAt(parts, offset)
	local low, high = 1, #parts
	while low < high do
		local middle = math.ceil((low + high) / 2)
		if assert(parts[middle]).first <= offset then
			low = middle
		else
			high = middle - 1
		end
	end
	return low
end

---The line that shows an offset. Where a line wraps, that is the later one.
---@param lines TextLine[]
---@param offset integer
---@return integer index
---@return TextLine
function textBox.lineAt(lines, offset)
	local index = textBox.indexAt(lines, offset)
	return index, assert(lines[index])
end

---How far from its line's start an offset is.
---@param text string
---@param line TextLine
---@param offset integer
---@return integer
function textBox.distanceTo(text, line, offset) return wrapping.measure(string.sub(text, line.first + 1, offset)) end

---@param state PanelState
---@return boolean
local function hasLines(state) return state.isMultiline or state.class == "RichText" end

---@param state PanelState
---@return boolean
local function showsScrollbar(state) return textBox.of(state).hasScrollbar and hasLines(state) end

---Also sets the font.
---@param state PanelState
---@return integer
function textBox.lineHeight(state)
	surface.SetFont(state.font)
	return textBox.of(state).lineHeight or select(2, surface.GetTextSize("W"))
end

---Lays the text out, and scrolls to what is to be in sight. Also sets the font.
---@param state PanelState
---@return TextView
function textBox.view(state)
	local box, text, height = textBox.of(state), state.text, textBox.lineHeight(state)
	local room = state.width - 2 * MARGIN_X - (showsScrollbar(state) and SCROLLBAR_WIDTH or 0)
	local pitch = math.max(height + (state.class == "RichText" and MARGIN_Y or 0), 1)
	local lines = hasLines(state) and wrapping.lines(state, room) or { { first = 0, last = #text } }
	local rows = math.max(math.floor((state.height - MARGIN_Y) / pitch), 1)

	if box.follows == "caret" then
		local index, line = textBox.lineAt(lines, box.caret)
		box.topLine = numbers.clamp(box.topLine, index - rows, index - 1)
		local x, overflow =
			textBox.distanceTo(text, line, box.caret), textBox.distanceTo(text, line, line.last) - room
		box.scrollX = hasLines(state) and 0
			or math.max(math.min(numbers.clamp(box.scrollX, x - room, x), overflow), 0)
	end
	box.topLine = numbers.clamp(box.follows == "end" and #lines or box.topLine, 0, math.max(#lines - rows, 0))
	local top = hasLines(state) and MARGIN_Y or math.floor((state.height - height) / 2)
	return {
		box = box,
		text = text,
		lines = lines,
		left = MARGIN_X - box.scrollX,
		top = top,
		pitch = pitch,
		rows = rows,
	}
end

---The last place for the caret on a line: before the space at which it wraps.
---@param view TextView
---@param index integer
---@return integer
function textBox.endOf(view, index)
	local line, following = assert(view.lines[index]), view.lines[index + 1]
	local wraps = following and following.first == line.last
	return wraps and characters.before(view.text, line.last) or line.last
end

---The gap between characters that is nearest to a distance along a line. Lines beyond the text give its ends.
---@param view TextView
---@param index integer
---@param distance number
---@return integer
function textBox.offsetIn(view, index, distance)
	local text, line = view.text, view.lines[index]
	if not line then return index < 1 and 0 or #text end
	local low, high = line.first, textBox.endOf(view, index)
	while characters.after(text, low) < high do
		local middle = math.max(characters.floor(text, math.floor((low + high) / 2)), characters.after(text, low))
		if textBox.distanceTo(text, line, middle) <= distance then
			low = middle
		else
			high = middle
		end
	end
	local halfway = (textBox.distanceTo(text, line, low) + textBox.distanceTo(text, line, high)) / 2
	return distance < halfway and low or high
end

---Which line is at a height in the panel. There may be none of that number.
---@param view TextView
---@param y number
---@return integer
function textBox.rowAt(view, y) return view.box.topLine + math.floor((y - view.top) / view.pitch) + 1 end

---@param state PanelState
---@param x number
---@param y number
---@return integer
local function offsetAt(state, x, y)
	local view = textBox.view(state)
	return textBox.offsetIn(view, hasLines(state) and textBox.rowAt(view, y) or 1, x - view.left)
end

---Rich text that is scrolled to its end stays there as it grows.
---@param state PanelState
---@param topLine number
function textBox.scrollTo(state, topLine)
	local view = textBox.view(state)
	local most = math.max(#view.lines - view.rows, 0)
	view.box.topLine = topLine == topLine and numbers.clamp(math.floor(topLine + 0.5), 0, most) or 0
	view.box.follows = state.class == "RichText" and view.box.topLine == most and "end" or nil
end

---@param state PanelState
---@param steps number
---@return boolean
function textBox.scroll(state, steps)
	local view = textBox.view(state)
	if #view.lines <= view.rows then return false end
	textBox.scrollTo(state, view.box.topLine - steps * LINES_PER_STEP)
	return true
end

---@param state PanelState
---@param view TextView
---@return integer
local function gripHeight(state, view)
	return math.min(math.max(math.floor(state.height * view.rows / #view.lines), SHORTEST_GRIP), state.height)
end

---@param _ Panel
---@param state PanelState
---@param x integer
---@param y integer
function textBox.drag(_, state, x, y)
	local box = textBox.of(state)
	if box.dragged == "text" then
		textBox.select(state, box.anchor, offsetAt(state, x, y))
	elseif box.dragged == "scrollbar" then
		local view = textBox.view(state)
		local grip = gripHeight(state, view)
		textBox.scrollTo(state, (y - grip / 2) / math.max(state.height - grip, 1) * (#view.lines - view.rows))
	end
end

---@param panel Panel
---@param state PanelState
---@param click Click
function textBox.press(panel, state, click)
	local box = textBox.of(state)
	tree.desktop.captor = panel
	if showsScrollbar(state) and click.x >= state.width - SCROLLBAR_WIDTH then
		box.dragged = "scrollbar"
		textBox.drag(panel, state, click.x, click.y)
	elseif click.isDouble then
		textBox.select(state, characters.wordAround(state.text, offsetAt(state, click.x, click.y)))
	else
		local offset = offsetAt(state, click.x, click.y)
		box.dragged = "text"
		textBox.select(state, click.isShifted and box.anchor or offset, offset)
	end
end

---@param panel Panel
---@param state PanelState
function textBox.release(panel, state)
	textBox.of(state).dragged = nil
	if tree.desktop.captor == panel then tree.desktop.captor = nil end
end

---@param state PanelState
---@param view TextView
local function drawScrollbar(state, view)
	local x, hidden = state.width - SCROLLBAR_WIDTH, #view.lines - view.rows
	surface.SetDrawColor(0, 0, 0, 70)
	surface.DrawRect(x, 0, SCROLLBAR_WIDTH, state.height)
	if hidden <= 0 then return end
	local grip = gripHeight(state, view)
	surface.SetDrawColor(200, 200, 200)
	surface.DrawRect(
		x + 2,
		math.floor((state.height - grip) * view.box.topLine / hidden),
		SCROLLBAR_WIDTH - 4,
		grip
	)
end

---Draws a part of a line in one colour, but for what is selected of it if that has a colour of its own.
---@param view TextView
---@param first integer
---@param last integer
---@param color RGBA
function textBox.drawPiece(view, first, last, color)
	local selected, from, to = view.box.selectedColor, textBox.selection(view.box)
	from, to =
		numbers.clamp(selected and from or last, first, last), numbers.clamp(selected and to or last, first, last)
	for index, piece in ipairs({ { first, from }, { from, to }, { to, last } }) do
		if piece[1] < piece[2] then
			local shade = index == 2 and selected or color
			surface.SetTextColor(shade.r, shade.g, shade.b, shade.a)
			wrapping.draw(string.sub(view.text, piece[1] + 1, piece[2]))
		end
	end
end

---Draws the selection and the scroll bar, and has `drawLine` draw each line in sight at the text position.
---@param state PanelState
---@param highlight RGBA?
---@param drawLine fun(view: TextView, line: TextLine, y: integer)
---@return TextView
function textBox.draw(state, highlight, drawLine)
	local view = textBox.view(state)
	local box = view.box
	local first, last = textBox.selection(box)
	for row = 0, math.min(view.rows, #view.lines - box.topLine - 1) do
		local line, y = assert(view.lines[box.topLine + row + 1]), view.top + row * view.pitch
		if math.max(first, line.first) < math.min(last, line.last) then
			local from = textBox.distanceTo(view.text, line, math.max(first, line.first))
			local to = textBox.distanceTo(view.text, line, math.min(last, line.last))
			surface.SetDrawColor(box.highlightColor or highlight or HIGHLIGHT)
			surface.DrawRect(view.left + from, y, to - from, view.pitch)
		end
		surface.SetTextPos(view.left, y)
		drawLine(view, line, y)
	end
	if showsScrollbar(state) then drawScrollbar(state, view) end
	return view
end

return textBox
