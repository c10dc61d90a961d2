-- The format of a test file: GLuaTest's, and `isolate`.

local native = require("runtime.native")
local order = require("runtime.order")
local typeName = require("runtime.arguments").typeName

local format = {}

---@alias Condition boolean|(fun(): any)
---@alias Step fun(state: AnyTable)

---@class TestCase
---@field name? string
---@field func Step
---@field cleanup? Step
---@field async? boolean
---@field coroutine? boolean
---@field timeout? number
---@field skip? Condition
---@field when? Condition|Condition[]
---@field clientside? boolean
---@field shared? boolean

---@class TestGroup
---@field groupName? string
---@field isolate? boolean
---@field cases TestCase[]
---@field beforeAll? Step
---@field beforeEach? Step
---@field afterEach? Step
---@field afterAll? Step

local GROUP_KEYS = { "groupName", "isolate", "cases", "beforeAll", "beforeEach", "afterEach", "afterAll" }
local CASE_KEYS =
	{ "name", "func", "cleanup", "async", "coroutine", "timeout", "skip", "when", "clientside", "shared" }

---@param file string
---@param line integer
---@param message string
---@param kind ReportKind
local function report(file, line, message, kind)
	native.report(string.format("%s:%d: %s", file, line, message), kind)
end

---A key that is nearly one of ours is a mistake. GLuaTest lets a file keep any other there, so that only warns.
---@param definition TestGroup|TestCase
---@param known string[]
---@param owner string
---@param file string
---@param line integer
---@return boolean
local function checkKeys(definition, known, owner, file, line)
	local isSound = true
	for key in order.pairs(definition) do
		local name = tostring(key)
		local nearest = native.nearestWord(name, known)
		if not nearest then
			report(file, line, string.format("%s has no key '%s', so it is ignored", owner, name), "ignored")
		elseif nearest ~= name then
			report(
				file,
				line,
				string.format("%s has no key '%s'; did you mean '%s'?", owner, name, nearest),
				"test"
			)
			isSound = false
		end
	end
	return isSound
end

---@param group any
---@return string?
local function complaintAbout(group)
	if type(group) ~= "table" then
		return "a test file returns a table with `cases`, but this one returned " .. typeName(group)
	end
	if type(group.cases) ~= "table" then return "the test group has no table of `cases`" end
	if group.isolate ~= nil and type(group.isolate) ~= "boolean" then return "`isolate` is true or false" end
	for index, case in ipairs(group.cases) do
		if type(case) ~= "table" or type(case.func) ~= "function" then
			return "case " .. index .. " has no `func`"
		end
	end
	if #group.cases < table.maxn(group.cases) then return "case " .. #group.cases + 1 .. " is nil" end
end

---Reports what is wrong with what a file returned, and says whether its cases can run.
---@param group any
---@param file string
---@return boolean
function format.checkGroup(group, file)
	local complaint = complaintAbout(group)
	if complaint then report(file, 1, complaint, "test") end
	return not complaint and checkKeys(group, GROUP_KEYS, "a test group", file, 1)
end

---The lines on which a case's function begins and ends.
---@param case TestCase
---@return integer
---@return integer
function format.linesOf(case)
	local info = assert(debug.getinfo(case.func, "S"))
	return math.max(info.linedefined, 0), math.max(info.lastlinedefined, 0)
end

---Reports what is wrong with a case, and says whether it can run.
---@param case TestCase
---@param file string
---@return boolean
function format.checkCase(case, file) return checkKeys(case, CASE_KEYS, "a case", file, (format.linesOf(case))) end

return format
