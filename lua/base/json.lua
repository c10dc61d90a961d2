-- Writing JSON as the game does. Reading it is native.
local ESCAPES = { ['"'] = '\\"', ["\\"] = "\\\\", ["\n"] = "\\n", ["\r"] = "\\r", ["\t"] = "\\t" }

local function quoted(text)
	return '"'
		.. text:gsub('[%c"\\]', function(character) return ESCAPES[character] or ("\\u%04x"):format(character:byte()) end)
		.. '"'
end

---Returns nil for what JSON cannot hold, which is left out.
local function encode(value, indent, open)
	local kind = type(value)
	if kind == "string" then return quoted(value) end
	if kind == "boolean" then return tostring(value) end
	if kind == "number" then
		if value ~= value or math.abs(value) == math.huge then return "null" end
		return tonumber(tostring(value)) == value and tostring(value) or ("%.17g"):format(value)
	end
	if kind == "Vector" then return ('"[%.9g %.9g %.9g]"'):format(value:Unpack()) end
	if kind == "Angle" then return ('"{%.9g %.9g %.9g}"'):format(value:Unpack()) end
	if kind ~= "table" or open[value] then return nil end

	open[value] = true
	local isList, inner, members = table.IsSequential(value), indent and indent .. "\t", {}
	for key, member in (isList and ipairs or pairs)(value) do
		local label = isList and "" or quoted(tostring(key)) .. (indent and ": " or ":")
		local encoded = encode(member, inner, open)
		members[#members + 1] = encoded and (inner or "") .. label .. encoded
	end
	open[value] = nil
	local body = #members > 0 and table.concat(members, ",") .. (indent or "") or ""
	return isList and "[" .. body .. "]" or "{" .. body .. "}"
end

---@param tbl table
---@param pretty? boolean
---@return string?
function util.TableToJSON(tbl, pretty) return encode(tbl, pretty and "\n" or nil, {}) end
