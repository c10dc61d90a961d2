-- LuaJIT hashes strings with a new random seed in every run, so `pairs` would draw a different picture each time.
-- Here keys come in a fixed order: numbers, strings, booleans, entities and panels, and then the rest.
local lib, client = ...

local rawnext, rawtype, rawget, sort, setmetatable = next, type, rawget, table.sort, setmetatable

---The order in which the library's objects were made.
lib.serials = setmetatable({}, { __mode = "k" })

local RANKS = { number = 1, string = 2, boolean = 3 }

local function precedes(a, b)
	local kind, other = rawtype(a), rawtype(b)
	if kind ~= other then return (RANKS[kind] or 4) < (RANKS[other] or 4) end
	if kind == "number" or kind == "string" then return a < b end
	if kind == "boolean" then return b and not a end
	return (lib.serials[a] or math.huge) < (lib.serials[b] or math.huge)
end

---The keys in order, or nil if LuaJIT's own order is the same in every run.
local function orderedKeys(tbl)
	local key = rawnext(tbl)
	while rawtype(key) == "number" do key = rawnext(tbl, key) end
	if key == nil then return nil end

	local keys, count, areStrings = {}, 0, true
	for each in rawnext, tbl do
		count = count + 1
		keys[count], areStrings = each, areStrings and rawtype(each) == "string"
	end
	if areStrings then sort(keys) else sort(keys, precedes) end
	return keys
end

---@param tbl table
---@return function
---@return table
---@return nil
function client.globals.pairs(tbl)
	local keys = orderedKeys(lib.check(tbl, "table", 1, "pairs"))
	if not keys then return rawnext, tbl, nil end
	local position = 0
	return function()
		for index = position + 1, #keys do
			local value = rawget(tbl, keys[index])
			if value ~= nil then
				position = index
				return keys[index], value
			end
		end
	end, tbl, nil
end

-- For each table that `next` is walking: the key after each key.
local successors = setmetatable({}, { __mode = "k" })

---@param tbl table
---@param key? any
---@return any
---@return any
function client.globals.next(tbl, key)
	lib.check(tbl, "table", 1, "next")
	if key == nil then
		successors[tbl] = nil
		local first = rawnext(tbl)
		if first == nil then return nil end
		for each in rawnext, tbl, first do
			if precedes(each, first) then first = each end
		end
		return first, rawget(tbl, first)
	end

	local after = successors[tbl]
	if not after or after[key] == nil then
		local keys = { rawget(tbl, key) == nil and key or nil }
		for each in rawnext, tbl do keys[#keys + 1] = each end
		sort(keys, precedes)
		after = {}
		for index = 1, #keys do after[keys[index]] = { keys[index + 1] } end
		successors[tbl] = after
	end
	repeat key = after[key][1] until key == nil or rawget(tbl, key) ~= nil
	if key == nil then
		successors[tbl] = nil
		return nil
	end
	return key, rawget(tbl, key)
end

---The library's own `next`, for tables whose order does not show.
lib.next = rawnext
