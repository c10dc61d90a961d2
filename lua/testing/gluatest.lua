-- What GLuaTest shows to addons and to its extensions: its global table, its hooks, and stubs as hook functions.

local checkpoint = require("runtime.checkpoint")
local realm = require("engine.realm")

local globals = {}

---@api shared value
globals.GLuaTest = {}

---The hook library's own functions, since a case may stub them and count the calls.
---@type (fun(): HookTable)?, (fun(event: string, ...: any): any)?
local getHooks, runHooks

---Runs one of GLuaTest's hooks, if an extension listens to it.
---@param event string
---@param ... any
---@return any
function globals.announce(event, ...)
	local listeners = getHooks and getHooks()[event]
	if runHooks and listeners and next(listeners) ~= nil then return runHooks(event, ...) end
end

---Needs the standard library.
function globals.adaptHooks()
	local hook = realm.globals.hook
	local add, call = hook.Add, hook.Call
	getHooks = hook.GetTable
	-- The game's own library cannot hand its state to the checkpoints, but it shows this much of it.
	checkpoint.track(hook.GetTable(), 2)
	runHooks = function(event, ...) return call(event, nil, ...) end
	hook.Add = function(event, identifier, callback, ...)
		if type(callback) == "table" and callback.IsStub then
			local listener = callback
			-- As in GLuaTest, what the stub returns is dropped.
			callback = function(...) listener(...) end
		end
		return add(event, identifier, callback, ...)
	end
end

return globals
