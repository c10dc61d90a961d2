-- The bits of a message, in the Source engine's encodings: the lowest bit of each value comes first.

local native = require("runtime.native")
local numbers = require("engine.numbers")

local band, bor, lshift, rshift = bit.band, bit.bor, bit.lshift, bit.rshift

---@class BitStream
---@field bytes integer[]
---@field length integer In bits, as is the position.
---@field position integer
local BitStream = {}
BitStream.__index = BitStream

-- A coordinate is a sign, a whole part and a fraction. A component of a normal is a sign and a fraction.
local WHOLE_BITS, FRACTION_BITS, NORMAL_BITS = 14, 5, 11
local FRACTIONS, NORMAL_FRACTIONS = 2 ^ FRACTION_BITS, 2 ^ NORMAL_BITS - 1

---An empty stream to write, or another's bits to read from the start.
---@param written? BitStream
---@return BitStream
function BitStream.new(written)
	return setmetatable(
		{ bytes = written and written.bytes or {}, length = written and written.length or 0, position = 0 },
		BitStream
	)
end

---@param value number
---@param bits integer Up to 32.
function BitStream:writeInteger(value, bits)
	local bytes, rest = self.bytes, bit.tobit(numbers.truncate(value) % 2 ^ 32)
	while bits > 0 do
		local index, used = rshift(self.length, 3) + 1, band(self.length, 7)
		local taken = math.min(8 - used, bits)
		bytes[index] = bor(bytes[index] or 0, lshift(band(rest, lshift(1, taken) - 1), used))
		self.length, bits, rest = self.length + taken, bits - taken, rshift(rest, taken)
	end
end

---Past the end, everything reads as zero.
---@param bits integer
---@return integer
function BitStream:readUnsigned(bits)
	local value, done = 0, 0
	if self.position + bits > self.length then
		self.position = self.length
		return 0
	end
	while done < bits do
		local used = band(self.position, 7)
		local taken = math.min(8 - used, bits - done)
		local piece = band(rshift(self.bytes[rshift(self.position, 3) + 1] or 0, used), lshift(1, taken) - 1)
		value, done, self.position = bor(value, lshift(piece, done)), done + taken, self.position + taken
	end
	return value % 0x100000000
end

---@param bits integer
---@return number
function BitStream:readSigned(bits)
	local value, range = self:readUnsigned(bits), 2 ^ bits
	return value >= range / 2 and value - range or value
end

---@param isSet any
function BitStream:writeFlag(isSet) self:writeInteger(isSet and 1 or 0, 1) end

---@return boolean
function BitStream:readFlag() return self:readUnsigned(1) == 1 end

---@param bytes string
function BitStream:writeBytes(bytes)
	for index = 1, #bytes do
		self:writeInteger(string.byte(bytes, index), 8)
	end
end

---@param count integer
---@return string
function BitStream:readBytes(count)
	local characters = {}
	for index = 1, count do
		characters[index] = string.char(self:readUnsigned(8))
	end
	return table.concat(characters)
end

---A string ends at its first zero byte.
---@param text string
function BitStream:writeString(text) self:writeBytes(string.match(text, "^%Z*") .. "\0") end

---@return string
function BitStream:readString()
	local characters = {}
	repeat
		local byte = self:readUnsigned(8)
		characters[#characters + 1] = byte > 0 and string.char(byte) or nil
	until byte == 0
	return table.concat(characters)
end

---@param value number
---@param isDouble boolean
function BitStream:writeFloat(value, isDouble) self:writeBytes(native.floatBytes(value, isDouble)) end

---@param isDouble boolean
---@return number
function BitStream:readFloat(isDouble) return native.floatFromBytes(self:readBytes(isDouble and 8 or 4)) or 0 end

---@param value number
function BitStream:writeCoordinate(value)
	local whole, fraction = math.floor(math.abs(value)), math.floor(math.abs(value) * FRACTIONS) % FRACTIONS
	self:writeFlag(whole > 0)
	self:writeFlag(fraction > 0)
	self:writeFlag(value < 0)
	if whole > 0 then self:writeInteger(whole - 1, WHOLE_BITS) end
	if fraction > 0 then self:writeInteger(fraction, FRACTION_BITS) end
end

---@return number
function BitStream:readCoordinate()
	local hasWhole, hasFraction, isNegative = self:readFlag(), self:readFlag(), self:readFlag()
	local whole = hasWhole and self:readUnsigned(WHOLE_BITS) + 1 or 0
	local size = whole + (hasFraction and self:readUnsigned(FRACTION_BITS) / FRACTIONS or 0)
	return isNegative and -size or size
end

---Three coordinates, of which those near zero take one bit.
---@param triple Vector|Angle
function BitStream:writeTriple(triple)
	for axis = 1, 3 do
		self:writeFlag(math.abs(triple[axis]) >= 1 / FRACTIONS)
	end
	for axis = 1, 3 do
		if math.abs(triple[axis]) >= 1 / FRACTIONS then self:writeCoordinate(triple[axis]) end
	end
end

---@return number
---@return number
---@return number
function BitStream:readTriple()
	local hasX, hasY, hasZ = self:readFlag(), self:readFlag(), self:readFlag()
	return hasX and self:readCoordinate() or 0,
		hasY and self:readCoordinate() or 0,
		hasZ and self:readCoordinate() or 0
end

---Of z, only the sign is sent.
---@param normal Vector
function BitStream:writeNormal(normal)
	for axis = 1, 2 do
		self:writeFlag(math.abs(normal[axis]) >= 1 / NORMAL_FRACTIONS)
	end
	for axis = 1, 2 do
		local steps = math.floor(math.min(math.abs(normal[axis]), 1) * NORMAL_FRACTIONS)
		if steps > 0 then
			self:writeFlag(normal[axis] < 0)
			self:writeInteger(steps, NORMAL_BITS)
		end
	end
	self:writeFlag(normal.z < 0)
end

---@return Vector
function BitStream:readNormal()
	local normal = native.Vector()
	for axis, isSent in ipairs({ self:readFlag(), self:readFlag() }) do
		local sign = isSent and (self:readFlag() and -1 or 1)
		if sign then normal[axis] = sign * self:readUnsigned(NORMAL_BITS) / NORMAL_FRACTIONS end
	end
	normal.z = (self:readFlag() and -1 or 1) * math.sqrt(math.max(1 - normal:LengthSqr(), 0))
	return normal
end

return BitStream
