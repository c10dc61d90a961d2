-- One realm's thinking in a frame.

local animation = require("engine.entities.animation")
local controls = require("engine.players.controls")
local events = require("engine.events")
local lifecycle = require("engine.entities.lifecycle")
local particles = require("engine.entities.particles")
local realm = require("engine.realm")
local timers = require("engine.timers")

local tick = {}

function tick.run()
	animation.advanceAll()
	if realm.isServer then controls.runAll() end
	timers.runDue()
	---@api hook GM:Tick shared approximate Fired once in each frame.
	events.fire("Tick")
	---@api hook GM:Think shared exact
	events.fire("Think")
	if not realm.isServer then particles.step() end
	lifecycle.thinkAll()
end

return tick
