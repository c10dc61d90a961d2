-- `list` and `language`: tables that addons fill and read by name.
local lib = ...

local lists, phrases = lib.remember({}, 2), lib.remember({}, 1)

list, language = {}, {}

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

---@param key string
---@param text string
function language.Add(key, text)
	phrases[tostring(key):gsub("^#", ""):lower()] = text
end

local hasReadFiles = false

local function readPhraseFiles()
	local FOLDER = "resource/localization/en/"
	for _, name in ipairs(file.Find(FOLDER .. "*.properties", "GAME")) do
		for key, text in (file.Read(FOLDER .. name, "GAME") or ""):gmatch("([^#=%s]+)%s*=([^\r\n]*)") do
			text = text:gsub("\\u(%x%x%x%x)", function(digits) return utf8.char(tonumber(digits, 16)) end)
			phrases[key:lower()] = phrases[key:lower()] or text:gsub("\\(.)", function(c) return c == "n" and "\n" or c end)
		end
	end
end

---@param key string
---@return string
function language.GetPhrase(key)
	if not hasReadFiles then
		hasReadFiles = true
		readPhraseFiles()
	end
	return phrases[lib.check(key, "string", 1, "GetPhrase"):gsub("^#", ""):lower()] or key
end
lib.approximate("language.", "GetPhrase", "Knows added phrases and mounted English files, but few of the game's own.")
