-- What GLuaTest gives a case: `expect`, `done` and `fail`.

local errors = require("runtime.errors")
local matchers = require("testing.matchers")
local native = require("runtime.native")
local running = require("testing.running")

local globals = {}

---@alias Expectations table<string, fun(...: any)>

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
			subject.isNegated = isNegated
			local holds, expected, actual = matcher(subject, ...)
			if (holds and true or false) ~= isNegated then return end
			local message = string.format(
				"expectation failed: %s.%s\nexpected: %s%s\n  actual: %s",
				isNegated and "toNot" or "to",
				name,
				isNegated and "not " or "",
				expected,
				actual or matchers.show(subject.value)
			)
			error(setmetatable({ message = message }, errors.Failure))
		end
	end
	return setmetatable({}, { __index = find })
end

---Further arguments are passed to the subject by `succeed`, `err` and `errWith`.
---@api client exact
---@param value any
---@param ... any
---@return table<"to"|"was"|"toNot"|"notTo"|"wasNot", Expectations>
function globals.expect(value, ...)
	local subject = { value = value, arguments = { ... }, count = select("#", ...) }
	local positive, negative = expectations(subject, false), expectations(subject, true)
	return { to = positive, was = positive, toNot = negative, notTo = negative, wasNot = negative }
end

---@api client unverified
function globals.done()
	if running.case then running.case.isDone = true end
end

---@api client unverified
---@param reason? string
function globals.fail(reason)
	native.report(tostring(reason or "fail() was called"), "test")
	globals.done()
end

return globals
