-- `file`: mounted content to read, and a DATA folder in memory to write.

local check = require("runtime.arguments").check
local File = require("engine.classes.File")
local host = require("runtime.host")
local native = require("runtime.native")
local order = require("runtime.order")
local timers = require("engine.timers")

---@class (partial) FileLibrary
local file = {}

local WRITABLE = " txt dat json xml csv dem vcd gma mdl phy vvd vtx ani vtf vmt png jpg jpeg mp3 wav ogg "

---@param path string
---@param bytes string
---@param append boolean
---@return boolean
local function write(path, bytes, append)
	local extension = string.match(string.lower(path), "%.(%w+)$")
	return extension ~= nil
		and string.find(WRITABLE, " " .. extension .. " ", 1, true) ~= nil
		and native.writeData(path, bytes, append)
end

---@api shared exact
---@param path string
---@param mode string
---@param search? string|boolean
---@return File?
function file.Open(path, mode, search)
	path, mode = check(path, "string", 1, "Open"), string.sub(check(mode, "string", 2, "Open"), 1, 1)
	if mode == "r" then
		local bytes = native.readFile(path, search)
		local source = string.upper(tostring(search or "DATA")) == "DATA" and path or nil
		return bytes and File.open({ source = source, bytes = bytes, position = 0 })
	end
	if write(path, "", mode == "a") then
		return File.open({ path = path, bytes = "", position = native.file.Size(path) })
	end
end

---@api shared approximate DATA starts empty, and is gone when the run ends.
---@param from string
---@param to string
---@return boolean
function file.Rename(from, to)
	local bytes = native.readFile(from)
	return bytes ~= nil
		and not native.file.Exists(to)
		and write(tostring(to), bytes, false)
		and native.file.Delete(from)
end

---@api shared approximate Every file dates from the start of the run.
---@param path string
---@param search? string
---@return number
function file.Time(path, search) return native.file.Exists(path, search) and host.epoch or 0 end

---@api shared unverified
---@param path string
---@param search string
---@param callback fun(path: string, search: string, status: integer, bytes?: string)
---@return integer
function file.AsyncRead(path, search, callback)
	local bytes = native.readFile(path, search)
	timers.add(nil, 0, 1, function() callback(path, search, bytes and 0 or -1, bytes) end)
	return 0
end

---A wildcard as a Lua pattern. `*.*` matches a name without a dot too.
---@param wildcard string
---@return string
local function toPattern(wildcard)
	local escaped = string.gsub(string.gsub(wildcard, "%*%.%*$", "*"), "[%^%$%(%)%%%.%[%]%+%-]", "%%%0")
	return "^" .. string.gsub(escaped, "[*?]", { ["*"] = ".*", ["?"] = "." }) .. "$"
end

---@api shared approximate Names come in lower case, and are sorted by name whatever order is asked for.
---@param pattern string
---@param search? string
---@param sorting? string
---@return string[]
---@return string[]
function file.Find(pattern, search, sorting)
	pattern = string.lower(check(pattern, "string", 1, "Find"))
	local folder = string.match(pattern, "^.*[/\\]") or ""
	local matcher, files, folders = toPattern(string.sub(pattern, #folder + 1)), {}, {}
	for name, isFolder in order.pairs(native.listFolder(folder, search)) do
		local found = isFolder and folders or files
		if string.find(name, matcher) then table.insert(found, sorting == "namedesc" and 1 or #found + 1, name) end
	end
	return files, folders
end

return file
