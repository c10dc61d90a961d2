-- The few operations on tables that the engine needs. It cannot use the standard library's.

local tables = {}

---One level deep.
---@generic T
---@param source T
---@return T
function tables.copy(source)
	local copy = {}
	for key, value in next, source do
		copy[key] = value
	end
	return copy
end

---@generic T
---@param target T
---@param source AnyTable
---@return T
function tables.merge(target, source)
	for key, value in next, source do
		target[key] = value
	end
	return target
end

---@generic T
---@param list T[]
---@param more T[]
function tables.append(list, more)
	for _, value in ipairs(more) do
		list[#list + 1] = value
	end
end

---@param target AnyTable
function tables.clear(target)
	for key in next, target do
		target[key] = nil
	end
end

---The key under which a table holds a value.
---@param source AnyTable
---@param wanted any
---@return any
function tables.find(source, wanted)
	for key, value in next, source do
		if value == wanted then return key end
	end
end

---@param list any[]
---@param value any
function tables.remove(list, value)
	local index = tables.find(list, value)
	if index then table.remove(list, index) end
end

---@generic T
---@param list T[]
---@param keeps fun(value: T): any
---@return T[]
function tables.filter(list, keeps)
	local kept = {}
	for _, value in ipairs(list) do
		if keeps(value) then kept[#kept + 1] = value end
	end
	return kept
end

---A table with no strong hold on its keys, for state that belongs to an object.
---@return AnyTable
function tables.weak() return setmetatable({}, { __mode = "k" }) end

return tables
