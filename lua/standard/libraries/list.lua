-- `list`: tables that addons fill and read by name.

---@class (partial) ListLibrary
local list = {}
_G.list = list

---@type table<string, AnyTable?>
local lists = {}

---@param name string
---@return AnyTable
local function listNamed(name)
	local entries = lists[name] or {}
	lists[name] = entries
	return entries
end

---@api shared exact
---@param name string
---@param dontCreate? boolean
---@return AnyTable?
function list.GetForEdit(name, dontCreate)
	if dontCreate then return lists[name] end
	return listNamed(name)
end

---@api shared exact
---@param name string
---@return AnyTable
function list.Get(name) return table.Copy(listNamed(name)) end

---@api shared exact
---@return string[]
function list.GetTable() return table.GetKeys(lists) end

---@api shared exact
---@param name string
---@param key any
---@param value any
function list.Set(name, key, value) listNamed(name)[key] = value end

---@api shared exact
---@param name string
---@param value any
---@return integer
function list.Add(name, value)
	table.insert(listNamed(name), value)
	return #lists[name]
end

---@api shared exact
---@param name string
---@param key any
---@return any
function list.GetEntry(name, key)
	local value = listNamed(name)[key]
	return type(value) == "table" and table.Copy(value) or value
end

---@api shared exact
---@param name string
---@param key any
function list.RemoveEntry(name, key) list.Set(name, key, nil) end

---@api shared exact
---@param name string
---@param key any
---@return boolean
function list.HasEntry(name, key) return (lists[name] or {})[key] ~= nil end

---@api shared exact
---@param name string
---@param value any
---@return boolean
function list.Contains(name, value) return table.HasValue(lists[name] or {}, value) end

return list, { [lists] = 2 }
