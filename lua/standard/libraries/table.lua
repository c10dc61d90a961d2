-- The game's additions to `table`.

require("standard.classes.Color")

local sort = table.sort

---@class (partial) tablelib
local table = table

---@api shared exact
---@param tbl AnyTable
---@return integer
function table.Count(tbl)
	local count = 0
	for _ in pairs(tbl) do
		count = count + 1
	end
	return count
end

---@api shared exact
---@param tbl AnyTable
---@return boolean
function table.IsEmpty(tbl) return next(tbl) == nil end

---@api shared exact
---@param tbl AnyTable
---@return boolean
function table.IsSequential(tbl)
	for index = 1, table.Count(tbl) do
		if tbl[index] == nil then return false end
	end
	return true
end

---@api shared exact
---@param tbl AnyTable
function table.Empty(tbl)
	for key in pairs(tbl) do
		tbl[key] = nil
	end
end

---@api shared exact
---@param ... any
---@return AnyTable
---@return integer
function table.Pack(...) return { ... }, select("#", ...) end

---@param tbl AnyTable
---@param copies table<AnyTable, AnyTable?>
---@return AnyTable
local function copyDeeply(tbl, copies)
	local copy = {}
	copies[tbl] = copy
	for key, value in pairs(tbl) do
		copy[key] = type(value) == "table" and (copies[value] or copyDeeply(value, copies)) or value
	end
	local metatable = getmetatable(tbl)
	return type(metatable) == "table" and setmetatable(copy, metatable) or copy
end

---Copies the tables inside too, but not vectors and angles.
---@api shared exact
---@param tbl? AnyTable
---@return AnyTable?
---@overload fun(tbl: AnyTable): AnyTable
function table.Copy(tbl) return tbl ~= nil and copyDeeply(tbl, {}) or nil end

---@api shared exact
---@param destination AnyTable
---@param source AnyTable
---@param replaceTables? boolean
---@return AnyTable
function table.Merge(destination, source, replaceTables)
	for key, value in pairs(source) do
		if not replaceTables and type(value) == "table" and type(destination[key]) == "table" then
			table.Merge(destination[key], value)
		else
			destination[key] = value
		end
	end
	return destination
end

---@api shared exact
---@param source AnyTable
---@param destination AnyTable
function table.CopyFromTo(source, destination)
	table.Empty(destination)
	table.Merge(destination, source)
end

---@api shared exact
---@param target AnyTable
---@param base AnyTable
---@return AnyTable
function table.Inherit(target, base)
	for key, value in pairs(base) do
		if target[key] == nil then target[key] = value end
	end
	target.BaseClass = base
	return target
end

