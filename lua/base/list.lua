-- `list`: tables that addons fill and read by name.
local lib = ...

local lists = lib.remember({}, 2)

list = {}

---@param name string
---@param dontCreate? boolean
---@return table?
function list.GetForEdit(name, dontCreate)
	if not dontCreate then lists[name] = lists[name] or {} end
	return lists[name]
end

---@param name string
---@return table
function list.Get(name)
	return table.Copy(list.GetForEdit(name))
end

---@return string[]
function list.GetTable()
	return table.GetKeys(lists)
end

---@param name string
---@param key any
---@param value any
function list.Set(name, key, value)
	list.GetForEdit(name)[key] = value
end

---@param name string
---@param value any
---@return integer
function list.Add(name, value)
	table.insert(list.GetForEdit(name), value)
	return #lists[name]
end

---@param name string
---@param key any
---@return any
function list.GetEntry(name, key)
	local value = list.GetForEdit(name)[key]
	return type(value) == "table" and table.Copy(value) or value
end

---@param name string
---@param key any
function list.RemoveEntry(name, key)
	list.Set(name, key, nil)
end

---@param name string
---@param key any
---@return boolean
function list.HasEntry(name, key)
	return list.GetEntry(name, key) ~= nil
end

---@param name string
---@param value any
---@return boolean
function list.Contains(name, value)
	return table.HasValue(lists[name] or {}, value)
end
