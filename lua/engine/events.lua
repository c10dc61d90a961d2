-- How the engine calls scripts: hooks, the methods of entities and panels, and the standard library's entry points.
-- Each event is declared where it is fired.

local checkpoint = require("runtime.checkpoint")
local errors = require("runtime.errors")
local handles = require("engine.entities.handles")
local host = require("runtime.host")
local native = require("runtime.native")
local realm = require("engine.realm")

local events = {}

local globals, isMeasuringCoverage = realm.globals, host.isMeasuringCoverage

local USUAL_KIND = realm.isServer and not host.isTestingServer and "server" or "script"

---@type { isLenient: boolean, failures: integer }
local reporting = checkpoint.track({ isLenient = false, failures = 0 }, 1)

---@return ReportKind
local function countFailure()
	reporting.failures = reporting.failures + 1
	return reporting.isLenient and USUAL_KIND == "script" and "class" or USUAL_KIND
end

---Like `pcall`, but reports the error: on the server as a warning, unless the server is what is being tested.
events.protect = errors.protector(countFailure)

---Reports a script's error that does not stop it.
---@param text string
function events.report(text) native.report(text, countFailure()) end

---Runs what nobody has asked for yet, so that its errors are only warnings. Returns whether there was none.
---@param body function
---@param ... any
---@return boolean
function events.leniently(body, ...)
	local wasLenient, failures = reporting.isLenient, reporting.failures
	reporting.isLenient = true
	events.protect(body, ...)
	reporting.isLenient = wasLenient
	return reporting.failures == failures
end

---A function of the standard library as it is now, since an addon may have replaced it.
---@param library string
---@param name string
---@return function?
function events.libraryFunction(library, name)
	local owner = globals[library]
	return type(owner) == "table" and owner[name] or nil
end

---@param event string
---@param ... any
---@return any ...
local function callHooks(event, ...)
	local call = events.libraryFunction("hook", "Call")
	if not call then return nil end
	return call(event, globals.GAMEMODE, ...)
end

---Runs an event's hooks and then the gamemode's function, and returns what they do. An error is reported.
---@param event string
---@param ... any
---@return any ...
function events.fire(event, ...) return select(2, events.protect(callHooks, event, ...)) end

---The method with which a script handles an event of an entity, a weapon, an effect or a panel, if it has one.
---@param object Entity|Panel
---@param owner "ENT"|"SWEP"|"EFFECT"|"PANEL"
---@param event string
---@return function?
function events.handler(object, owner, event)
	---@type function?
	local method = object[event]
	-- `Entity:Use` sends the event that `ENT:Use` handles, and hides it from anyone but the engine.
	if event == "Use" then method = (handles.fields[object] or {}).Use end
	if method and isMeasuringCoverage then
		require("testing.coverage").noteHandler(owner .. ":" .. event, method)
	end
	return method
end

---Calls an object's handler of an event, if it has one, and returns what that does. An error is reported.
---@param object Entity
---@param owner "ENT"|"SWEP"
---@param event string
---@param ... any
---@return any ...
function events.send(object, owner, event, ...)
	local method = events.handler(object, owner, event)
	if not method then return nil end
	return select(2, events.protect(errors.scoped, owner .. ":" .. event, method, object, ...))
end

return events
