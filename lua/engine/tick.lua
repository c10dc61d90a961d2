-- One realm's thinking in a frame.

local animation = require("engine.entities.animation")
local events = require("engine.events")
local lifecycle = require("engine.entities.lifecycle")
local messages = require("engine.messages")
local particles = require("engine.entities.particles")
local realm = require("engine.realm")
local timers = require("engine.timers")

local tick = {}

function tick.run()
	-- A weapon comes into being without passing through the rest of the life cycle.
	lifecycle.announceChange()
	animation.advanceAll()
	timers.runDue()
	---@api hook GM:Tick shared approximate Fired once in each frame.
	events.fire("Tick")
	---@api hook GM:Think shared exact
	events.fire("Think")
	messages.deliver()
	if not realm.isServer then particles.step() end
	lifecycle.thinkAll()
end

return tick