---@api shared exact
---@param target? AnyTable
---@param source? AnyTable
---@return AnyTable?
---@overload fun(target: AnyTable, source?: AnyTable): AnyTable
function table.Add(target, source)
	if type(source) ~= "table" or target == source then return target end
	target = type(target) == "table" and target or {}
	for _, value in pairs(source) do
		target[#target + 1] = value
	end
	return target
end

---@api shared exact
---@param tbl? AnyTable
---@param value any
---@return AnyTable
function table.ForceInsert(tbl, value)
	tbl = tbl or {}
	tbl[#tbl + 1] = value
	return tbl
end

---@api shared exact
---@param tbl AnyTable
---@param visit fun(key: any, value: any)
function table.ForEach(tbl, visit)
	for key, value in pairs(tbl) do
		visit(key, value)
	end
end

---@param tbl AnyTable
---@param pick fun(key: any, value: any): any
---@return any[]
local function collect(tbl, pick)
	local list = {}
	for key, value in pairs(tbl) do
		list[#list + 1] = pick(key, value)
	end
	return list
end

---@api shared exact
---@param tbl AnyTable
---@return any[]
function table.GetKeys(tbl)
	return collect(tbl, function(key) return key end)
end

---@api shared exact
---@param tbl AnyTable
---@param wanted any
---@return any[]
function table.KeysFromValue(tbl, wanted)
	return collect(tbl, function(key, value) return value == wanted and key or nil end)
end

---@api shared unverified
---@param tbl AnyTable
---@param member any
---@return any[]
function table.MemberValuesFromKey(tbl, member)
	return collect(tbl, function(_, value)
		if type(value) == "table" then return value[member] end
	end)
end

---@api shared exact
---@param tbl AnyTable
---@param saveKeys? boolean
---@return any[]
function table.ClearKeys(tbl, saveKeys)
	return collect(tbl, function(key, value)
		if saveKeys then value.__key = key end
		return value
	end)
end

---@api shared exact
---@param tbl AnyTable
---@param wanted any
---@return any
function table.KeyFromValue(tbl, wanted)
	for key, value in pairs(tbl) do
		if value == wanted then return key end
	end
end

---@api shared exact
---@param tbl AnyTable
---@param wanted any
---@return boolean
function table.HasValue(tbl, wanted)
	for _, value in pairs(tbl) do
		if value == wanted then return true end
	end
	return false
end

---@api shared exact
---@param tbl AnyTable
---@param value any
---@return any
function table.RemoveByValue(tbl, value)
	local key = table.KeyFromValue(tbl, value)
	if key == nil then return false end
	if type(key) == "number" then
		table.remove(tbl, math.floor(key))
	else
		tbl[key] = nil
	end
	return key
end

---@api shared exact
---@param tbl AnyTable
---@return AnyTable
function table.Flip(tbl)
	local flipped = {}
	for key, value in pairs(tbl) do
		flipped[value] = key
	end
	return flipped
end

---@api shared exact
---@param list any[]
---@return any[]
function table.Reverse(list)
	local reversed = {}
	for index = 1, #list do
		reversed[index] = list[#list + 1 - index]
	end
	return reversed
end

---@api shared exact
---@param tbl AnyTable
---@return AnyTable
function table.LowerKeyNames(tbl)
	local lowered = {}
	for key, value in pairs(tbl) do
		lowered[type(key) == "string" and key:lower() or key] = type(value) == "table"
				and table.LowerKeyNames(value)
			or value
	end
	return lowered
end

---@api shared exact
---@param tbl AnyTable
---@return any
---@return any
function table.Random(tbl)
	local keys = table.GetKeys(tbl)
	if #keys == 0 then return nil end
	local key = keys[math.random(#keys)]
	return tbl[key], key
end

---@api shared exact
---@param list any[]
function table.Shuffle(list)
	for index = #list, 2, -1 do
		local other = math.random(index)
		list[index], list[other] = list[other], list[index]
	end
end

---@api shared exact
---@param list any[]
function table.SortDesc(list)
	sort(list, function(a, b) return a > b end)
end

---The keys, in the order of what `rank` gives for each.
---@param tbl AnyTable
---@param rank fun(key: any): any
---@param descending? boolean
---@return any[]
local function keysBy(tbl, rank, descending)
	local keys = table.GetKeys(tbl)
	sort(keys, function(a, b)
		if descending then
			a, b = b, a
		end
		return rank(a) < rank(b)
	end)
	return keys
end

---The keys, in the order of their values. The game sorts downwards unless told otherwise.
---@api shared exact
---@param tbl AnyTable
---@param ascending? boolean
---@return any[]
function table.SortByKey(tbl, ascending)
	return keysBy(tbl, function(key) return tbl[key] end, not ascending)
end

---Text is compared without its case. An entry that lacks the member counts as the greatest.
---@api shared exact
---@param list any[]
---@param member any
---@param ascending? boolean
function table.SortByMember(list, member, ascending)
	---@param entry any
	---@return any
	local function rank(entry)
		local value = type(entry) == "table" and entry[member] or nil
		return type(value) == "string" and value:lower() or value
	end
	sort(list, function(a, b)
		a, b = rank(a), rank(b)
		if not ascending then
			a, b = b, a
		end
		return a ~= nil and (b == nil or a < b)
	end)
end

---@api shared exact
---@param tbl AnyTable
---@return any
function table.GetWinningKey(tbl)
	local best
	for _, key in ipairs(table.GetKeys(tbl)) do
		if best == nil or tbl[key] > tbl[best] then best = key end
	end
	return best
end

---@api shared exact
---@param tbl AnyTable
---@return any
function table.GetFirstKey(tbl) return (next(tbl)) end

---@api shared exact
---@param tbl AnyTable
---@return any
function table.GetFirstValue(tbl) return (select(2, next(tbl))) end

---@api shared exact
---@param tbl AnyTable
---@return any
function table.GetLastKey(tbl) return table.remove(table.GetKeys(tbl)) end

---@api shared exact
---@param tbl AnyTable
---@return any
function table.GetLastValue(tbl) return table.remove(table.ClearKeys(tbl)) end

---@param tbl AnyTable
---@param value any
---@param step integer
---@return any
local function neighbour(tbl, value, step)
	local values = table.ClearKeys(tbl)
	local index = table.KeyFromValue(values, value) or (step > 0 and 0 or 1)
	return values[(index + step - 1) % #values + 1]
end

---@api shared exact
---@param tbl AnyTable
---@param value any
---@return any
function table.FindNext(tbl, value) return neighbour(tbl, value, 1) end

---@api shared exact
---@param tbl AnyTable
---@param value any
---@return any
function table.FindPrev(tbl, value) return neighbour(tbl, value, -1) end

---@api shared exact
---@param list AnyTable[]
---@return AnyTable
function table.CollapseKeyValue(list)
	local collapsed = {}
	for _, pair in ipairs(list) do
		collapsed[pair.Key] = type(pair.Value) == "table" and table.CollapseKeyValue(pair.Value) or pair.Value
	end
	return collapsed
end

---@param tbl AnyTable
---@param convert fun(value: any): any
---@return AnyTable
local function convertAll(tbl, convert)
	local converted = {}
	for key, value in pairs(tbl) do
		converted[key] = convert(value)
	end
	return converted
end

---@class SanitisedType
---@field fields string[]
---@field default number A field with this value is left out.
---@field new function

---@type table<string, SanitisedType?>
local SANITISED_TYPES = {
	Vector = { fields = { "x", "y", "z" }, default = 0, new = Vector },
	Angle = { fields = { "p", "y", "r" }, default = 0, new = Angle },
	Color = { fields = { "r", "g", "b", "a" }, default = 255, new = Color },
}

---Turns vectors, angles, colours and booleans into plain tables, and all else into text.
---@api shared approximate A table that occurs twice is converted twice, so one that holds itself is an error.
---@param tbl AnyTable
---@return AnyTable
function table.Sanitise(tbl)
	return convertAll(tbl, function(value)
		local name = IsColor(value) and "Color" or type(value)
		if name == "table" then return table.Sanitise(value) end
		if name == "boolean" then return { __type = "Bool", tostring(value) } end
		local kind = SANITISED_TYPES[name]
		if not kind then return tostring(value) end
		---@type table<string, string|number>
		local plain = { __type = name }
		for _, field in ipairs(kind.fields) do
			if value[field] ~= kind.default or field == "x" then plain[field] = value[field] end
		end
		return plain
	end)
end

---@api shared exact
---@param tbl AnyTable
---@return AnyTable
function table.DeSanitise(tbl)
	return convertAll(tbl, function(value)
		if type(value) ~= "table" or IsColor(value) then return value end
		if value.__type == "Bool" then return value[1] == "true" end
		local kind = SANITISED_TYPES[value.__type]
		if not kind then return table.DeSanitise(value) end
		return kind.new(unpack(collect(kind.fields, function(_, field) return value[field] or kind.default end)))
	end)
end

---@param value any
---@param indent string?
---@param seen table<AnyTable, boolean?>
---@return string
local function describe(value, indent, seen)
	if type(value) == "string" then return '"' .. value .. '"' end
	if isvector(value) or isangle(value) then
		return type(value) .. "(" .. table.concat({ value[1], value[2], value[3] }, ",") .. ")"
	end
	if IsColor(value) then return "Color(" .. table.concat(value:ToTable(), ",") .. ")" end
	if type(value) ~= "table" or seen[value] then return tostring(value) end
	seen[value] = true
	local inner, isList = indent and indent .. "\t", table.IsSequential(value)
	local fields = collect(value, function(key, field)
		local label = string.format((isnumber(key) or isbool(key)) and "[%s]=" or "%s=", tostring(key))
		return (inner or "") .. (isList and "" or label) .. describe(field, inner, seen) .. ","
	end)
	return "{" .. table.concat(fields) .. (indent or "") .. "}"
end

---@api shared approximate On several lines, the indentation and the spacing differ.
---@param tbl AnyTable
---@param name? string
---@param onSeveralLines? boolean
---@return string
function table.ToString(tbl, name, onSeveralLines)
	return (name and name .. "=" or "") .. describe(tbl, onSeveralLines and "\n" or nil, {})
end

return { keysBy = keysBy }
