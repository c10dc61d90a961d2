-- `file`: mounted content to read, and a DATA folder in memory to write.
local lib = ...

local native, read, exists, delete = lib.native, file.Read, file.Exists, file.Delete

local WRITABLE = {}
for ending in ("txt dat json xml csv dem vcd gma mdl phy vvd vtx ani vtf vmt png jpg jpeg mp3 wav ogg"):gmatch("%S+") do
	WRITABLE[ending] = true
end

local function write(path, bytes, append)
	return WRITABLE[tostring(path):lower():match("%.(%w+)$")] and native.writeData(path, bytes, append) or false
end

---@param path string
---@param bytes string
---@return boolean
function file.Write(path, bytes)
	return write(path, lib.check(bytes or "", "string", 2, "Write"), false)
end

---@param path string
---@param bytes string
---@return boolean
function file.Append(path, bytes)
	return write(path, lib.check(bytes or "", "string", 2, "Append"), true)
end

---@param from string
---@param to string
---@return boolean
function file.Rename(from, to)
	local bytes = read(from)
	return bytes ~= nil and not exists(to) and write(to, bytes, false) and delete(from)
end

---@param path string
---@param search? string
---@return integer
function file.Time(path, search)
	return exists(path, search) and lib.host.epoch or 0
end
lib.approximate("file.", "Time", "Every file dates from the start of the run.")
lib.approximate("file.", "Write Append CreateDir Delete Rename", "DATA starts empty, and is gone when the run ends.")

---@param path string
---@param search string
---@param callback function
---@return integer
function file.AsyncRead(path, search, callback)
	local bytes = read(path, search)
	timer.Simple(0, function() callback(path, search, bytes and 0 or -1, bytes) end)
	return 0
end

---@param pattern string
---@param search? string
---@param order? string
---@return string[]
---@return string[]
function file.Find(pattern, search, order)
	local folder, wildcard = lib.check(pattern, "string", 1, "Find"):lower():match("^(.-)([^/\\]*)$")
	local matcher = "^" .. wildcard:gsub("%*%.%*$", "*"):PatternSafe():gsub("%%%*", ".*"):gsub("%%%?", ".") .. "$"
	local files, folders = {}, {}
	for name, isFolder in pairs(native.listFolder(folder, search)) do
		if name:find(matcher) then table.insert(isFolder and folders or files, name) end
	end
	if order == "namedesc" then return table.Reverse(files), table.Reverse(folders) end
	return files, folders
end

local FILE = lib.defineClass(lib.metatables, "File")
local handles = setmetatable({}, { __mode = "k" })

---@param path string
---@param mode string
---@param search? string
---@return File?
function file.Open(path, mode, search)
	local writes = mode:sub(1, 1) ~= "r"
	if writes and not write(path, "", mode:sub(1, 1) == "a") then return nil end
	local bytes = read(path, not writes and search or nil)
	if not bytes then return nil end
	local handle = lib.newObject(FILE)
	handles[handle] = { path = writes and path, bytes = not writes and bytes, at = writes and #bytes or 0 }
	return handle
end

---@return integer
function FILE:Size()
	local open = handles[self]
	return open.bytes and #open.bytes or file.Size(open.path)
end

---@return integer
function FILE:Tell()
	return handles[self].at
end

---@param position integer
function FILE:Seek(position)
	handles[self].at = math.Clamp(position, 0, self:Size())
end

---@param count integer
function FILE:Skip(count)
	self:Seek(self:Tell() + count)
end

---@return boolean
function FILE:EndOfFile()
	return self:Tell() >= self:Size()
end

---@param count? integer
---@return string?
function FILE:Read(count)
	local open = handles[self]
	local bytes = (open.bytes or ""):sub(open.at + 1, count and open.at + count)
	open.at = open.at + #bytes
	return bytes ~= "" and bytes or nil
end

---@return string?
function FILE:ReadLine()
	local open = handles[self]
	local ending = (open.bytes or ""):find("\n", open.at + 1, true)
	return self:Read(ending and ending - open.at)
end

---@param bytes string
function FILE:Write(bytes)
	local open = handles[self]
	if not open.path then return end
	if self:EndOfFile() then
		write(open.path, bytes, true)
	else
		local old = read(open.path)
		write(open.path, old:sub(1, open.at) .. bytes .. old:sub(open.at + #bytes + 1), false)
	end
	open.at = open.at + #bytes
end

-- Every write goes straight through.
FILE.Flush, FILE.Close = function() end, function() end

for name, size in pairs({ Byte = 1, UShort = 2, ULong = 4, Short = -2, Long = -4 }) do
	local isSigned, length = size < 0, math.abs(size)
	FILE["Read" .. name] = function(self)
		local bytes, number = self:Read(length), 0
		if not bytes or #bytes < length then return nil end
		for index = length, 1, -1 do number = number * 256 + bytes:byte(index) end
		return isSigned and number >= 256 ^ length / 2 and number - 256 ^ length or number
	end
	FILE["Write" .. name] = function(self, number)
		for place = 0, length - 1 do self:Write(string.char(math.floor(number / 256 ^ place) % 256)) end
	end
end

for name, length in pairs({ Float = 4, Double = 8 }) do
	FILE["Read" .. name] = function(self) return native.floatFromBytes(self:Read(length) or "") end
	FILE["Write" .. name] = function(self, number) self:Write(native.floatBytes(number, length == 8)) end
end

---@return boolean
function FILE:ReadBool()
	return (self:ReadByte() or 0) ~= 0
end

---@param value boolean
function FILE:WriteBool(value)
	self:WriteByte(value and 1 or 0)
end
