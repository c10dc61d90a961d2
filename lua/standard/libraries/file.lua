-- Reading and writing whole files.

local check = require("standard.arguments").check

---@class (partial) FileLibrary
local file = file

---@api shared exact
---@param path string
---@param search? string|boolean
---@return string?
function file.Read(path, search)
	local handle = file.Open(check(path, "string", 1, "Read"), "rb", search)
	return handle and (handle:Read() or "")
end

---@param path string
---@param mode string
---@param bytes string
---@return boolean
local function write(path, mode, bytes)
	local handle = file.Open(tostring(path), mode, "DATA")
	if handle then handle:Write(bytes) end
	return handle ~= nil
end

---@api shared approximate DATA starts empty, and is gone when the run ends.
---@param path string
---@param bytes? string
---@return boolean
function file.Write(path, bytes) return write(path, "wb", (check(bytes or "", "string", 2, "Write"))) end

---@api shared approximate DATA starts empty, and is gone when the run ends.
---@param path string
---@param bytes? string
---@return boolean
function file.Append(path, bytes) return write(path, "ab", (check(bytes or "", "string", 2, "Append"))) end

return file
