-- `net`: messages between the two realms.

local BitStream = require("engine.BitStream")
local check = require("runtime.arguments").check
local events = require("engine.events")
local handles = require("engine.entities.handles")
local messages = require("engine.messages")
local native = require("runtime.native")
local network = require("engine.world.network")
local numbers = require("engine.numbers")
local realm = require("engine.realm")
local realms = require("runtime.realms")
local recipients = require("engine.players.recipients")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector

---@class (partial) NetLibrary
local net = {}

local HEADER_BITS, LONGEST_BYTES = 16, 65533
-- The engine counts a byte of its own in front of the header.
local ENVELOPE_BITS = 8

---@type { name: string, stream: BitStream }?
local writing = nil
local NOTHING = BitStream.new()
local reading = NOTHING

---What is written outside a message is lost.
---@return BitStream
local function output() return writing and writing.stream or BitStream.new() end

---@api shared approximate A name that the server has not pooled is a warning, and its message is sent all the same.
---@param name string
---@return boolean
function net.Start(name)
	name = check(name, "string", 1, "Start")
	if realms.running.server and not network.findString(name) then
		local cause =
			"the game would refuse the net message '%s': the server has not called util.AddNetworkString for it"
		native.report(string.format(cause, name), "network")
	end
	writing = { name = name, stream = BitStream.new() }
	writing.stream:writeInteger(network.poolString(name), HEADER_BITS)
	return true
end

---@api shared exact
function net.Abort() writing = nil end

---Hands a message to this realm's scripts.
---@param stream BitStream
function net.receive(stream)
	local incoming = events.libraryFunction("net", "Incoming")
	reading = BitStream.new(stream)
	if incoming then
		events.protect(incoming, stream.length, realm.isServer and handles.entityOf(world.player) or nil)
	end
	reading = NOTHING
end

---Ends the message, and sends it if it has anywhere to go.
---@param isForOtherRealm boolean
local function send(isForOtherRealm)
	local message = writing
	writing = nil
	if not message then return end
	local size = math.ceil((message.stream.length - HEADER_BITS) / 8)
	if size > LONGEST_BYTES then
		local text = "Trying to send an overflowed net message! '%s' has %d bytes, and %d fit"
		error(string.format(text, message.name, size, LONGEST_BYTES), 3)
	end
	if isForOtherRealm then messages.to(messages.OTHER, net).receive(message.stream) end
end

---@api client exact
function net.SendToServer() send(true) end

---@api server (client too) exact
function net.Broadcast() send(realm.isServer) end
---@api server (client too) approximate Always reaches the player.
net.SendPAS = net.Broadcast
---@api server (client too) approximate Always reaches the player.
net.SendPVS = net.Broadcast

---@api server (client too) exact
---@param receivers Recipients
function net.Send(receivers) send(realm.isServer and recipients.includeHost(receivers)) end

---@api server (client too) exact
---@param omitted Recipients
function net.SendOmit(omitted) send(realm.isServer and not recipients.includeHost(omitted)) end

---@api shared exact
---@return integer?
---@return integer?
function net.BytesWritten()
	local bits = writing and writing.stream.length + ENVELOPE_BITS
	if bits then return math.ceil(bits / 8), bits end
end

---@api shared exact
---@return integer?
---@return integer?
function net.BytesLeft()
	local bits = reading.length - reading.position
	if reading ~= NOTHING then return math.ceil(bits / 8), bits end
end

---@api shared unverified
---@return integer
function net.ReadHeader() return reading:readUnsigned(HEADER_BITS) end

---@param bits number
---@return integer
local function width(bits) return math.floor(numbers.clamp(bits, 0, 32)) end

---@api shared exact
---@param value integer
---@param bits integer
function net.WriteUInt(value, bits)
	output():writeInteger(check(value, "number", 1, "WriteUInt"), width(check(bits, "number", 2, "WriteUInt")))
end

