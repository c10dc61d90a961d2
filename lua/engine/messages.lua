-- What one realm sends the other. It arrives when that realm next thinks, and knows the entities spawned before.

local checkpoint = require("runtime.checkpoint")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local realm = require("engine.realm")
local scriptedEffects = require("engine.entities.scripted_effects")
local world = require("engine.world.entities")

local messages = {}

---@class NetValue
---@field kind string
---@field value any
---@field bits integer

---@class NetMessage
---@field id integer Its name's number in the world's pool.
---@field values NetValue[]
---@field bits integer

---@class NetReader
---@field message NetMessage
---@field position integer
---@field bitsLeft integer

messages.HEADER_BITS = 16

---@type fun()[]
local inbox = checkpoint.track({}, 1)

---The message that is being delivered.
---@type NetReader?
messages.reader = nil

---@param message NetMessage
function messages.postNet(message)
	inbox[#inbox + 1] = function()
		messages.reader = { message = message, position = 1, bitsLeft = message.bits }
		local incoming = events.libraryFunction("net", "Incoming")
		local sender = realm.isServer and handles.entityOf(world.player) or nil
		if incoming then incoming(message.bits + messages.HEADER_BITS, sender) end
	end
end

---@param name string
---@param fields EffectFields
function messages.postEffect(name, fields)
	inbox[#inbox + 1] = function() scriptedEffects.start(name, fields) end
end

function messages.deliver()
	for _ = 1, #inbox do
		events.protect(table.remove(inbox, 1))
	end
	messages.reader = nil
end

return messages
