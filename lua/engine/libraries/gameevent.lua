-- `gameevent`: the engine's own events, which become hooks once a script listens to them.

local check = require("runtime.arguments").check
local checkpoint = require("runtime.checkpoint")
local events = require("engine.events")
local messages = require("engine.messages")
local tables = require("runtime.tables")

---@class (partial) GameeventLibrary
local gameevent = {}

---@type table<string, boolean?>
local heard = checkpoint.track({}, 1)

---@api shared approximate Only for joining, spawning, chat, damage, death, leaving and `OnRequestFullUpdate`.
---@param name string
function gameevent.Listen(name) heard[check(name, "string", 1, "Listen")] = true end

---@param name string
---@param data table<string, string|number|boolean>
function gameevent.receive(name, data)
	if heard[name] then events.fire(name, tables.copy(data)) end
end

---Fires an event on the server, and then on the client.
---@param name string
---@param data table<string, string|number|boolean>
function gameevent.announce(name, data)
	gameevent.receive(name, data)
	messages.to("client", gameevent).receive(name, data)
end

return gameevent
