-- Lua 5.3's `utf8`, with the game's changes and additions.

local byte, char, sub, floor = string.byte, string.char, string.sub, math.floor

---@class (partial) Utf8Library
local utf8 = {}
---@diagnostic disable-next-line: access-invisible, assign-type-mismatch -- The checker takes it for Lua 5.3's.
_G.utf8 = utf8

---@api shared value
utf8.charpattern = "[%z\1-\127\194-\244][\128-\191]*"

local SMALLEST = { 0, 0x80, 0x800, 0x10000 }

---The code point that starts at a byte, and its length; nil and 1 if none does.
---@param text string
---@param at integer
---@return integer?
---@return integer
local function decode(text, at)
	local lead = byte(text, at)
	if lead < 0x80 then return lead, 1 end
	local length = lead >= 0xF8 and 0 or lead >= 0xF0 and 4 or lead >= 0xE0 and 3 or lead >= 0xC0 and 2 or 0
	local point = lead % 2 ^ (7 - length)
	for offset = 1, length - 1 do
		local tail = byte(text, at + offset)
		if not tail or floor(tail / 64) ~= 2 then return nil, 1 end
		point = point * 64 + tail % 64
	end
	if length > 0 and point >= SMALLEST[length] and point <= 0x10FFFF then return point, length end
	return nil, 1
end

---@param position integer
---@param length integer
---@return integer
local function absolute(position, length) return position < 0 and length + position + 1 or position end

---@api shared exact
---@param ... integer
---@return string
function utf8.char(...)
	local encoded = {}
	for index, point in ipairs({ ... }) do
		if point < 0 or point > 0x10FFFF then error("bad argument #" .. index .. " to char (out of range)", 2) end
		local tails = point < 0x80 and 0 or point < 0x800 and 1 or point < 0x10000 and 2 or 3
		encoded[#encoded + 1] = char((tails > 0 and 256 - 2 ^ (7 - tails) or 0) + floor(point / 64 ^ tails))
		for place = tails - 1, 0, -1 do
			encoded[#encoded + 1] = char(0x80 + floor(point / 64 ^ place) % 64)
		end
	end
	return table.concat(encoded)
end

---@api shared exact
---@param text string
---@return fun(): integer?, integer?
function utf8.codes(text)
	local at = 1
	return function()
		if at > #text then return nil end
		local point, length = decode(text, at)
		if not point then error("invalid UTF-8 code", 2) end
		at = at + length
		return at - length, point
	end
end

---@api shared exact
---@param text string
---@param first? integer
---@param last? integer
---@return integer
function utf8.codepoint(text, first, last)
	local at, points = absolute(first or 1, #text), {}
	for _ = 1, #text do
		if at > math.min(absolute(last or first or 1, #text), #text) then break end
		local point, length = decode(text, at)
		if not point then error("invalid UTF-8 code", 2) end
		points[#points + 1], at = point, at + length
	end
	return unpack(points)
end

---The count, or `false` and the place of the first invalid byte.
---@api shared exact
---@param text string
---@param first? integer
---@param last? integer
---@return integer|false
---@return integer?
function utf8.len(text, first, last)
	local at, count = math.max(absolute(first or 1, #text), 1), 0
	last = math.min(absolute(last or -1, #text), #text)
	while at <= last do
		local point, length = decode(text, at)
		if not point then return false, at end
		at, count = at + length, count + 1
	end
	return count
end

---@param text string
---@param at integer
---@return boolean
local function isTail(text, at) return floor((byte(text, at) or 0) / 64) == 2 end

---Unlike Lua 5.3's, it counts from the character after `start`: 1 is the second character, and -1 the last but one.
---@api shared exact
---@param text string
---@param count integer
---@param start? integer
---@return integer?
function utf8.offset(text, count, start)
	local at = absolute(start or (count >= 0 and 1 or -1), #text)
	while at > 1 and isTail(text, at) do
		at = at - 1
	end
	local step = count > 0 and 1 or -1
	for _ = 1, math.abs(count) do
		repeat
			at = at + step
		until at < 1 or not isTail(text, at)
		if at < 1 or at > #text then return nil end
	end
	return at
end

---@api shared exact
---@param text string
---@return string
function utf8.force(text)
	local pieces, at = {}, 1
	while at <= #text do
		local point, length = decode(text, at)
		pieces[#pieces + 1] = point and sub(text, at, at + length - 1) or "\239\191\189"
		at = at + length
	end
	return table.concat(pieces)
end

---@api shared exact
---@param text string
---@param first integer
---@param last? integer
---@return string
function utf8.sub(text, first, last)
	local count = utf8.len(text) or #text
	first, last = math.max(absolute(first, count), 1), math.min(absolute(last or -1, count), count)
	if first > last then return "" end
	return sub(text, utf8.offset(text, first - 1) or #text + 1, (utf8.offset(text, last) or #text + 1) - 1)
end

---@api shared exact
---@param text string
---@param index integer
---@return string
function utf8.GetChar(text, index) return utf8.sub(text, index, index) end

return utf8
