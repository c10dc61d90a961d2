-- Running scripts so that their errors are reported and the frame goes on.

local native = require("runtime.native")

local errors = {}

---@alias Protector fun(body: function, ...: any): boolean, any ...

local REPORTED = {}
local isTracing, scopeDepth = native.isTracing(), 0

---How many protected calls have begun.
errors.callsMade = 0

---Errors with this metatable are failed expectations, not faults in a script.
errors.Failure = { __tostring = function(failure) return failure.message end }

---@param ... any
---@return any ...
local function leaveScope(...)
	scopeDepth = scopeDepth - 1
	native.leave()
	return ...
end

---Calls a hook, a drawing method or a `Paint`, so that a trace can tell what it set from what it inherited.
---@param name string
---@param body function
---@param ... any
---@return any ...
function errors.scoped(name, body, ...)
	if not isTracing then return body(...) end
	scopeDepth = scopeDepth + 1
	native.enter(name)
	return leaveScope(body(...))
end

---@param outerDepth integer
---@param kindNow fun(): ReportKind
---@param ok boolean
---@param ... any
---@return boolean
---@return any ...
local function finish(outerDepth, kindNow, ok, ...)
	if ok then return true, ... end
	if ... == "not enough memory" then native.outOfMemory() end
	-- A handler does not run when there is no stack left for it.
	if ... ~= REPORTED then native.report(tostring((...)), kindNow()) end
	while scopeDepth > outerDepth do
		leaveScope()
	end
	return false
end

---Makes a function like `pcall` that reports the error instead of returning it, as the kind that `kindNow` gives.
---@param kindNow fun(): ReportKind
---@return Protector
function errors.protector(kindNow)
	---@param problem any
	---@return any
	local function report(problem)
		if native.isHalted() then return REPORTED end
		local isFailure = getmetatable(problem) == errors.Failure
		local canPrint, text = pcall(tostring, problem)
		native.report(
			canPrint and type(text) == "string" and text or "(an error that is not text)",
			isFailure and "test" or kindNow()
		)
		return REPORTED
	end
	return function(body, ...)
		errors.callsMade = errors.callsMade + 1
		return finish(scopeDepth, kindNow, xpcall(body, report, ...))
	end
end

errors.protect = errors.protector(function() return "script" end)

return errors
