-- How the engine calls scripts: hooks, the methods of entities and panels, and the standard library's entry points.
-- Each event is declared where it is fired.

local errors = require("runtime.errors")
local host = require("runtime.host")
local realm = require("engine.realm")

local events = {}

local globals, isMeasuringCoverage = realm.globals, host.isMeasuringCoverage

---Like `pcall`, but reports the error: on the server as a warning, unless the server is what is being tested.
events.protect = realm.isServer and not host.isTestingServer and errors.protectServer or errors.protect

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

---The method with which a script handles an event of an entity, an effect or a panel, if it has one.
---@param object Entity|Panel
---@param owner "ENT"|"EFFECT"|"PANEL"
---@param event string
---@return function?
function events.handler(object, owner, event)
	---@type function?
	local method = object[event]
	if method and isMeasuringCoverage then
		require("testing.coverage").noteHandler(owner .. ":" .. event, method)
	end
	return method
end

return events
