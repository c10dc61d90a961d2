-- An open file. One that is read holds its bytes; every write goes straight through to DATA.

local check = require("runtime.arguments").check
local metatables = require("engine.metatables")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local tables = require("runtime.tables")

---@class (partial) File
local File = {}

---@class OpenFile
---@field path? string Set if it is open for writing.
---@field source? string Set if it is in DATA and open for reading, since it may be written meanwhile.
---@field bytes string
---@field position integer

---@type table<File, OpenFile>
local files = tables.weak()

---@param state OpenFile
---@return File
function File.open(state)
	local handle = metatables.newObject("File")
	files[handle] = state
	return handle
end

---@param handle File
---@return OpenFile
local function stateOf(handle) return files[handle] or error("Tried to use a NULL File!", 3) end

---@param state OpenFile
---@return string
local function bytesOf(state)
	if state.source and native.file.Size(state.source) ~= #state.bytes then
		state.bytes = native.readFile(state.source) or state.bytes
	end
	return state.bytes
end

---@api shared exact
---@return integer
function File:Size()
	local state = stateOf(self)
	return state.path and native.file.Size(state.path) or #bytesOf(state)
end

---@api shared exact
---@return integer
function File:Tell() return stateOf(self).position end

---@api shared exact
---@param position integer
function File:Seek(position) stateOf(self).position = numbers.clamp(numbers.truncate(position), 0, File.Size(self)) end

---@api shared exact
---@param count integer
function File:Skip(count) File.Seek(self, stateOf(self).position + count) end

---@api shared exact
---@return boolean
function File:EndOfFile() return stateOf(self).position >= File.Size(self) end

---@api shared exact
---@param count? integer
---@return string?
function File:Read(count)
	local state = stateOf(self)
	local bytes = string.sub(bytesOf(state), state.position + 1, count and state.position + count)
	state.position = state.position + #bytes
	return bytes ~= "" and bytes or nil
end

---@api shared exact
---@return string?
function File:ReadLine()
	local state = stateOf(self)
	local ending = string.find(bytesOf(state), "\n", state.position + 1, true)
	return File.Read(self, ending and ending - state.position)
end

---@api shared exact
---@param bytes string
function File:Write(bytes)
	local state = stateOf(self)
	if not state.path then return end
	bytes = check(bytes, "string", 1, "Write")
	if File.EndOfFile(self) then
		native.writeData(state.path, bytes, true)
	else
		local old = native.readFile(state.path) or ""
		native.writeData(
			state.path,
			string.sub(old, 1, state.position) .. bytes .. string.sub(old, state.position + #bytes + 1),
			false
		)
	end
	state.position = state.position + #bytes
end

---@api shared exact
function File:Flush() stateOf(self) end

---@api shared approximate The handle still works afterwards.
function File:Close() stateOf(self) end

---@param handle File
---@param length integer
---@param isSigned boolean
---@return integer?
local function readInteger(handle, length, isSigned)
	local bytes, number = File.Read(handle, length), 0
	if not bytes or #bytes < length then return nil end
	for index = length, 1, -1 do
		number = number * 256 + string.byte(bytes, index)
	end
	local range = math.floor(256 ^ length)
	return isSigned and number >= range / 2 and number - range or number
end

---@param handle File
---@param length integer
---@param number integer
local function writeInteger(handle, length, number)
	for place = 0, length - 1 do
		File.Write(handle, string.char(math.floor(number / 256 ^ place) % 256))
	end
end

---@api shared exact
---@return integer?
function File:ReadByte() return readInteger(self, 1, false) end

---@api shared exact
---@param number integer
function File:WriteByte(number) writeInteger(self, 1, number) end

---@api shared exact
---@return integer?
function File:ReadShort() return readInteger(self, 2, true) end

---@api shared exact
---@param number integer
function File:WriteShort(number) writeInteger(self, 2, number) end

---@api shared exact
---@return integer?
function File:ReadUShort() return readInteger(self, 2, false) end

---@api shared exact
---@param number integer
function File:WriteUShort(number) writeInteger(self, 2, number) end

---@api shared exact
---@return integer?
function File:ReadLong() return readInteger(self, 4, true) end

---@api shared exact
---@param number integer
function File:WriteLong(number) writeInteger(self, 4, number) end

---@api shared exact
---@return integer?
function File:ReadULong() return readInteger(self, 4, false) end

---@api shared exact
---@param number integer
function File:WriteULong(number) writeInteger(self, 4, number) end

---@api shared exact
---@return number?
function File:ReadFloat() return native.floatFromBytes(File.Read(self, 4) or "") end

---@api shared exact
---@param number number
function File:WriteFloat(number) File.Write(self, native.floatBytes(number, false)) end

---@api shared unverified
---@return number?
function File:ReadDouble() return native.floatFromBytes(File.Read(self, 8) or "") end

---@api shared unverified
---@param number number
function File:WriteDouble(number) File.Write(self, native.floatBytes(number, true)) end

---@api shared unverified
---@return boolean
function File:ReadBool() return (readInteger(self, 1, false) or 0) ~= 0 end

---@api shared unverified
---@param value boolean
function File:WriteBool(value) writeInteger(self, 1, value and 1 or 0) end

return File
