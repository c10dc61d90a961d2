-- `hook`.

require("standard.globals.types")

---@class (partial) HookLibrary
local hook = {}
_G.hook = hook

---@alias HookTable table<string, table<any, function>?>

---@type HookTable
local events = {}

---@param _ string
---@param callback function
---@param ... any
---@return any ...
local function call(_, callback, ...) return callback(...) end
local runScoped = CLIENT and frisket.RunScoped or call

---Like the game's, it complains about a bad argument without raising an error.
---@api shared exact
---@param event string
---@param identifier any
---@param callback function
function hook.Add(event, identifier, callback)
	local kind = type(identifier)
	local isObject = (kind == "table" or TypeID(identifier) >= TYPE_USERDATA)
		and kind ~= "thread"
		and identifier.IsValid
	local position, wanted, given
	if type(event) ~= "string" then
		position, wanted, given = 1, "string", event
	elseif kind ~= "string" and not isObject then
		position, wanted, given = 2, "string", identifier
	elseif type(callback) ~= "function" then
		position, wanted, given = 3, "function", callback
	else
		events[event] = events[event] or {}
		events[event][identifier] = callback
		return
	end
	ErrorNoHaltWithStack(
		string.format("bad argument #%d to 'Add' (%s expected, got %s)", position, wanted, type(given))
	)
end

---@api shared exact
---@param event string
---@param identifier any
function hook.Remove(event, identifier)
	if events[event] and identifier ~= nil then events[event][identifier] = nil end
end

---@api shared exact
---@return HookTable
function hook.GetTable() return events end

-- A script that replaces these must not stop every hook, its own way back among them.
local pairs, type = pairs, type

---The first hook to return anything but nil ends the event. An error abandons it.
---@api shared approximate An event's hooks run in the order of their names; in the game the order is arbitrary.
---@param event string
---@param fallback? ScriptedClass
---@param ... any
---@return any ...
function hook.Call(event, fallback, ...)
	local callbacks = events[event]
	if callbacks then
		for identifier, callback in pairs(callbacks) do
			local a, b, c, d, e, f
			if type(identifier) == "string" then
				a, b, c, d, e, f = runScoped(event, callback, ...)
			elseif IsValid(identifier) then
				a, b, c, d, e, f = runScoped(event, callback, identifier, ...)
			else
				callbacks[identifier] = nil
			end
			if a ~= nil then return a, b, c, d, e, f end
		end
	end
	if fallback and fallback[event] then return runScoped(event, fallback[event], fallback, ...) end
end

---@api shared approximate An event's hooks run in the order of their names; in the game the order is arbitrary.
---@param event string
---@param ... any
---@return any ...
function hook.Run(event, ...) return hook.Call(event, gmod.GetGamemode(), ...) end

return hook, { [events] = 2 }
