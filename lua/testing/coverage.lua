-- Measures which names the tests reach, since only those may be declared exact.

local introspection = require("engine.introspection")
local native = require("runtime.native")
local realm = require("engine.realm")

local coverage = {}

---@type table<string, boolean?>
local covered = {}

---@param name string
---@param body function|integer A function, or a level of the stack.
local function coverIfScripts(name, body)
	local info = debug.getinfo(body, "S")
	if not (info and string.sub(info.source, 1, 1) == "@") then return end
	covered[name] = true
	native.cover(name)
end

---A method of an entity or a panel counts if a script wrote it.
---@param name string
---@param method any
function coverage.noteHandler(name, method)
	if not covered[name] and type(method) == "function" then coverIfScripts(name, method) end
end

---A function counts if a script calls it directly, and a class of panel if a script creates one.
---The tail call leaves the stack as it would have been.
---@param name string
---@param owner AnyTable
---@param key string
local function watch(name, owner, key)
	local body = owner[key]
	if type(body) ~= "function" then return end
	owner[key] = function(...)
		if not covered[name] then coverIfScripts(name, 3) end
		local class = name == "vgui.Create" and "panel " .. tostring((...))
		if class and not covered[class] then coverIfScripts(class, 3) end
		return body(...)
	end
end

function coverage.watchRealm()
	-- An event counts if it is fired while a script listens.
	local hook = realm.globals.hook
	local call, events = hook.Call, hook.GetTable()
	hook.Call = function(event, ...)
		for _, callback in next, events[event] or {} do
			coverage.noteHandler("GM:" .. event, callback)
		end
		return call(event, ...)
	end
	introspection.walk(watch)
end

return coverage
