-- The server's realm, which starts when it is first needed.

local content = require("engine.world.content")
local events = require("engine.events")
local host = require("runtime.host")
local realms = require("runtime.realms")
local scripts = require("engine.scripts")

local server = {}

---@param started Realm
local function startUp(started)
	local itsEvents = realms.twin(started, events)
	if host.hasGame then
		realms.twin(started, require("engine.load_order")).run(content.serverFiles)
	else
		for _, name in ipairs(content.serverFiles) do
			realms.twin(started, scripts).run(name)
		end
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
