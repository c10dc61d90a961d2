-- A user message as the client reads it.

local BitStream = require("engine.BitStream")
local ents = require("engine.libraries.ents")
local events = require("engine.events")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local tables = require("runtime.tables")

local Angle, Vector = native.Angle, native.Vector

---@class (partial) bf_read
local bf_read = {}

---@type table<bf_read, BitStream?>
local streams = tables.weak()

---@param reader bf_read
---@return BitStream
local function streamOf(reader) return streams[reader] or error("Tried to use a NULL bf_read!", 3) end

---Hands a message to the client's scripts.
---@param name string
---@param stream BitStream
function bf_read.receive(name, stream)
	local reader, incoming =
		metatables.newObject("bf_read"), events.libraryFunction("usermessage", "IncomingMessage")
	streams[reader] = BitStream.new(stream)
	if incoming then incoming(name, reader) end
end

---@api client unverified
function bf_read:Reset() streamOf(self).position = 0 end

---@api client exact
---@return boolean
function bf_read:ReadBool() return streamOf(self):readFlag() end

---@api client exact
---@return number
function bf_read:ReadChar() return streamOf(self):readSigned(8) end

---@api client exact
---@return number
function bf_read:ReadShort() return streamOf(self):readSigned(16) end

---@api client exact
---@return number
function bf_read:ReadLong() return streamOf(self):readSigned(32) end

---@api client exact
---@return number
function bf_read:ReadFloat() return streamOf(self):readFloat(false) end

---@api client exact
---@return string
function bf_read:ReadString() return streamOf(self):readString() end

---@api client exact
---@return Entity
function bf_read:ReadEntity() return ents.GetByIndex(math.floor(streamOf(self):readSigned(16))) end

---@api client exact
---@return Vector
function bf_read:ReadVector() return Vector(streamOf(self):readTriple()) end

---@api client unverified
---@return Vector
function bf_read:ReadVectorNormal() return streamOf(self):readNormal() end

---@api client exact
---@return Angle
function bf_read:ReadAngle() return Angle(streamOf(self):readTriple()) end

return bf_read
