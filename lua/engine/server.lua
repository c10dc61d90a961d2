-- The server's realm. The start-up says when it runs from the beginning; otherwise it starts when a script needs it.

local realms = require("runtime.realms")

local server = {}

---Runs the server's scripts. No player has joined yet.
---@return Realm
function server.open()
	local started = realms.start("server", "engine.environment")
	realms.twin(started, require("engine.load_order")).startServer()
	return started
end

---The running server, which starts now if need be.
---@return Realm
function server.start()
	local running = realms.running.server
	if running then return running end
	local started = server.open()
	realms.twin(started, require("engine.players.joining")).admitHost()
	return started
end

return server
