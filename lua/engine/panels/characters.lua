-- Stepping through UTF-8 text. The engine keeps offsets in bytes, and scripts count characters.

local characters = {}

---Matches one character. A stray byte counts as one, or goes with the one before it.
characters.PATTERN = ".[\128-\191]*"

---@param text string
---@param offset integer
---@return boolean
local function isInsideCharacter(text, offset) return string.find(text, "^[\128-\191]", offset + 1) ~= nil end

---The start of the character that an offset is in.
---@param text string
---@param offset integer
---@return integer
function characters.floor(text, offset)
	while offset > 0 and isInsideCharacter(text, offset) do
		offset = offset - 1
	end
	return offset
end

---@param text string
---@param offset integer
---@return integer
function characters.before(text, offset) return characters.floor(text, math.max(offset - 1, 0)) end

---@param text string
---@param offset integer
---@return integer
function characters.after(text, offset) return offset + #(string.match(text, characters.PATTERN, offset + 1) or "") end

---How many characters there are before an offset, or in all.
---@param text string
---@param offset? integer
---@return integer
function characters.count(text, offset)
	return (select(2, string.gsub(string.sub(text, 1, offset), characters.PATTERN, "")))
end

---The offset after a number of characters, or the text's end.
---@param text string
---@param count number
---@return integer
function characters.skip(text, count)
	local offset = 0
	while count >= 1 and offset < #text do
		offset, count = characters.after(text, offset), count - 1
	end
	return offset
end

---@param text string
---@param offset integer
---@return boolean
local function isSpaceAt(text, offset) return string.find(text, "^[ \t\r\n]", offset + 1) ~= nil end

---Goes back over spaces, or over all else.
---@param text string
---@param offset integer
---@param overSpaces boolean
---@return integer
local function rewind(text, offset, overSpaces)
	while offset > 0 and isSpaceAt(text, offset - 1) == overSpaces do
		offset = offset - 1
	end
	return offset
end

---The start of the word before an offset.
---@param text string
---@param offset integer
---@return integer
function characters.wordBefore(text, offset) return rewind(text, rewind(text, offset, true), false) end

---The start of the next word.
---@param text string
---@param offset integer
---@return integer
function characters.wordAfter(text, offset)
	return offset + #string.match(text, "^[^ \t\r\n]*[ \t\r\n]*", offset + 1)
end

---The ends of the word at an offset.
---@param text string
---@param offset integer
---@return integer
---@return integer
function characters.wordAround(text, offset)
	return rewind(text, offset, false), offset + #string.match(text, "^[^ \t\r\n]*", offset + 1)
end

return characters
