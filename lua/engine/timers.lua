-- The realm's timers, on the simulated clock.

local checkpoint = require("runtime.checkpoint")
local events = require("engine.events")
local native = require("runtime.native")

local timers = {}

---@class TimerState
---@field key string|integer
---@field serial integer
---@field delay number
---@field repetitions integer
---@field runs integer
---@field due? number Nil while it is paused.
---@field left number What was left when it was paused.
---@field callback function

-- Frame times are sums of sixtieths, which must not miss a deadline by a rounding error.
local SLACK = 1e-9
local made = 0

---@type table<string|integer, TimerState?>
timers.byKey = checkpoint.track({}, 2)

---@param name string?
---@param delay number
---@param repetitions integer
---@param callback function
function timers.add(name, delay, repetitions, callback)
	made = made + 1
	timers.byKey[name or made] = {
		key = name or made,
		serial = made,
		delay = delay,
		repetitions = repetitions,
		runs = 0,
		due = native.CurTime() + delay,
		left = 0,
		callback = callback,
	}
end

---Brings every timer nearer, as if so much time had passed.
---@param seconds number
function timers.hasten(seconds)
	for _, timer in next, timers.byKey do
		timer.due = timer.due and timer.due - seconds
	end
end

---Runs each timer that is due, at most once, earliest first.
---@param onlyLastRuns? boolean Leaves out those that would run again, for when no time passes.
function timers.runDue(onlyLastRuns)
	local byKey, due, now = timers.byKey, {}, native.CurTime()
	for _, timer in next, byKey do
		local isWanted = not onlyLastRuns or timer.repetitions == timer.runs + 1
		if isWanted and timer.due and timer.due <= now + SLACK then due[#due + 1] = timer end
	end
	table.sort(due, function(a, b) return a.due < b.due or a.due == b.due and a.serial < b.serial end)
	for _, timer in ipairs(due) do
		if byKey[timer.key] == timer and timer.due then
			timer.runs, timer.due = timer.runs + 1, math.max(timer.due + timer.delay, now)
			events.protect(timer.callback)
			local isSpent = timer.repetitions > 0 and timer.runs >= timer.repetitions
			if isSpent and byKey[timer.key] == timer then byKey[timer.key] = nil end
		end
	end
end

return timers
