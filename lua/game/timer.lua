-- `timer`, on the simulated clock.
local lib, realm = ...

local now, check = CurTime, lib.check
-- Frame times are sums of sixtieths, which must not miss a deadline by a rounding error.
local SLACK = 1e-9
local timers, made = lib.remember({}, 2), 0

timer = {}

local function create(key, delay, repetitions, callback)
	made = made + 1
	timers[key or made] = {
		key = key or made,
		order = made,
		delay = delay,
		repetitions = repetitions,
		runs = 0,
		due = now() + delay,
		callback = callback,
	}
end

---@param name string
---@param delay number
---@param repetitions integer
---@param callback function
function timer.Create(name, delay, repetitions, callback)
	create(
		check(name, "string", 1, "Create"),
		check(delay, "number", 2, "Create"),
		check(repetitions, "number", 3, "Create"),
		check(callback, "function", 4, "Create")
	)
end

---@param delay number
---@param callback function
function timer.Simple(delay, callback)
	create(nil, check(delay, "number", 1, "Simple"), 1, check(callback, "function", 2, "Simple"))
end

---@param name string
function timer.Remove(name) timers[tostring(name)] = nil end
timer.Destroy = timer.Remove
lib.inert(realm, "timer.", "Check")

---Defines a function of a timer's name, which returns `ifMissing` when there is no such timer.
local function method(name, ifMissing, body)
	timer[name] = function(key, ...)
		local entry = timers[tostring(key)]
		if entry then return body(entry, ...) end
		return ifMissing
	end
end

local function pause(entry)
	if not entry.due then return false end
	entry.left, entry.due = entry.due - now(), nil
	return true
end

local function resume(entry)
	if entry.due then return false end
	entry.due = now() + entry.left
	return true
end

method("Exists", false, function() return true end)
method("Pause", false, pause)
method("UnPause", false, resume)
method("Toggle", false, function(entry) return not pause(entry) and resume(entry) end)
method("RepsLeft", nil, function(entry) return math.max(entry.repetitions - entry.runs, 0) end)
method("TimeLeft", nil, function(entry) return entry.due and entry.due - now() or -entry.left end)
method("Start", false, function(entry)
	entry.runs, entry.due = 0, now() + entry.delay
	return true
end)
method("Stop", false, function(entry)
	local wasRunning = pause(entry)
	entry.runs, entry.left = 0, entry.delay
	return wasRunning
end)
method("Adjust", false, function(entry, delay, repetitions, callback)
	entry.delay, entry.callback = check(delay, "number", 2, "Adjust"), callback or entry.callback
	entry.due = entry.due and now() + entry.delay
	if repetitions then
		entry.repetitions, entry.runs = check(repetitions, "number", 3, "Adjust"), 0
	end
	return true
end)

---Runs each timer that is due, at most once, earliest first.
function realm.runTimers()
	local due, time = {}, now() + SLACK
	for _, entry in lib.next, timers do
		if entry.due and entry.due <= time then due[#due + 1] = entry end
	end
	table.sort(due, function(a, b) return a.due < b.due or a.due == b.due and a.order < b.order end)
	for _, entry in ipairs(due) do
		if timers[entry.key] == entry and entry.due then
			entry.runs, entry.due = entry.runs + 1, math.max(entry.due + entry.delay, now())
			realm.protect(entry.callback)
			local isSpent = entry.repetitions > 0 and entry.runs >= entry.repetitions
			if isSpent and timers[entry.key] == entry then timers[entry.key] = nil end
		end
	end
end
