-- What GLuaTest gives a case: `expect`, `done` and `fail`.

local errors = require("runtime.errors")
local gluatest = require("testing.gluatest")
local matchers = require("testing.matchers")
local native = require("runtime.native")
local running = require("testing.world.running")

local globals = {}

---@alias Expectations table<string, fun(...: any)>

local function noteExpectation()
	if running.case then running.case.hasExpectation = true end
end

---@param message string
local function raise(message) error(setmetatable({ message = message }, errors.Failure)) end

---@param subject Subject
---@param isNegated boolean
---@return Expectations
local function expectations(subject, isNegated)
	---@param _ Expectations
	---@param name string
	---@return fun(...: any)
	local function find(_, name)
		local matcher = matchers.byName[name]
			or error("there is no expectation named '" .. tostring(name) .. "'", 2)
		return function(...)
			noteExpectation()
			subject.isNegated = isNegated
			local holds, expected, actual = matcher(subject, ...)
			if (holds and true or false) ~= isNegated then return end
			local form = "expectation failed: %s.%s\nexpected: %s%s\n  actual: %s"
			local side, negation = isNegated and "toNot" or "to", isNegated and "not " or ""
			raise(string.format(form, side, name, negation, expected, actual or matchers.show(subject.value)))
		end
	end

	---An extension's own expectations count as ours do.
	---@param self Expectations
	---@param name string
	---@param added any
	local function add(self, name, added)
		rawset(self, name, type(added) ~= "function" and added or function(...)
			noteExpectation()
			return added(...)
		end)
	end

	---How an extension's expectation fails.
	---@param wanted string
	---@param ... any
	local function expected(wanted, ...)
		raise("expectation failed: expected " .. matchers.show(subject.value) .. " " .. string.format(wanted, ...))
	end
	return setmetatable({ expected = expected }, { __index = find, __newindex = add })
end

---Further arguments are passed to the subject by `succeed`, `err` and `errWith`.
---@api shared exact
---@param value any
---@param ... any
---@return table<"to"|"was"|"toNot"|"notTo"|"wasNot", Expectations>
function globals.expect(value, ...)
	local subject = { value = value, arguments = { ... }, count = select("#", ...) }
	local positive, negative = expectations(subject, false), expectations(subject, true)
	local built = { to = positive, was = positive, toNot = negative, notTo = negative, wasNot = negative }
	gluatest.announce("GLuaTest_CreateExpect", value, built)
	return built
end

---@api shared unverified
function globals.done()
	if running.case then running.case.isDone = true end
end

---@api shared unverified
---@param reason? string
function globals.fail(reason)
	native.report(tostring(reason or "fail() was called"), "test")
	globals.done()
end

return globals
