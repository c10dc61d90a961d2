-- Runs test groups in GLuaTest's format. The host calls one step at a time, so that a step which is stopped by a
-- limit costs only its own case.

local checkpoint = require("runtime.checkpoint")
local format = require("testing.format")
local frame = require("engine.frame")
local host = require("runtime.host")
local lifecycle = require("engine.entities.lifecycle")
local native = require("runtime.native")
local order = require("runtime.order")
local realms = require("runtime.realms")
local running = require("testing.world.running")
local screen = require("engine.screen")
local server = require("engine.server")
local steps = require("testing.steps")
local stubs = require("testing.stub")
local timers = require("engine.timers")
local tree = require("engine.panels.tree")
local world = require("engine.world.entities")

local runner = {}

---A test file as one realm has loaded it.
---@class LoadedGroup
---@field definition TestGroup
---@field state AnyTable
---@field steps TestSteps

---@class LoadedCase
---@field definition TestCase
---@field name string
---@field group LoadedGroup

---@class LoadedFile
---@field groups LoadedGroup[]
---@field cases LoadedCase[]
---@field undo? fun()

---What the host needs to know of a file.
---@class GroupOutline
---@field name? string
---@field isIsolated boolean
---@field cases { name: string, firstLine: integer, lastLine: integer }[]

local DEFAULT_TIMEOUT = 5
local SEED = 0

---@type table<string, LoadedFile>
local files = {}

---@param file string
---@param isRequired boolean
---@param itsSteps TestSteps
---@return LoadedGroup?
local function loadIn(file, isRequired, itsSteps)
	math.randomseed(SEED)
	local ok, group = itsSteps.loadFile(file)
	local looksLikeTests = type(group) == "table" and (group.cases or group.groupName)
	if ok and (isRequired or looksLikeTests) and format.checkGroup(group, file) then
		return { definition = group, state = {}, steps = itsSteps }
	end
end

---@param loaded LoadedFile
---@param group LoadedGroup?
---@param suffixOf fun(case: TestCase): string? What to add to the name of a case that runs in this realm.
local function addCases(loaded, group, suffixOf)
	if not group then return end
	table.insert(loaded.groups, group)
	for index, case in ipairs(group.definition.cases) do
		local name, suffix = tostring(case.name or "case " .. index), suffixOf(case)
		if suffix then table.insert(loaded.cases, { definition = case, name = name .. suffix, group = group }) end
	end
end

---As in GLuaTest, a case is the server's unless it says otherwise, and the client loads the file for itself.
---@param loaded LoadedFile
---@param file string
---@param isRequired boolean
local function loadServerFirst(loaded, file, isRequired)
	local needsClient = false
	addCases(loaded, loadIn(file, isRequired, realms.twin(server.start(), steps)), function(case)
		needsClient = needsClient or case.shared or case.clientside or false
		return case.shared and " (server)" or not case.clientside and "" or nil
	end)
	if not needsClient then return end
	addCases(
		loaded,
		loadIn(file, isRequired, steps),
		function(case) return case.shared and " (client)" or case.clientside and "" or nil end
	)
end

---@param file string
---@param isRequired boolean
---@return GroupOutline?
function runner.loadGroup(file, isRequired)
	---@type LoadedFile
	local loaded = { groups = {}, cases = {} }
	running.file, files[file] = file, loaded
	-- Sandbox finishes its spawn menu in timers of no delay, whose work must not be taken back with a case.
	if host.hasGame then timers.runDue() end
	if host.isTestingServer then
		loadServerFirst(loaded, file, isRequired)
	else
		addCases(loaded, loadIn(file, isRequired, steps), function() return "" end)
	end
	if not loaded.groups[1] then return nil end

	local definition, cases = loaded.groups[1].definition, {}
	for index, case in ipairs(loaded.cases) do
		local firstLine, lastLine = format.linesOf(case.definition)
		cases[index] = { name = case.name, firstLine = firstLine, lastLine = lastLine }
	end
	local name = definition.groupName and tostring(definition.groupName) or nil
	return { name = name, isIsolated = definition.isolate == true, cases = cases }
