-- The parts of `util` that turn values into text and back. Reading JSON is a binding.

local check = require("runtime.arguments").check
local order = require("runtime.order")
local typeName = require("runtime.arguments").typeName

local floor = math.floor

---@class (partial) UtilLibrary
local util = {}

local ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

---@param group string
---@return string
local function encodeGroup(group)
	local a, b, c = string.byte(group, 1, 3)
	local bits, digits = a * 65536 + (b or 0) * 256 + (c or 0), ""
	for place = 3, 3 - #group, -1 do
		local index = floor(bits / 64 ^ place) % 64 + 1
		digits = digits .. string.sub(ALPHABET, index, index)
	end
	return digits .. string.rep("=", 3 - #group)
end

---@api shared exact
---@param bytes string
---@param onOneLine? boolean
---@return string
function util.Base64Encode(bytes, onOneLine)
	local text = string.gsub(bytes, "..?.?", encodeGroup)
	if onOneLine then return text end
	return (string.gsub(string.gsub(text, string.rep(".", 76), "%0\n"), "\n$", ""))
end

---@param group string
---@return string
local function decodeGroup(group)
	local bits = 0
	for place = 1, 4 do
		bits = bits * 64 + (string.find(ALPHABET, string.sub(group, place, place), 1, true) or 1) - 1
	end
	return string.sub(string.char(floor(bits / 65536), floor(bits / 256) % 256, bits % 256), 1, #group - 1)
end

---@api shared exact
---@param text string
---@return string
function util.Base64Decode(text) return (string.gsub(string.gsub(text, "[^%w+/]", ""), "..?.?.?", decodeGroup)) end

local ESCAPES = { ['"'] = '\\"', ["\\"] = "\\\\", ["\n"] = "\\n", ["\r"] = "\\r", ["\t"] = "\\t" }

---@param character string
---@return string
local function escape(character) return ESCAPES[character] or string.format("\\u%04x", string.byte(character)) end

---@param text string
---@return string
local function quoted(text) return '"' .. string.gsub(text, '[%c"\\]', escape) .. '"' end

---@param source AnyTable
---@return boolean
local function isSequence(source)
	local count = 0
	for _ in next, source do
		count = count + 1
		if source[count] == nil then return false end
	end
	return true
end

---Returns nil for what JSON cannot hold, which is left out.
---@param value any
---@param indent string?
---@param open table<AnyTable, boolean?>
---@return string?
local function toJson(value, indent, open)
	local kind = typeName(value)
	if kind == "string" then return quoted(value) end
	if kind == "boolean" then return tostring(value) end
	if kind == "number" then
		if value ~= value or math.abs(value) == math.huge then return "null" end
		return tonumber(tostring(value)) == value and tostring(value) or string.format("%.17g", value)
	end
	if kind == "Vector" then return string.format('"[%.9g %.9g %.9g]"', value:Unpack()) end
	if kind == "Angle" then return string.format('"{%.9g %.9g %.9g}"', value:Unpack()) end
	if kind ~= "table" or open[value] then return nil end

	open[value] = true
	local isList, inner, members = isSequence(value), indent and indent .. "\t", {}
	for key, member in (isList and ipairs or order.pairs)(value) do
		local label = isList and "" or quoted(tostring(key)) .. (indent and ": " or ":")
		local encoded = toJson(member, inner, open)
		members[#members + 1] = encoded and (inner or "") .. label .. encoded
	end
	open[value] = nil
	local body = #members > 0 and table.concat(members, ",") .. (indent or "") or ""
	return isList and "[" .. body .. "]" or "{" .. body .. "}"
end

---@api shared exact
---@param source AnyTable
---@param pretty? boolean
---@return string?
function util.TableToJSON(source, pretty) return toJson(source, pretty and "\n" or nil, {}) end

-- A 64-bit id is too long for a double, so its first five digits are kept apart.
local STEAM_PREFIX, FIRST_ACCOUNT = "76561", 197960265728

---@api shared exact
---@param id string
---@return string
function util.SteamIDTo64(id)
	local parity, half = string.match(check(id, "string", 1, "SteamIDTo64"), "^STEAM_%d:([01]):(%d+)$")
	local low, high = tonumber(parity), tonumber(half)
	return low and high and string.format("%s%.0f", STEAM_PREFIX, FIRST_ACCOUNT + high * 2 + low) or "0"
end

---@api shared exact
---@param id string
---@return string
function util.SteamIDFrom64(id)
	local rest = string.match(check(id, "string", 1, "SteamIDFrom64"), "^" .. STEAM_PREFIX .. "(%d+)$")
	local account = math.max((tonumber(rest) or 0) - FIRST_ACCOUNT, 0)
	return string.format("STEAM_0:%d:%d", account % 2, floor(account / 2))
end

---@api client approximate Filters nothing.
---@param text string
---@return string
function util.FilterText(text) return text end

---@param key any
---@param value any
---@param indent string
---@param lines string[]
local function writeKeyValue(key, value, indent, lines)
	if type(value) ~= "table" then
		local text = type(value) == "boolean" and (value and "1" or "0") or tostring(value)
		lines[#lines + 1] = string.format('%s"%s"\t\t"%s"', indent, tostring(key), text)
		return
	end
	lines[#lines + 1] = string.format('%s"%s"\n%s{', indent, tostring(key), indent)
	for innerKey, inner in order.pairs(value) do
		writeKeyValue(innerKey, inner, indent .. "\t", lines)
	end
	lines[#lines + 1] = indent .. "}"
end

---@api shared exact
---@param source AnyTable
---@param rootKey? string
---@return string
function util.TableToKeyValues(source, rootKey)
	local lines = {}
	writeKeyValue(rootKey or "TableToKeyValues", check(source, "table", 1, "TableToKeyValues"), "", lines)
	return table.concat(lines, "\n") .. "\n"
end

return util