---@api shared exact
---@param value integer
---@param bits integer
function net.WriteInt(value, bits)
	output():writeInteger(check(value, "number", 1, "WriteInt"), width(check(bits, "number", 2, "WriteInt")))
end

---@api shared exact
---@param bits integer
---@return integer
function net.ReadUInt(bits) return reading:readUnsigned(width(check(bits, "number", 1, "ReadUInt"))) end

---@api shared exact
---@param bits integer
---@return number
function net.ReadInt(bits) return reading:readSigned(width(check(bits, "number", 1, "ReadInt"))) end

---@api shared exact
---@param value boolean|integer
function net.WriteBit(value) output():writeFlag(value and value ~= 0) end

---@api shared exact
---@return integer
function net.ReadBit() return reading:readUnsigned(1) end

---@api shared exact
---@param text string
function net.WriteString(text) output():writeString(check(text, "string", 1, "WriteString")) end

---@api shared exact
---@return string
function net.ReadString() return reading:readString() end

---@api shared exact
---@param bytes string
---@param length? integer
function net.WriteData(bytes, length)
	output():writeBytes(string.sub(check(bytes, "string", 1, "WriteData"), 1, length))
end

---@api shared exact
---@param length integer
---@return string
function net.ReadData(length)
	return reading:readBytes(math.floor(math.min(check(length, "number", 1, "ReadData"), LONGEST_BYTES)))
end

---@api shared exact
---@param digits string
function net.WriteUInt64(digits)
	local high, low = 0, 0
	for digit in string.gmatch(string.match(check(digits, "string", 1, "WriteUInt64"), "^%d*") or "", ".") do
		low = low * 10 + assert(tonumber(digit))
		high, low = (high * 10 + math.floor(low / 2 ^ 32)) % 2 ^ 32, low % 2 ^ 32
	end
	output():writeInteger(low, 32)
	output():writeInteger(high, 32)
end

---@api shared exact
---@return string
function net.ReadUInt64()
	local low, high, digits = reading:readUnsigned(32), reading:readUnsigned(32), ""
	repeat
		local carried = high % 10 * 2 ^ 32 + low
		high, low, digits = math.floor(high / 10), math.floor(carried / 10), carried % 10 .. digits
	until high == 0 and low == 0
	return digits
end

---@api shared exact
---@param value number
function net.WriteFloat(value) output():writeFloat(check(value, "number", 1, "WriteFloat"), false) end

---@api shared exact
---@return number
function net.ReadFloat() return reading:readFloat(false) end

---@api shared exact
---@param value number
function net.WriteDouble(value) output():writeFloat(check(value, "number", 1, "WriteDouble"), true) end

---@api shared exact
---@return number
function net.ReadDouble() return reading:readFloat(true) end

---@api shared exact
---@param value Vector
function net.WriteVector(value) output():writeTriple(check(value, "Vector", 1, "WriteVector")) end

---@api shared exact
---@return Vector
function net.ReadVector() return Vector(reading:readTriple()) end

---@api shared exact
---@param value Vector
function net.WriteNormal(value) output():writeNormal(check(value, "Vector", 1, "WriteNormal")) end

---@api shared exact
---@return Vector
function net.ReadNormal() return reading:readNormal() end

---@api shared exact
---@param value Angle
function net.WriteAngle(value) output():writeTriple(check(value, "Angle", 1, "WriteAngle")) end

---@api shared exact
---@return Angle
function net.ReadAngle() return Angle(reading:readTriple()) end

---@api shared exact
---@param value VMatrix
function net.WriteMatrix(value)
	for _, cell in ipairs({ check(value, "VMatrix", 1, "WriteMatrix"):Unpack() }) do
		output():writeFloat(cell, false)
	end
end

---@api shared exact
---@return VMatrix
function net.ReadMatrix()
	local matrix, cells = native.Matrix(), {}
	for index = 1, 16 do
		cells[index] = reading:readFloat(false)
	end
	matrix:SetUnpacked(unpack(cells))
	return matrix
end

return net