end

---Returns a function that undoes whatever has happened since.
---@return fun()
local function takeCheckpoint()
	local restore, stubCount = checkpoint.take(), #running.stubs
	local lastEntity, lastPanel = world.made, tree.desktop.made
	local time, frameTime, frameNumber = native.CurTime(), native.FrameTime(), native.FrameNumber()
	local width, height = native.screenSize()
	return function()
		stubs.restoreAfter(stubCount)
		-- Removing them properly lets addons take them off their own lists.
		for _, state in ipairs(world.list()) do
			if state.serial > lastEntity then lifecycle.remove(state) end
		end
		for panel in order.pairs(tree.states) do
			if order.serials[panel] > lastPanel then tree.remove(panel) end
		end
		restore()
		for _, realm in ipairs(realms.list()) do
			realms.twin(realm, lifecycle).announceChange()
		end
		native.resetRenderState()
		native.setClock(time, frameTime, frameNumber)
		screen.setSize(width, height)
	end
end

---@param file string
function runner.beginGroup(file)
	running.file, files[file].undo = file, takeCheckpoint()
	for _, group in ipairs(files[file].groups) do
		group.steps.call(group.definition.beforeAll, group.state)
	end
end

---@param file string
function runner.endGroup(file)
	local loaded = files[file]
	for _, group in ipairs(loaded.groups) do
		group.steps.call(group.definition.afterAll, group.state)
	end
	if loaded.undo then loaded.undo() end
end

---Runs frames until the case is done, has failed, or its time is up.
---@param case TestCase
---@param progress RunningCase
---@param deadline number
local function waitFor(case, progress, deadline)
	while not progress.isDone and not native.hasError() do
		if native.CurTime() >= deadline then
			local info, timeout = assert(debug.getinfo(case.func, "S")), tonumber(case.timeout) or DEFAULT_TIMEOUT
			local message = "%s:%d: timed out: done() was not called within %s s"
			return native.report(string.format(message, info.short_src, info.linedefined, timeout), "test")
		end
		frame.run(native.laterFrameTime(deadline))
	end
end

---Returns whether the case was skipped.
---@param file string
---@param index integer
---@return boolean
function runner.runCase(file, index)
	local loaded = assert(files[file].cases[index], "the file gave fewer cases when it was loaded again")
	local case, group = loaded.definition, loaded.group
	if not format.checkCase(case, file) then return false end
	if group.steps.isSkipped(group.definition, case) then return true end

	local state = group.steps.newCaseState(group.state)
	---@type RunningCase
	local progress = { undo = takeCheckpoint(), stubsBefore = #running.stubs, state = state }
	running.case = progress
	math.randomseed(SEED)
	if not group.steps.call(group.definition.beforeEach, state) then return false end

	local deadline = native.CurTime() + (tonumber(case.timeout) or DEFAULT_TIMEOUT)
	local function finish() progress.isDone = progress.isDone or not case.async end
	if case.coroutine then
		group.steps.callInCoroutine(case.func, state, finish)
	else
		group.steps.call(case.func, state)
		finish()
	end
	waitFor(case, progress, deadline)
	return false
end

---Returns whether the case checked nothing. Reaching `done` is a check.
---@param file string
---@param index integer
---@return boolean
function runner.cleanUpCase(file, index)
	local progress, loaded = running.case, files[file].cases[index]
	if not progress or not loaded then return false end
	local case, group = loaded.definition, loaded.group
	-- GLuaTest restores an async case's stubs only after its cleanup.
	if not case.async then stubs.restoreAfter(progress.stubsBefore) end
	group.steps.call(case.cleanup, progress.state)
	group.steps.call(group.definition.afterEach, progress.state)
	return not (case.async or progress.hasExpectation)
end

function runner.undoCase()
	local progress = running.case
	running.case = nil
	for _, realm in ipairs(realms.list()) do
		realms.twin(realm, steps).forgetIncludes()
	end
	if progress then progress.undo() end
end

return runner
