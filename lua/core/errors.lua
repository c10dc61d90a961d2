-- Running scripts so that their errors are reported and the frame goes on.
local lib = ...

local native, xpcall, rawtype = lib.native, xpcall, type
local REPORTED = {}

---Errors of this class are failed expectations, not faults in a script.
lib.Failure = { __tostring = function(failure) return failure.message end }

local isTracing, depth = native.isTracing(), 0

local function leave(...)
	depth = depth - 1
	native.leave()
	return ...
end

---Calls a hook, a drawing method or a `Paint`, so that a trace can tell what it set from what it inherited.
---@param name string
---@param body function
---@param ... any
---@return any
function lib.scoped(name, body, ...)
	if not isTracing then return body(...) end
	depth = depth + 1
	native.enter(name)
	return leave(body(...))
end

local function finish(outerDepth, ok, ...)
	if ok then return true, ... end
	if ... == "not enough memory" then native.outOfMemory() end
	-- A handler does not run when there is no stack left for it.
	if ... ~= REPORTED then native.report(tostring((...)), "script") end
	while depth > outerDepth do
		leave()
	end
	return false
end

local function protector(kind)
	local function report(problem)
		if native.isHalted() then return REPORTED end
		local isFailure = getmetatable(problem) == lib.Failure
		local canPrint, text = pcall(tostring, problem)
		native.report(
			canPrint and rawtype(text) == "string" and text or "(an error that is not text)",
			isFailure and "test" or kind
		)
		return REPORTED
	end
	return function(body, ...) return finish(depth, xpcall(body, report, ...)) end
end

---Like `pcall`, but reports the error instead of returning it.
---@type fun(body: function, ...): boolean, ...
lib.protect = protector("script")

---For the server's hooks and timers. Frisket runs them only as a courtesy, so their errors are warnings.
---@type fun(body: function, ...): boolean, ...
lib.protectServer = protector("server")

---Raises the game's error, on the line that called the function that calls this, unless `value` has the type `wanted`.
---As in the engine's functions, numbers and strings stand in for each other.
---@param value any
---@param wanted string
---@param position integer
---@param name string
---@return any
function lib.check(value, wanted, position, name)
	local actual = type(value)
	if actual == wanted then return value end
	if wanted == "number" and actual == "string" and tonumber(value) then return tonumber(value) end
	if wanted == "string" and actual == "number" then return tostring(value) end
	error(("bad argument #%d to '%s' (%s expected, got %s)"):format(position, name, wanted, actual), 3)
end
