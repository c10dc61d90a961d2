-- The buttons that `--press` holds, each from one time until another.

local buttons = require("engine.buttons")
local checkpoint = require("runtime.checkpoint")

local presses = {}

---@alias ButtonChange { time: number, button: integer, isDown: boolean }

-- Frame times are sums of sixtieths, which must not miss a change by a rounding error.
local SLACK = 1e-9

---@type ButtonChange[]
local planned = checkpoint.track({}, 1)

---@param change ButtonChange
local function insert(change)
	local index = #planned + 1
	while index > 1 and assert(planned[index - 1]).time > change.time do
		index = index - 1
	end
	table.insert(planned, index, change)
end

---@param button integer
---@param from number
---@param to? number
function presses.plan(button, from, to)
	insert({ time = from, button = button, isDown = true })
	if to then insert({ time = to, button = button, isDown = false }) end
end

---Returns whether a button changed.
---@param time number
---@return boolean
function presses.runDue(time)
	local change, hasChanged = planned[1], false
	while change and change.time <= time + SLACK do
		table.remove(planned, 1)
		buttons.set(change.button, change.isDown)
		change, hasChanged = planned[1], true
	end
	return hasChanged
end

return presses
