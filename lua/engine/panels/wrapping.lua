-- Measuring UTF-8 text in the current font, and breaking it into lines. A place in a text is an offset in bytes.

local characters = require("engine.panels.characters")
local surface = require("runtime.native").surface

local wrapping = {}

---From `first` up to `last`. It has the spaces at which it wraps, but not its line feed.
---@class TextLine
---@field first integer
---@field last integer

---@class WrappedText
---@field text string
---@field conditions string The room and the font for which the lines hold.
---@field lines TextLine[]

---`surface` would take a text that starts with `#` for the name of a phrase, so those signs go apart.
---@param text string
---@return integer count
---@return string rest
local function splitHashes(text)
	local rest = string.gsub(text, "^#+", "")
	return #text - #rest, rest
end

---The width of a text on one line.
---@param text string
---@return integer
function wrapping.measure(text)
	local hashes, rest = splitHashes((string.gsub(text, "\n", "")))
	return (hashes == 0 and 0 or hashes * surface.GetTextSize("#")) + surface.GetTextSize(rest)
end

---Draws a text at the text position just as it is, even if it starts with `#`.
---@param text string
function wrapping.draw(text)
	local hashes, rest = splitHashes(text)
	for _ = 1, hashes do
		surface.DrawText("#")
	end
	if rest ~= "" then surface.DrawText(rest) end
end

---Lines break after spaces, and within a word only if it is wider than the room.
---@param text string
---@param first integer
---@param room number
---@param lines TextLine[]
local function breakLines(text, first, room, lines)
	local at, used = first, 0
	---@param offset integer
	---@param width integer
	local function makeRoom(offset, width)
		if used + width <= room or offset == first then return end
		table.insert(lines, { first = first, last = offset })
		first, used = offset, 0
	end
	while at < #text do
		local word, spaces, feed = string.match(text, "^([^ \t\n]*)([ \t]*)(\n?)", at + 1)
		---@cast word string
		---@cast spaces string
		local width = wrapping.measure(word)
		makeRoom(at, width)
		if width <= room then
			at, used = at + #word, used + width
		else
			for character in string.gmatch(word, characters.PATTERN) do
				local advance = wrapping.measure(character)
				makeRoom(at, advance)
				at, used = at + #character, used + advance
			end
		end
		at, used = at + #spaces, used + wrapping.measure(spaces)
		if feed ~= "" then
			table.insert(lines, { first = first, last = at })
			at, first, used = at + 1, at + 1, 0
		end
	end
	table.insert(lines, { first = first, last = #text })
end

---A panel's text in lines, of which there is at least one. Of a text that has only grown, as a chat's does, the
---earlier paragraphs are not measured again.
---@param state PanelState
---@param room number
---@return TextLine[]
function wrapping.lines(state, room)
	local text, old = state.text, state.wrapped
	-- A font may be defined anew under its name.
	local conditions = table.concat({ room, state.font, surface.GetTextSize("Wi") }, " ")
	if old and old.conditions == conditions and old.text == text then return old.lines end
	local lines, first = {}, 0
	if old and old.conditions == conditions and string.sub(text, 1, #old.text) == old.text then
		first = #(string.match(old.text, "^.*\n") or "")
		for index, line in ipairs(old.lines) do
			if line.first >= first then break end
			lines[index] = line
		end
	end
	breakLines(text, first, room, lines)
	state.wrapped = { text = text, conditions = conditions, lines = lines }
	return lines
end

return wrapping
