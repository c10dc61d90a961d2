-- The server's realm, which starts when it is first needed.

local content = require("engine.world.content")
local events = require("engine.events")
local realms = require("runtime.realms")
local scripts = require("engine.scripts")

local server = {}

---@param started Realm
local function startUp(started)
	local itsEvents = realms.twin(started, events)
	for _, name in ipairs(content.serverFiles) do
		realms.twin(started, scripts).run(name)
	end
	itsEvents.fire("Initialize")
	itsEvents.fire("InitPostEntity")
end

---@return Realm
function server.start()
	local running = realms.running.server
	if running then return running end
	local started = realms.start("server", "engine.environment")
	startUp(started)
	return started
end

return server
