-- Runs test groups in GLuaTest's format. The host calls one step at a time, so that a step which is stopped by a
-- limit costs only its own case.
local lib, client = ...

local native, entries, protect, world = lib.native, lib.entries, lib.protect, lib.world
local DEFAULT_TIMEOUT = 5
local SEED = 0
local groups, running = {}, nil

local function failure(message) native.report(message, "test") end

---Puts a message on the line where a function is defined.
local function at(body, message)
	local info = lib.getinfo(body, "S")
	return ("%s:%d: %s"):format(info.short_src, info.linedefined, message)
end

local function complaintAbout(group)
	if type(group) ~= "table" then
		return "a test file returns a table with `cases`, but this one returned " .. type(group)
	end
	if type(group.cases) ~= "table" then return "the test group has no table of `cases`" end
	for index, case in ipairs(group.cases) do
		if type(case) ~= "table" or not isfunction(case.func) then return ("case %d has no `func`"):format(index) end
	end
	if #group.cases < table.maxn(group.cases) then return ("case %d is nil"):format(#group.cases + 1) end
end

---@param file string
---@param isRequired boolean
---@return string[]?
---@return integer[]?
---@return string?
function entries.loadGroup(file, isRequired)
	lib.testFile = file
	client.forgetIncludes()
	math.randomseed(SEED)
	local ok, group = client.runFile(file)
	local looksLikeTests = type(group) == "table" and (group.cases or group.groupName)
	if not ok or not isRequired and not looksLikeTests then return nil end
	if complaintAbout(group) then return failure(file .. ":1: " .. complaintAbout(group)) end

	groups[file] = { definition = group, state = {} }
	local names, lines = {}, {}
	for index, case in ipairs(group.cases) do
		names[index] = utf8.force(tostring(case.name or "case " .. index))
		lines[index] = math.max(lib.getinfo(case.func, "S").linedefined, 0)
	end
	return names, lines, group.groupName and utf8.force(tostring(group.groupName))
end

---Returns a function that undoes whatever has happened since.
local function checkpoint()
	local restore, stubCount = lib.checkpoint(), lib.restoreStubs()
	local lastEntity, lastPanel = world.made, client.panels.made
	local clock, width, height = { CurTime(), FrameTime(), FrameNumber() }, native.screenSize()
	return function()
		lib.restoreStubs(stubCount)
		-- Removing them properly lets addons take them off their own lists.
		for _, record in ipairs(world.list()) do
			if record.serial > lastEntity then client.remove(record) end
		end
		for panel in pairs(client.panelStates) do
			if lib.serials[panel] > lastPanel then client.metatables.Panel.Remove(panel) end
		end
		restore()
		native.resetRenderState()
		native.setClock(unpack(clock))
		client.setScreenSize(width, height)
	end
end

local function call(body, state) return body == nil or protect(body, state) end

---@param file string
function entries.beginGroup(file)
	local group = groups[file]
	lib.testFile, group.undo = file, checkpoint()
	call(group.definition.beforeAll, group.state)
end

---@param file string
function entries.endGroup(file)
	call(groups[file].definition.afterAll, groups[file].state)
	groups[file].undo()
end

local function evaluate(condition)
	if isfunction(condition) then return (select(2, protect(condition))) end
	if type(condition) ~= "table" then return condition end
	for _, each in ipairs(condition) do
		if not evaluate(each) then return false end
	end
	return true
end

function done()
	if running then running.isDone = true end
end

---@param reason? string
function fail(reason)
	failure(tostring(reason or "fail() was called"))
	done()
end

local function runUntilDone(case, state)
	local timeout = tonumber(case.timeout) or DEFAULT_TIMEOUT
	local deadline = CurTime() + timeout
	if case.coroutine then
		coroutine.wrap(function()
			protect(case.func, state)
			if not case.async then done() end
		end)()
	else
		protect(case.func, state)
	end
	while not running.isDone and not native.hasError() do
		if CurTime() >= deadline then
			return failure(at(case.func, ("timed out: done() was not called within %s s"):format(timeout)))
		end
		entries.frame(native.nextFrameTime(deadline))
	end
end

---Returns whether the case was skipped.
---@param file string
---@param index integer
---@return boolean
function entries.runCase(file, index)
	local group = groups[file]
	local case = group.definition.cases[index]
	if evaluate(case.skip) or case.when ~= nil and not evaluate(case.when) then return true end

	running = { undo = checkpoint(), state = setmetatable({}, { __index = group.state }) }
	math.randomseed(SEED)
	if not call(group.definition.beforeEach, running.state) then return false end
	if case.async or case.coroutine then
		runUntilDone(case, running.state)
	else
		protect(case.func, running.state)
	end
	return false
end

---@param file string
---@param index integer
function entries.cleanUpCase(file, index)
	if not running then return end
	call(groups[file].definition.cases[index].cleanup, running.state)
	call(groups[file].definition.afterEach, running.state)
end

function entries.undoCase()
	local case = running
	running = nil
	client.forgetIncludes()
	if case then case.undo() end
end
