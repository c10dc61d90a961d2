-- `RichText`: one text in one font, whose spans differ in colour, may fade, and may be clicked.

local characters = require("engine.panels.characters")
local enums = require("engine.enums")
local focus = require("engine.panels.focus")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local panelText = require("engine.panels.text")
local textBox = require("engine.panels.text_box")
local tree = require("engine.panels.tree")
local wrapping = require("engine.panels.wrapping")

local surface = native.surface

local richText = {}

local CLICK_ACTION = "TextClicked"

---@class SpanStyle
---@field color? RGBA
---@field signal? string What a click sends.

---@class Fade
---@field sustain number
---@field length number
---@field finish number

---It goes on to the next one's start. Spans are replaced and never changed, so that a checkpoint can keep them.
---@class Span
---@field first integer
---@field style SpanStyle
---@field fade? Fade

---@param state PanelState
---@return Span[]
local function spansOf(state)
	state.spans = state.spans or { { first = 0, style = {} } }
	return state.spans
end

---Drops the oldest text, half of the limit at a time, so that a full panel does not wrap anew for each line.
---@param state PanelState
local function keepWithinLimit(state)
	local box = textBox.of(state)
	if box.limit <= 0 or #state.text <= box.limit then return end
	local count = characters.count(state.text)
	if count <= box.limit then return end
	local dropped, spans, kept = characters.skip(state.text, count - math.ceil(box.limit / 2)), spansOf(state), {}
	for index, span in ipairs(spans) do
		local following = spans[index + 1]
		if not following or following.first > dropped then
			table.insert(kept, { first = math.max(span.first - dropped, 0), style = span.style, fade = span.fade })
		end
	end
	state.text, state.spans = string.sub(state.text, dropped + 1), kept
	box.anchor, box.caret = math.max(box.anchor - dropped, 0), math.max(box.caret - dropped, 0)
end

---@param state PanelState
---@param text string
function richText.append(state, text)
	if text == "" then return end
	local spans, style = spansOf(state), textBox.of(state).style
	local last = spans[#spans]
	if last.style ~= style or last.fade then table.insert(spans, { first = #state.text, style = style }) end
	state.text, state.needsLayout = state.text .. text, true
	keepWithinLimit(state)
end

---Fades the text that was appended since the last change of style.
---@param state PanelState
---@param sustain number
---@param length number
function richText.fade(state, sustain, length)
	local spans = spansOf(state)
	local last = spans[#spans]
	local fade = { sustain = sustain, length = length, finish = native.CurTime() + sustain }
	spans[#spans] = { first = last.first, style = last.style, fade = fade }
end

---@param state PanelState
---@param onlyExpired boolean
---@param sustain number? In place of each span's own.
function richText.restartFades(state, onlyExpired, sustain)
	local spans, now = spansOf(state), native.CurTime()
	for index, span in ipairs(spans) do
		local old = span.fade
		if old and not (onlyExpired and old.finish > now) then
			local fade = { sustain = old.sustain, length = old.length, finish = now + (sustain or old.sustain) }
			spans[index] = { first = span.first, style = span.style, fade = fade }
		end
	end
end

---@param state PanelState
---@param span Span
---@return RGBA
local function colorOf(state, span)
	local color, fade = span.style.color or state.foreground or panelText.DEFAULT_COLOR, span.fade
	if not fade or fade.length < 0 or textBox.of(state).holdsFades then return color end
	local left = fade.finish - native.CurTime()
	local strength = left > 0 and numbers.clamp(left / fade.length, 0, 1) or 0
	return { r = color.r, g = color.g, b = color.b, a = (color.a or 255) * strength }
end

---Calls `visit` for each span that has text on a line, with its share of it and where that lies.
---@param state PanelState
---@param view TextView
---@param line TextLine
---@param visit fun(span: Span, first: integer, last: integer, left: integer, right: integer)
local function eachPiece(state, view, line, visit)
	local spans, left = spansOf(state), view.left
	for index = textBox.indexAt(spans, line.first), #spans do
		local span, following = spans[index], spans[index + 1]
		if span.first >= line.last then return end
		local first, last =
			math.max(span.first, line.first), math.min(following and following.first or line.last, line.last)
		local right = left + wrapping.measure(string.sub(view.text, first + 1, last))
		visit(span, first, last, left, right)
		left = right
	end
end

---@param _ Panel
---@param state PanelState
local function draw(_, state)
	textBox.draw(state, nil, function(view, line, y)
		eachPiece(state, view, line, function(span, first, last, left, right)
			local color, linkFont = colorOf(state, span), span.style.signal and view.box.underlineFont
			if linkFont then surface.SetFont(linkFont) end
			surface.SetTextPos(left, y)
			textBox.drawPiece(view, first, last, color)
			if linkFont then
				surface.SetFont(state.font)
			elseif span.style.signal then
				surface.SetDrawColor(color)
				surface.DrawRect(left, y + view.pitch - 2, right - left, 1)
			end
		end)
	end)
end

---@param state PanelState
---@param x integer
---@param y integer
---@return string?
local function signalAt(state, x, y)
	local view, signal = textBox.view(state), nil
	local line = view.lines[textBox.rowAt(view, y)]
	if not line then return nil end
	eachPiece(state, view, line, function(span, _, _, left, right)
		if x >= left and x < right then signal = span.style.signal end
	end)
	return signal
end

---@param panel Panel
---@param state PanelState
---@param click Click
local function press(panel, state, click)
	local signal = signalAt(state, click.x, click.y)
	if not signal then return textBox.press(panel, state, click) end
	---@api hook PANEL:OnTextClicked client exact
	tree.send(panel, "OnTextClicked", signal)
	---@api hook PANEL:ActionSignal client approximate Only `TextClicked` is ever sent.
	tree.send(panel, "ActionSignal", CLICK_ACTION, signal)
end

---Text that has been selected takes the keyboard, so that it can be copied.
---@param panel Panel
---@param state PanelState
local function release(panel, state)
	local box = textBox.of(state)
	textBox.release(panel, state)
	if box.anchor ~= box.caret then focus.request(panel) end
end

---@param _ Panel
---@param state PanelState
---@param stroke Keystroke
local function typeKey(_, state, stroke)
	local view, key = textBox.view(state), stroke.key
	if stroke.hasControl and key == enums.KEY_C then
		textBox.copy(state)
	elseif stroke.hasControl and key == enums.KEY_A then
		textBox.select(state, 0, #state.text)
	elseif key == enums.KEY_PAGEUP or key == enums.KEY_PAGEDOWN then
		textBox.scrollTo(state, view.box.topLine + (key == enums.KEY_PAGEUP and -view.rows or view.rows))
	end
end

---@type PanelClass
richText.class = {
	isFilled = true,
	draw = draw,
	press = press,
	drag = textBox.drag,
	release = release,
	scroll = textBox.scroll,
	typeKey = typeKey,
}

return richText
