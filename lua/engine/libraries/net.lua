-- `net`: messages between the two realms. A message keeps its values whole, and counts their bits.

local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")
local messages = require("engine.messages")
local native = require("runtime.native")
local network = require("engine.world.network")
local numbers = require("engine.numbers")
local realm = require("engine.realm")
local realms = require("runtime.realms")
local tables = require("runtime.tables")
local typeName = require("runtime.arguments").typeName
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector

---@class (partial) NetLibrary
local net = {}

---@type NetMessage?
local writing = nil

---@api shared approximate The name need not be pooled, and a message has no size limit.
---@param name string
---@return boolean
function net.Start(name)
	writing = { id = network.poolString(check(name, "string", 1, "Start")), values = {}, bits = 0 }
	return true
end

---@api shared exact
function net.Abort() writing = nil end

---Ends the message, and sends it if it has anywhere to go.
---@param other Realm|false|nil
local function sendTo(other)
	if writing and other then realms.twin(other, messages).postNet(writing) end
	writing = nil
end

---@param recipients Player|Player[]|CRecipientFilter
---@return boolean
local function includesPlayer(recipients)
	local listed = type(recipients) == "table" and recipients or { recipients }
	return tables.find(listed, handles.entityOf(world.player)) ~= nil or typeName(recipients) == "CRecipientFilter"
end

---@api client approximate Dropped unless an entity has been spawned, which is what starts the server.
function net.SendToServer() sendTo(not realm.isServer and realms.running.server) end

---@api server (client too) exact
function net.Broadcast() sendTo(realm.isServer and realms.running.client) end
---@api server (client too) approximate Always reaches the player.
net.SendPAS = net.Broadcast
---@api server (client too) approximate Always reaches the player.
net.SendPVS = net.Broadcast

---@api server (client too) approximate A recipient filter always holds the player.
---@param recipients Player|Player[]|CRecipientFilter
function net.Send(recipients) sendTo(realm.isServer and includesPlayer(recipients) and realms.running.client) end

---@api server (client too) approximate A recipient filter always holds the player.
---@param omitted Player|Player[]
function net.SendOmit(omitted) sendTo(realm.isServer and not includesPlayer(omitted) and realms.running.client) end

---@api shared approximate The sizes of vectors and angles are estimates.
---@return integer?
---@return integer?
function net.BytesWritten()
	local bits = writing and writing.bits + messages.HEADER_BITS + 8
	if bits then return math.ceil(bits / 8), bits end
end

---@api shared approximate The sizes of vectors and angles are estimates.
---@return integer?
---@return integer?
function net.BytesLeft()
	local reader = messages.reader
	if reader then return math.ceil(reader.bitsLeft / 8), reader.bitsLeft end
end

---@api shared unverified
---@return integer
function net.ReadHeader() return messages.reader and messages.reader.message.id or 0 end

---@param kind string
---@param value any
---@param bits integer
local function write(kind, value, bits)
	if not writing then return end
	table.insert(writing.values, { kind = kind, value = handles.pack(value), bits = bits })
	writing.bits = writing.bits + bits
end

---Gives `default` if the message has ended, or holds something else next.
---@param kind string
---@param default any
---@return any
local function read(kind, default)
	local reader = messages.reader
	local item = reader and reader.message.values[reader.position]
	if not (reader and item) then return default end
	reader.position, reader.bitsLeft = reader.position + 1, reader.bitsLeft - item.bits
	return item.kind == kind and handles.unpack(item.value) or default
end

---@api shared exact
---@param value integer
---@param bits integer
function net.WriteUInt(value, bits)
	bits = check(bits, "number", 2, "WriteUInt")
	write("integer", numbers.truncate(check(value, "number", 1, "WriteUInt")) % 2 ^ bits, bits)
end
---@api shared exact
net.WriteInt = net.WriteUInt

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@param _? integer
---@return integer
function net.ReadUInt(_) return read("integer", 0) end

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@param bits integer
---@return integer
function net.ReadInt(bits)
	local value, range = read("integer", 0), 2 ^ check(bits, "number", 1, "ReadInt")
	return value >= range / 2 and value - range or value
end

---@api shared unverified
---@param value boolean|integer
function net.WriteBit(value) write("integer", value and value ~= 0 and 1 or 0, 1) end

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@return integer
function net.ReadBit() return read("integer", 0) end

---@api shared exact
---@param text string
function net.WriteString(text)
	text = string.gsub(check(text, "string", 1, "WriteString"), "%z.*", "")
	write("string", text, 8 * #text + 8)
end

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@return string
function net.ReadString() return read("string", "") end

---@api shared unverified
---@param bytes string
---@param length? integer
function net.WriteData(bytes, length)
	bytes = string.sub(check(bytes, "string", 1, "WriteData"), 1, length)
	write("string", bytes, 8 * #bytes)
end

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@return string
function net.ReadData() return read("string", "") end

---@api shared unverified
---@param value string
function net.WriteUInt64(value) write("UInt64", check(value, "string", 1, "WriteUInt64"), 64) end

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@return string
function net.ReadUInt64() return read("UInt64", "0") end

---@api shared approximate Loses no precision.
---@param value number
function net.WriteFloat(value) write("Float", check(value, "number", 1, "WriteFloat"), 32) end

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@return number
function net.ReadFloat() return read("Float", 0) end

---@api shared unverified
---@param value number
function net.WriteDouble(value) write("Double", check(value, "number", 1, "WriteDouble"), 64) end

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@return number
function net.ReadDouble() return read("Double", 0) end

---@api shared approximate Loses no precision.
---@param value Vector
function net.WriteVector(value) write("Vector", check(value, "Vector", 1, "WriteVector"), 69) end

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@return Vector
function net.ReadVector() return read("Vector", Vector()) end

---@api shared approximate Loses no precision.
---@param value Vector
function net.WriteNormal(value) write("Normal", check(value, "Vector", 1, "WriteNormal"), 27) end

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@return Vector
function net.ReadNormal() return read("Normal", Vector()) end

---@api shared approximate Loses no precision.
---@param value Angle
function net.WriteAngle(value) write("Angle", check(value, "Angle", 1, "WriteAngle"), 66) end

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@return Angle
function net.ReadAngle() return read("Angle", Angle()) end

---@api shared unverified
---@param value VMatrix
function net.WriteMatrix(value) write("Matrix", check(value, "VMatrix", 1, "WriteMatrix"), 512) end

---@api shared approximate Reads one whole value, which must have been written as the same kind.
---@return VMatrix
function net.ReadMatrix() return read("Matrix", native.Matrix()) end

return net
