-- `umsg`: the old, short messages from the server to the client.

local bf_read = require("engine.classes.bf_read")
local BitStream = require("engine.BitStream")
local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")
local messages = require("engine.messages")
local realm = require("engine.realm")
local recipients = require("engine.players.recipients")

---@class (partial) UmsgLibrary
local umsg = {}

local LONGEST_BYTES = 255

local name, stream, isForHost = "", BitStream.new(), false

---@api server (client too) exact
---@param message string
---@param receivers? Recipients
function umsg.Start(message, receivers)
	name, stream = check(message, "string", 1, "Start"), BitStream.new()
	isForHost = realm.isServer and (receivers == nil or recipients.includeHost(receivers))
end

---@api server (client too) exact
function umsg.End()
	local sent, size, isSent = stream, math.ceil(stream.length / 8), isForHost
	stream, isForHost = BitStream.new(), false
	if size > LONGEST_BYTES then
		error(string.format("the user message '%s' has %d bytes, and %d fit", name, size, LONGEST_BYTES), 2)
	end
	if isSent then messages.to("client", bf_read).receive(name, sent) end
end

---@api server (client too) inert
function umsg.PoolString() end

---@api server (client too) exact
---@param value boolean
function umsg.Bool(value) stream:writeFlag(value) end

---@api server (client too) exact
---@param value integer|string
function umsg.Char(value)
	stream:writeInteger(
		type(value) == "string" and (string.byte(value) or 0) or check(value, "number", 1, "Char"),
		8
	)
end

---@api server (client too) exact
---@param value integer
function umsg.Short(value) stream:writeInteger(check(value, "number", 1, "Short"), 16) end

---@api server (client too) exact
---@param value integer
function umsg.Long(value) stream:writeInteger(check(value, "number", 1, "Long"), 32) end

---@api server (client too) exact
---@param value number
function umsg.Float(value) stream:writeFloat(check(value, "number", 1, "Float"), false) end

---@api server (client too) exact
---@param value string
function umsg.String(value) stream:writeString(check(value or "", "string", 1, "String")) end

---@api server (client too) exact
---@param entity? Entity
function umsg.Entity(entity)
	local state = handles.find(entity)
	stream:writeInteger(state and state.index or -1, 16)
end

---@api server (client too) exact
---@param value Vector
function umsg.Vector(value) stream:writeTriple(check(value, "Vector", 1, "Vector")) end

---@api server (client too) unverified
---@param value Vector
function umsg.VectorNormal(value) stream:writeNormal(check(value, "Vector", 1, "VectorNormal")) end

---@api server (client too) exact
---@param value Angle
function umsg.Angle(value) stream:writeTriple(check(value, "Angle", 1, "Angle")) end

return umsg
