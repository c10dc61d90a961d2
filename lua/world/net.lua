-- `net`: messages between the two realms. They arrive when the other realm next thinks.
local lib, realm = ...

local globals, check = realm.globals, lib.check
local inbox, writing, reading = lib.remember({}, 1), nil, nil
local net = { Receivers = lib.remember({}, 1) }
globals.net = net

---Calls `body` when this realm next thinks, by which time it knows the entities that were spawned before.
---@param body function
---@param ... any
function realm.post(body, ...) inbox[#inbox + 1] = { n = select("#", ...) + 1, body, ... } end

function realm.readInbox()
	for _, call in ipairs(table.Add({}, inbox)) do
		table.remove(inbox, 1)
		realm.protect(unpack(call, 1, call.n))
	end
	reading = nil
end

---@param name string
---@param message table
function realm.receiveMessage(name, message)
	local receiver = net.Receivers[name:lower()]
	reading = { values = message.values, position = 1, bitsLeft = message.bits }
	if receiver then receiver(message.bits, realm.isServer and realm.localPlayer or nil) end
end

---@param name string
---@param callback? function
function net.Receive(name, callback) net.Receivers[check(name, "string", 1, "Receive"):lower()] = callback end

---@param name string
---@return boolean
function net.Start(name)
	writing = { name = check(name, "string", 1, "Start"), values = {}, bits = 0 }
	return true
end
lib.approximate("net.", "Start", "The name need not be pooled, and a message has no size limit.")

function net.Abort() writing = nil end

local function sendTo(other)
	if writing and other then other.post(other.receiveMessage, writing.name, writing) end
	writing = nil
end

local function includesPlayer(recipients)
	if istable(recipients) then return table.HasValue(recipients, realm.localPlayer) end
	return recipients == realm.localPlayer or type(recipients) == "CRecipientFilter"
end

function net.SendToServer() sendTo(not realm.isServer and lib.server) end
lib.approximate("net.", "SendToServer", "Dropped unless an entity has been spawned, which is what starts the server.")

function net.Broadcast() sendTo(realm.isServer and lib.client) end
net.SendPAS, net.SendPVS = net.Broadcast, net.Broadcast
lib.approximate("net.", "SendPAS SendPVS", "Always reaches the player.")

---@param recipients Player|Player[]|CRecipientFilter
function net.Send(recipients) sendTo(realm.isServer and includesPlayer(recipients) and lib.client) end

---@param omitted Player|Player[]
function net.SendOmit(omitted) sendTo(realm.isServer and not includesPlayer(omitted) and lib.client) end
lib.approximate("net.", "Send SendOmit", "A recipient filter always holds the player.")

---@return integer?
---@return integer?
function net.BytesWritten()
	local HEADER_BITS = 24
	if writing then return math.ceil((writing.bits + HEADER_BITS) / 8), writing.bits + HEADER_BITS end
end

---@return integer?
---@return integer?
function net.BytesLeft()
	if reading then return math.ceil(reading.bitsLeft / 8), reading.bitsLeft end
end

local function write(kind, value, bits)
	if not writing then return end
	writing.values[#writing.values + 1] = { kind = kind, value = value, bits = bits }
	writing.bits = writing.bits + bits
end

local function read(kind, default)
	local item = reading and reading.values[reading.position]
	if not item then return default end
	reading.position, reading.bitsLeft = reading.position + 1, reading.bitsLeft - item.bits
	if item.kind ~= kind then return default end
	return item.value
end

---@param value integer
---@param bits integer
function net.WriteUInt(value, bits)
	bits = check(bits, "number", 2, "WriteUInt")
	write("integer", math.modf(check(value, "number", 1, "WriteUInt")) % 2 ^ bits, bits)
end
net.WriteInt = net.WriteUInt

---@return integer
function net.ReadUInt() return read("integer", 0) end
net.ReadBit = net.ReadUInt

---@param bits integer
---@return integer
function net.ReadInt(bits)
	local value, range = read("integer", 0), 2 ^ check(bits, "number", 1, "ReadInt")
	return value >= range / 2 and value - range or value
end

---@param value boolean
function net.WriteBool(value) write("integer", value and value ~= 0 and 1 or 0, 1) end
net.WriteBit = net.WriteBool

---@return boolean
function net.ReadBool() return read("integer", 0) == 1 end

---@param text string
function net.WriteString(text)
	text = check(text, "string", 1, "WriteString"):match("^%Z*")
	write("string", text, 8 * #text + 8)
end

---@param bytes string
---@param length? integer
function net.WriteData(bytes, length)
	bytes = check(bytes, "string", 1, "WriteData"):sub(1, length)
	write("string", bytes, 8 * #bytes)
end

---@return string
function net.ReadString() return read("string", "") end
net.ReadData = net.ReadString

---@param value string|number
function net.WriteUInt64(value) write("UInt64", check(value, "string", 1, "WriteUInt64"), 64) end

---@return string
function net.ReadUInt64() return read("UInt64", "0") end

---A copy that shares nothing with the sender, and its rough size in bits.
local function freeze(value)
	if IsColor(value) then return { color = { value:Unpack() } }, 40 end
	if type(value) == "VMatrix" then return { plain = Matrix(value) }, 520 end
	if isfunction(value) then error("a function cannot be sent in a net message", 0) end
	if not istable(value) then return { plain = realm.pack(value) }, isstring(value) and 8 * #value + 16 or 72 end
	local fields, bits = {}, 16
	for key, member in pairs(value) do
		local frozenKey, keyBits = freeze(key)
		local frozenMember, memberBits = freeze(member)
		fields[#fields + 1], bits = { frozenKey, frozenMember }, bits + keyBits + memberBits
	end
	return { fields = fields }, bits
end

local function thaw(frozen)
	if frozen.color then return Color(unpack(frozen.color)) end
	if not frozen.fields then return realm.unpack(frozen.plain) end
	local tbl = {}
	for _, field in ipairs(frozen.fields) do
		tbl[thaw(field[1])] = thaw(field[2])
	end
	return tbl
end

-- Each kind's size in bits, and what a read gives when the message holds something else.
local KINDS = {
	Float = { 32, 0 },
	Double = { 64, 0 },
	Vector = { 69, Vector() },
	Normal = { 27, Vector() },
	Angle = { 66, Angle() },
	Matrix = { 512, Matrix() },
	Entity = { 13, NULL },
	Player = { 8, NULL },
	Table = { false, {} },
	Type = { false },
}
for kind, traits in pairs(KINDS) do
	local bits, default = traits[1], traits[2]
	local wanted = default ~= nil and type(default)
	net["Write" .. kind] = function(value)
		if wanted == "Entity" then
			value = IsValid(value) and value or NULL
		elseif wanted then
			value = check(value, wanted, 1, "Write" .. kind)
		end
		local frozen, size = freeze(value)
		write(kind, frozen, bits or size)
	end
	net["Read" .. kind] = function() return thaw(read(kind) or freeze(default)) end
end

---@param color Color
---@param hasAlpha? boolean
function net.WriteColor(color, hasAlpha)
	for channel in (hasAlpha == false and "rgb" or "rgba"):gmatch(".") do
		net.WriteUInt(color[channel], 8)
	end
end

---@param hasAlpha? boolean
---@return Color
function net.ReadColor(hasAlpha)
	local r, g, b = read("integer", 0), read("integer", 0), read("integer", 0)
	return Color(r, g, b, hasAlpha == false and 255 or read("integer", 0))
end

lib.approximate(
	"net.",
	[[ReadAngle ReadBit ReadBool ReadColor ReadData ReadDouble ReadEntity ReadFloat ReadInt ReadMatrix ReadNormal
	ReadPlayer ReadString ReadTable ReadType ReadUInt ReadUInt64 ReadVector]],
	"Reads one whole value, which must have been written as the same kind."
)
lib.approximate("net.", "WriteFloat WriteVector WriteNormal WriteAngle", "Loses no precision.")
lib.approximate("net.", "BytesWritten BytesLeft", "The sizes of vectors, angles and tables are estimates.")
lib.inert(realm, "net.", "ReadHeader", 0)

-- Scripts compress what they send, and only ever hand it to `Decompress`.
local MARK = "\0stored\0"

---@param bytes string
---@return string
function util.Compress(bytes) return check(bytes, "string", 1, "Compress") == "" and "" or MARK .. bytes end

---@param bytes string
---@return string?
function util.Decompress(bytes)
	bytes = check(bytes, "string", 1, "Decompress")
	if bytes == "" or bytes:StartsWith(MARK) then return bytes:sub(#MARK + 1) end
end
lib.approximate("util.", "Compress Decompress", "Each undoes the other, but nothing shrinks and LZMA is not read.")
