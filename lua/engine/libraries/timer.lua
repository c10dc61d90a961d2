-- `timer`.

local check = require("runtime.arguments").check
local native = require("runtime.native")
local timers = require("engine.timers")

---@class (partial) TimerLibrary
local timer = {}

---@param name any
---@return TimerState?
local function find(name) return timers.byKey[tostring(name)] end

---@api shared exact
---@param name string
---@param delay number
---@param repetitions integer
---@param callback function
function timer.Create(name, delay, repetitions, callback)
	name, delay = check(name, "string", 1, "Create"), check(delay, "number", 2, "Create")
	timers.add(name, delay, check(repetitions, "number", 3, "Create"), check(callback, "function", 4, "Create"))
end

---@api shared exact
---@param delay number
---@param callback function
function timer.Simple(delay, callback)
	timers.add(nil, check(delay, "number", 1, "Simple"), 1, check(callback, "function", 2, "Simple"))
end

---@api shared exact
---@param name string
function timer.Remove(name) timers.byKey[tostring(name)] = nil end
---@api shared unverified
timer.Destroy = timer.Remove

---@api shared exact
---@param name string
---@return boolean
function timer.Exists(name) return find(name) ~= nil end

---@api shared exact
---@param name string
---@return boolean
function timer.Pause(name)
	local state = find(name)
	if not (state and state.due) then return false end
	state.left, state.due = state.due - native.CurTime(), nil
	return true
end

---@api shared exact
---@param name string
---@return boolean
function timer.UnPause(name)
	local state = find(name)
	if not state or state.due then return false end
	state.due = native.CurTime() + state.left
	return true
end

---@api shared unverified
---@param name string
---@return boolean
function timer.Toggle(name) return not timer.Pause(name) and timer.UnPause(name) end

---@api shared unverified
---@param name string
---@return boolean
function timer.Start(name)
	local state = find(name)
	if not state then return false end
	state.runs, state.due = 0, native.CurTime() + state.delay
	return true
end

---@api shared unverified
---@param name string
---@return boolean
function timer.Stop(name)
	local state, wasRunning = find(name), timer.Pause(name)
	if state then
		state.runs, state.left = 0, state.delay
	end
	return wasRunning
end

---@api shared exact
---@param name string
---@param delay number
---@param repetitions? integer
---@param callback? function
---@return boolean
function timer.Adjust(name, delay, repetitions, callback)
	local state = find(name)
	if not state then return false end
	state.delay, state.callback = check(delay, "number", 2, "Adjust"), callback or state.callback
	state.due = state.due and native.CurTime() + state.delay
	if repetitions then
		state.repetitions, state.runs = check(repetitions, "number", 3, "Adjust"), 0
	end
	return true
end

---@api shared exact
---@param name string
---@return integer?
function timer.RepsLeft(name)
	local state = find(name)
	return state and math.max(state.repetitions - state.runs, 0)
end

---@api shared exact
---@param name string
---@return number?
function timer.TimeLeft(name)
	local state = find(name)
	return state and (state.due and state.due - native.CurTime() or -state.left)
end

---@api shared inert
function timer.Check() end

return timer
