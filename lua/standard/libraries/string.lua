-- The game's additions to `string`.

local check = require("standard.arguments").check

local sub, find, gsub, match, format = string.sub, string.find, string.gsub, string.match, string.format
local floor = math.floor

---@class (partial) string
local string = string

-- The game lets a number index a string's characters.
getmetatable("").__index = function(text, key)
	local method = string[key]
	if method ~= nil then return method end
	if tonumber(key) then return sub(text, key, key) end
end

---@api shared exact
---@param separator string
---@param text string
---@param isPattern? boolean
---@return string[]
function string.Explode(separator, text, isPattern)
	if separator == "" then return string.ToTable(text) end
	local pieces, from = {}, 1
	while true do
		local first, last = find(text, separator, from, not isPattern)
		if not first or not last or last < first then break end
		pieces[#pieces + 1], from = sub(text, from, first - 1), last + 1
	end
	pieces[#pieces + 1] = sub(text, from)
	return pieces
end

---@api shared exact
---@param text string
---@param separator string
---@return string[]
function string.Split(text, separator) return string.Explode(separator, text) end

---@api shared exact
---@param separator string
---@param pieces string[]
---@return string
function string.Implode(separator, pieces) return table.concat(pieces, separator) end

---@api shared exact
---@param text any
---@return string[]
function string.ToTable(text)
	local characters = {}
	for character in tostring(text):gmatch(".") do
		characters[#characters + 1] = character
	end
	return characters
end

---@api shared exact
---@param text string
---@param old string
---@param new string
---@return string
function string.Replace(text, old, new) return table.concat(string.Explode(old, text), new) end

---@api shared exact
---@param text string
---@param count integer
---@return string
function string.Left(text, count) return sub(text, 1, count) end

---@api shared exact
---@param text string
---@param count integer
---@return string
function string.Right(text, count) return sub(text, -count) end

---@api shared exact
---@param text string
---@param index integer
---@return string
function string.GetChar(text, index) return sub(text, index, index) end

---@api shared exact
---@param text string
---@param index integer
---@param character string
---@return string
function string.SetChar(text, index, character) return sub(text, 1, index - 1) .. character .. sub(text, index + 1) end

---@api shared exact
---@param text string
---@param start string
---@return boolean
function string.StartsWith(text, start) return sub(text, 1, string.len(start)) == start end
---@api shared exact
string.StartWith = string.StartsWith

---@api shared exact
---@param text string
---@param ending string
---@return boolean
function string.EndsWith(text, ending) return ending == "" or sub(text, -string.len(ending)) == ending end

---@api shared exact
---@param text string
---@return string
function string.PatternSafe(text) return (gsub(gsub(text, "[%^%$%(%)%%%.%[%]%*%+%-%?]", "%%%0"), "%z", "%%z")) end

local JAVASCRIPT_ESCAPES =
	{ ["\0"] = "x00", ["\b"] = "b", ["\t"] = "t", ["\n"] = "n", ["\v"] = "v", ["\f"] = "f", ["\r"] = "r" }

---@api shared exact
---@param text string
---@return string
function string.JavascriptSafe(text)
	text = gsub(
		text,
		"[%z\b\t\n\v\f\r\\\"'`${}]",
		function(character) return "\\" .. (JAVASCRIPT_ESCAPES[character] or character) end
	)
	return (gsub(text, "\226\128[\168\169]", "\\%0"))
end

---@param character? string
---@return string
local function trimmed(character) return character and string.PatternSafe(character) or "%s" end

---@api shared exact
---@param text string
---@param character? string
---@return string
function string.TrimLeft(text, character) return (gsub(text, "^" .. trimmed(character) .. "*", "")) end

---@api shared exact
---@param text string
---@param character? string
---@return string
function string.TrimRight(text, character)
	return string.TrimLeft(string.reverse(text), character and string.reverse(character)):reverse()
end

---@api shared exact
---@param text string
---@param character? string
---@return string
function string.Trim(text, character) return string.TrimRight(string.TrimLeft(text, character), character) end

---@api shared exact
---@param text string
---@param values table<string, string|number>
---@return string
function string.Interpolate(text, values) return (gsub(text, "{([_%a][_%w]*)}", values)) end

---@api shared exact
---@param path string
---@return string?
function string.GetExtensionFromFilename(path) return match(path, "%.([^%./\\]*)$") end

---@api shared exact
---@param path string
---@return string
function string.StripExtension(path) return (gsub(path, "%.[^%./\\]*$", "")) end

---@api shared exact
---@param path string
---@return string
function string.GetPathFromFilename(path) return match(path, "^.*[/\\]") or "" end

---@api shared exact
---@param path string
---@return string
function string.GetFileFromFilename(path) return sub(path, #string.GetPathFromFilename(path) + 1) end

---@api shared exact
---@param number number|string
---@param separator? string
---@return string
function string.Comma(number, separator)
	if type(number) == "number" then number = gsub(format("%f", number), "%.?0*$", "") end
	local sign, digits, rest = match(number, "^(%D*)(%d+)(.*)$")
	if not digits then return number end
	local lead = (#digits - 1) % 3 + 1
	local groups = gsub(sub(digits, lead + 1), "...", function(group) return (separator or ",") .. group end)
	return sign .. sub(digits, 1, lead) .. groups .. rest
end

---@api shared exact
---@param number integer
---@return string
function string.CardinalToOrdinal(number) return number .. STNDRD(number) end

---With a pattern, formats minutes, seconds and hundredths. Without, returns all the parts.
---@api shared exact
---@param seconds? number
---@param pattern? string
---@return string|{ h: integer, m: integer, s: integer, ms: number }
---@overload fun(seconds: number?, pattern: string): string
function string.FormattedTime(seconds, pattern)
	seconds = seconds or 0
	local minutes, whole, fraction = floor(seconds / 60 % 60), floor(seconds % 60), seconds - floor(seconds)
	if pattern then return format(pattern, minutes, whole, fraction * 100) end
	-- The game's `ms` is in hundredths, whatever its name and documentation say.
	return { h = floor(seconds / 3600), m = minutes, s = whole, ms = fraction * 100 }
end

---@api shared exact
---@param seconds number
---@return string
function string.ToMinutesSeconds(seconds) return string.FormattedTime(seconds, "%02i:%02i") end

---@api shared exact
---@param seconds number
---@return string
function string.ToMinutesSecondsMilliseconds(seconds) return string.FormattedTime(seconds, "%02i:%02i:%02i") end

local DURATIONS =
	{ { "year", 365 * 86400 }, { "week", 7 * 86400 }, { "day", 86400 }, { "hour", 3600 }, { "minute", 60 } }

---@api shared exact
---@param seconds? number
---@return string
function string.NiceTime(seconds)
	if seconds == nil then return "a few seconds" end
	local unit, length = "second", 1
	for _, duration in ipairs(DURATIONS) do
		if length == 1 and seconds >= duration[2] then
			unit, length = duration[1], duration[2]
		end
	end
	local count = floor(seconds / length)
	return count .. " " .. unit .. (count == 1 and "" or "s")
end

---@api shared exact
---@param bytes number
---@return string
function string.NiceSize(bytes)
	bytes = check(bytes, "number", 1, "NiceSize")
	if bytes <= 0 then return "0" end
	if bytes < 1000 then return bytes .. " Bytes" end
	local size, unit = bytes, ""
	for power, name in ipairs({ "KB", "MB", "GB" }) do
		if bytes >= 1000 ^ power then
			size, unit = bytes / 1000 ^ power, name
		end
	end
	return math.Round(size, 2) .. " " .. unit
end

---Breaks at underscores and before capitals and punctuation, and capitalises the first letter.
---@api shared exact
---@param text string
---@return string
function string.NiceName(text)
	local spaced = text:gsub("_", " "):gsub("(%l)([%u%p%d])", "%1 %2")
	return (gsub(spaced, "^%l", string.upper))
end

---@api shared exact
---@param color Color
---@return string
function string.FromColor(color) return format("%i %i %i %i", color.r, color.g, color.b, color.a) end

---@api shared exact
---@param text string
---@return Color
function string.ToColor(text)
	local r, g, b, a = match(text, "(%d+) (%d+) (%d+) ?(%d*)")
	return Color(r or 255, g or 255, b or 255, tonumber(a) or 255)
end

return string
