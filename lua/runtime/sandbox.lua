-- The guarded forms of Lua's functions that could reach Frisket's own state, or outlast a limit.
-- What is not declared, such as `io` and `loadstring`, never gets into a realm.

local check = require("runtime.arguments").check
local loader = require("runtime.loader")
local native = require("runtime.native")
local realms = require("runtime.realms")

local sandbox = {}

---Levels count from the script, which is one further up than the function that was called.
---@param target function|integer
---@return function|integer
local function outward(target) return type(target) == "number" and target > 0 and target + 1 or target end

---@param body function
---@return boolean
local function isScript(body)
	local info = debug.getinfo(body, "S")
	return info ~= nil and info.source:sub(1, 1) == "@"
end

---Frisket's own functions seem to run in the realm's globals.
---@param target? function|integer
---@return Environment
function sandbox.getfenv(target)
	local environment = getfenv(outward(target or 1))
	return loader.isModuleEnvironment(environment) and realms.current().globals or environment
end

---@param target function|integer
---@param environment Environment
---@return function?
function sandbox.setfenv(target, environment)
	if target == 0 or loader.isModuleEnvironment(getfenv(outward(target))) then
		error("'setfenv' cannot change environment of given object", 2)
	end
	-- A tail call would shift the levels.
	local changed = setfenv(outward(target), environment)
	return changed
end

---A handler runs with hooks off, so one that loops could not be stopped. It is skipped when a limit is hit.
---@param body function
---@param handler function
---@param ... any
---@return boolean
---@return any ...
function sandbox.xpcall(body, handler, ...)
	return xpcall(body, function(problem)
		if native.isHalted() then return problem end
		return handler(problem)
	end, ...)
end

---Frisket's own functions are not handed out from the stack.
---@param target function|integer
---@param fields? string
---@return debuglib.DebugInfo?
function sandbox.getinfo(target, fields)
	local isLevel = type(target) ~= "function"
	local info = debug.getinfo(isLevel and check(target, "number", 1, "getinfo") + 1 or target, fields or "flnSu")
	if isLevel and info and info.func and not isScript(info.func) then info.func = nil end
	return info
end

---All values of a type such as number share one metatable, with Frisket's own code too. So one of those is only shown
---by `getmetatable`, and its metamethods never run.
---@param value any
---@param metatable? AnyTable
---@return boolean
function sandbox.setmetatable(value, metatable)
	if metatable ~= nil then check(metatable, "table", 2, "setmetatable") end
	local kind = type(value)
	if kind == "table" then return pcall(setmetatable, value, metatable) and true end
	if kind == "userdata" or kind == "string" then
		native.report("debug.setmetatable leaves the metatable of a " .. kind .. " as it is", "standIn")
		return false
	end
	debug.setmetatable(value, metatable and { __metatable = metatable })
	return true
end

return sandbox
