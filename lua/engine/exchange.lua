-- The moment at the start of a frame when each realm gets what the other has sent. The client's instance drives both.

local lifecycle = require("engine.entities.lifecycle")
local messages = require("engine.messages")
local network = require("engine.world.network")
local networking = require("engine.entities.networking")
local realms = require("runtime.realms")
local timers = require("engine.timers")

local exchange = {}

-- Enough for a request, its answer and what follows from that, and an end to scripts that answer each other for ever.
local SETTLING_ROUNDS = 6
local TICK_RATE = 60

function exchange.run()
	local posts, server = network.link.inboxes, realms.running.server
	network.link.inboxes = { client = {}, server = {} }
	if server then
		realms.twin(server, networking).receiveAll()
		realms.twin(server, messages).deliver(posts.server)
	end
	lifecycle.receiveEntities()
	networking.receiveAll()
	messages.deliver(posts.client)
end

---Lets the realms answer each other with no time passing, as they do in the game behind its loading screen.
function exchange.settle()
	local server = realms.running.server
	if not server then return end
	for _ = 1, SETTLING_ROUNDS do
		realms.twin(server, timers).runDue(true)
		exchange.run()
	end
end

---Runs the client's timers that are already due, as those of no delay are, until `isReady`.
---@param isReady fun(): boolean
function exchange.waitFor(isReady)
	for _ = 1, SETTLING_ROUNDS do
		if isReady() then return end
		timers.runDue(true)
	end
end

---Lets time pass for the server's timers alone, as it does in the game while the client is still loading.
---@param seconds number
function exchange.giveHeadStart(seconds)
	local itsTimers = realms.twin(assert(realms.running.server), timers)
	for _ = 1, math.floor(seconds * TICK_RATE) do
		itsTimers.hasten(1 / TICK_RATE)
		itsTimers.runDue()
		exchange.run()
	end
end

return exchange
