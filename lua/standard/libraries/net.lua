-- The game's additions to `net`: receivers, and the values that are written as several others.

local check = require("standard.arguments").check

---@class (partial) NetLibrary
local net = net

---@api shared value
TYPE_COLOR = 255

---@api shared value
---@type table<string, fun(bits: integer, sender?: Player)?>
net.Receivers = {}

local HEADER_BITS, ENTITY_BITS, PLAYER_BITS = 16, 13, 8

---@api shared exact
---@param name string
---@param callback? fun(bits: integer, sender?: Player)
function net.Receive(name, callback) net.Receivers[string.lower(check(name, "string", 1, "Receive"))] = callback end

---@api shared unverified
---@param bits integer
---@param sender? Player
function net.Incoming(bits, sender)
	local receiver = net.Receivers[string.lower(util.NetworkIDToString(net.ReadHeader()) or "")]
	if receiver then receiver(bits - HEADER_BITS, sender) end
end

---@api shared exact
---@param value boolean
function net.WriteBool(value) net.WriteBit(value) end

---@api shared exact
---@return boolean
function net.ReadBool() return net.ReadBit() == 1 end

---@param entity Entity?
---@param bits integer
local function writeIndex(entity, bits)
	net.WriteUInt(entity and IsValid(entity) and math.max(entity:EntIndex(), 0) or 0, bits)
end

---@api shared exact
---@param entity? Entity
function net.WriteEntity(entity) writeIndex(entity, ENTITY_BITS) end

---@api shared exact
---@return Entity
function net.ReadEntity() return Entity(net.ReadUInt(ENTITY_BITS)) end

---@api shared exact
---@param sent? Player
function net.WritePlayer(sent) writeIndex(sent, PLAYER_BITS) end

---@api shared exact
---@return Entity
function net.ReadPlayer()
	local index = net.ReadUInt(PLAYER_BITS)
	return index > 0 and Entity(index) or NULL
end

---@api shared exact
---@param color RGBA
---@param hasAlpha? boolean
function net.WriteColor(color, hasAlpha)
	for channel in string.gmatch(hasAlpha == false and "rgb" or "rgba", ".") do
		net.WriteUInt(color[channel], 8)
	end
end

---@api shared exact
---@param hasAlpha? boolean
---@return Color
function net.ReadColor(hasAlpha)
	local r, g, b = net.ReadUInt(8), net.ReadUInt(8), net.ReadUInt(8)
	return Color(r, g, b, hasAlpha == false and 255 or net.ReadUInt(8))
end

---What follows `Write` and `Read` in the names of the functions for each type.
---@type table<integer, string?>
local CODECS = {
	[TYPE_BOOL] = "Bool",
	[TYPE_NUMBER] = "Double",
	[TYPE_STRING] = "String",
	[TYPE_TABLE] = "Table",
	[TYPE_ENTITY] = "Entity",
	[TYPE_VECTOR] = "Vector",
	[TYPE_ANGLE] = "Angle",
	[TYPE_MATRIX] = "Matrix",
	[TYPE_COLOR] = "Color",
}

---@api shared exact
---@param value any
function net.WriteType(value)
	local id = IsColor(value) and TYPE_COLOR or TypeID(value)
	if value ~= nil and not CODECS[id] then error("a " .. type(value) .. " cannot be sent in a net message", 0) end
	net.WriteUInt(id, 8)
	if value ~= nil then net["Write" .. CODECS[id]](value) end
end

---@api shared exact
---@param id? integer
---@return any
function net.ReadType(id)
	local codec = CODECS[id or net.ReadUInt(8)]
	return codec and net["Read" .. codec]()
end

---@api shared exact
---@param source AnyTable
---@param isSequential? boolean
function net.WriteTable(source, isSequential)
	check(source, "table", 1, "WriteTable")
	if isSequential then net.WriteUInt(#source, 32) end
	for key, value in (isSequential and ipairs or pairs)(source) do
		if not isSequential then net.WriteType(key) end
		net.WriteType(value)
	end
	if not isSequential then net.WriteType(nil) end
end

---@api shared exact
---@param isSequential? boolean
---@return AnyTable
function net.ReadTable(isSequential)
	local read = {}
	if isSequential then
		for index = 1, net.ReadUInt(32) do
			read[index] = net.ReadType()
		end
	else
		for key in function() return net.ReadType() end do
			read[key] = net.ReadType()
		end
	end
	return read
end

return net, { [net.Receivers] = 1 }
