-- The parts of a test run that happen in the realm of its cases.

local errors = require("runtime.errors")
local gluatest = require("testing.gluatest")
local scripts = require("engine.scripts")

local protect = errors.protect

---@class TestSteps
local steps = {}

---@param file string
---@return boolean
---@return any
function steps.loadFile(file)
	scripts.forgetIncludes()
	return scripts.run(file, protect)
end

function steps.forgetIncludes() scripts.forgetIncludes() end

---@param step Step?
---@param state AnyTable
---@return boolean
function steps.call(step, state) return step == nil or (protect(step, state)) end

---@param step Step
---@param state AnyTable
---@param finish fun()
function steps.callInCoroutine(step, state, finish)
	coroutine.wrap(function()
		protect(step, state)
		finish()
	end)()
end

---@param condition function
---@return boolean
local function returnsTrue(condition) return select(2, protect(condition)) == true end

---As in GLuaTest, only `true` skips, and only `false` or a function that does not return `true` fails a `when`.
---@param group TestGroup
---@param case TestCase
---@return boolean
function steps.isSkipped(group, case)
	local skip, when = case.skip, case.when
	if skip == true or type(skip) == "function" and returnsTrue(skip) then return true end
	for _, condition in ipairs(type(when) == "table" and when or { when }) do
		if condition == false or type(condition) == "function" and not returnsTrue(condition) then return true end
	end
	return select(2, protect(gluatest.announce, "GLuaTest_CanRunTestCase", group, case)) == false
end

---@param groupState AnyTable
---@return AnyTable
function steps.newCaseState(groupState)
	local state, metatable = {}, { __index = groupState }
	protect(gluatest.announce, "GLuaTest_CaseStateCreated", state, metatable, groupState)
	return setmetatable(state, metatable)
end

return steps
