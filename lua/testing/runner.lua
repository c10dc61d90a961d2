-- Runs test groups in GLuaTest's format. The host calls one step at a time, so that a step which is stopped by a
-- limit costs only its own case.

local checkpoint = require("runtime.checkpoint")
local errors = require("runtime.errors")
local frame = require("engine.frame")
local lifecycle = require("engine.entities.lifecycle")
local native = require("runtime.native")
local order = require("runtime.order")
local running = require("testing.running")
local screen = require("engine.screen")
local scripts = require("engine.scripts")
local stubs = require("testing.stub")
local tree = require("engine.panels.tree")
local typeName = require("runtime.arguments").typeName
local world = require("engine.world.entities")

local protect = errors.protect

local runner = {}

---@alias Condition boolean|(fun(): any)|Condition[]
---@alias Step fun(state: AnyTable)

---@class TestCase
---@field name? string
---@field func Step
---@field cleanup? Step
---@field async? boolean
---@field coroutine? boolean
---@field timeout? number
---@field skip? Condition
---@field when? Condition

---@class TestGroup
---@field groupName? string
---@field cases TestCase[]
---@field beforeAll? Step
---@field beforeEach? Step
---@field afterEach? Step
---@field afterAll? Step

local DEFAULT_TIMEOUT = 5
local SEED = 0

---@type table<string, { definition: TestGroup, state: AnyTable, undo?: fun() }>
local groups = {}

---@param message string
local function failure(message) native.report(message, "test") end

---@param group any
---@return string?
local function complaintAbout(group)
	if type(group) ~= "table" then
		return "a test file returns a table with `cases`, but this one returned " .. typeName(group)
	end
	if type(group.cases) ~= "table" then return "the test group has no table of `cases`" end
	for index, case in ipairs(group.cases) do
		if type(case) ~= "table" or type(case.func) ~= "function" then
			return "case " .. index .. " has no `func`"
		end
	end
	if #group.cases < table.maxn(group.cases) then return "case " .. #group.cases + 1 .. " is nil" end
end

---Returns the cases' names and lines, and the group's name.
---@param file string
---@param isRequired boolean
---@return string[]?
---@return integer[]?
---@return string?
function runner.loadGroup(file, isRequired)
	running.file = file
	scripts.forgetIncludes()
	math.randomseed(SEED)
	local ok, group = scripts.run(file)
	local looksLikeTests = type(group) == "table" and (group.cases or group.groupName)
	if not ok or not isRequired and not looksLikeTests then return nil end
	if complaintAbout(group) then return failure(file .. ":1: " .. complaintAbout(group)) end

	groups[file] = { definition = group, state = {} }
	local names, lines = {}, {}
	for index, case in ipairs(group.cases) do
		names[index] = tostring(case.name or "case " .. index)
		lines[index] = math.max(debug.getinfo(case.func, "S").linedefined, 0)
	end
	return names, lines, group.groupName and tostring(group.groupName)
end

---Returns a function that undoes whatever has happened since.
---@return fun()
local function takeCheckpoint()
	local restore, stubCount = checkpoint.take(), stubs.countLive()
	local lastEntity, lastPanel = world.made, tree.desktop.made
	local clock, width, height = { native.CurTime(), native.FrameTime(), native.FrameNumber() }, native.screenSize()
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
		native.resetRenderState()
		native.setClock(unpack(clock))
		screen.setSize(width, height)
	end
end

---@param step Step?
---@param state AnyTable
---@return boolean
local function call(step, state) return step == nil or protect(step, state) end

---@param file string
function runner.beginGroup(file)
	local group = groups[file]
	running.file, group.undo = file, takeCheckpoint()
	call(group.definition.beforeAll, group.state)
end

---@param file string
function runner.endGroup(file)
	call(groups[file].definition.afterAll, groups[file].state)
	groups[file].undo()
end

---@param condition? Condition
---@return any
local function evaluate(condition)
	if type(condition) == "function" then return (select(2, protect(condition))) end
	if type(condition) ~= "table" then return condition end
	for _, each in ipairs(condition) do
		if not evaluate(each) then return false end
	end
	return true
end

---@param case TestCase
---@param progress RunningCase
local function runUntilDone(case, progress)
	local timeout = tonumber(case.timeout) or DEFAULT_TIMEOUT
	local deadline = native.CurTime() + timeout
	if case.coroutine then
		coroutine.wrap(function()
			protect(case.func, progress.state)
			if not case.async then progress.isDone = true end
		end)()
	else
		protect(case.func, progress.state)
	end
	while not progress.isDone and not native.hasError() do
		if native.CurTime() >= deadline then
			local info = debug.getinfo(case.func, "S")
			return failure(
				string.format(
					"%s:%d: timed out: done() was not called within %s s",
					info.short_src,
					info.linedefined,
					timeout
				)
			)
		end
		frame.run(native.nextFrameTime(deadline))
	end
end

---Returns whether the case was skipped.
---@param file string
---@param index integer
---@return boolean
function runner.runCase(file, index)
	local group = groups[file]
	local case = group.definition.cases[index]
	if evaluate(case.skip) or case.when ~= nil and not evaluate(case.when) then return true end

	local progress = { undo = takeCheckpoint(), state = setmetatable({}, { __index = group.state }) }
	running.case = progress
	math.randomseed(SEED)
	if not call(group.definition.beforeEach, progress.state) then return false end
	if case.async or case.coroutine then
		runUntilDone(case, progress)
	else
		protect(case.func, progress.state)
	end
	return false
end

---@param file string
---@param index integer
function runner.cleanUpCase(file, index)
	local progress, definition = running.case, groups[file].definition
	if not progress then return end
	call(definition.cases[index].cleanup, progress.state)
	call(definition.afterEach, progress.state)
end

function runner.undoCase()
	local progress = running.case
	running.case = nil
	scripts.forgetIncludes()
	if progress then progress.undo() end
end

return runner
