-- Takes away what reaches outside the script: files, processes, bytecode, and the library's own state.
local lib, client = ...

local native, raw, rawtype, newproxy = lib.native, debug, type, newproxy
local getfenv, setfenv, xpcall, getinfo = getfenv, setfenv, xpcall, debug.getinfo
local globals = client.globals

lib.setfenv, lib.getinfo, lib.date = setfenv, getinfo, os.date

for _, name in ipairs({ "dofile", "loadfile", "load", "loadstring" }) do
	globals[name] = nil
end
string.dump = nil
globals.os = {}

---Makes userdata with no contents, for objects whose state the library keeps.
---@param metatable table
---@return userdata
function lib.newObject(metatable)
	local object = newproxy()
	raw.setmetatable(object, metatable)
	return object
end

---Levels count from the script, which is one further up than the function that was called.
local function outward(target) return rawtype(target) == "number" and target > 0 and target + 1 or target end

---@param target? function|integer
---@return table
function globals.getfenv(target)
	local environment = getfenv(outward(target or 1))
	return lib.environments[environment] or environment
end

---@param target function|integer
---@param environment table
---@return function
function globals.setfenv(target, environment)
	if target == 0 or lib.environments[getfenv(outward(target))] then
		error("'setfenv' cannot change environment of given object", 2)
	end
	local changed = setfenv(outward(target), environment)
	return changed
end

---A handler runs with hooks off, so one that loops could not be stopped. It is skipped when a limit is hit.
---@param body function
---@param handler function
---@param ... any
---@return boolean
---@return any
function globals.xpcall(body, handler, ...)
	return xpcall(body, function(problem)
		if native.isHalted() then return problem end
		return handler(problem)
	end, ...)
end

globals.debug =
	{ traceback = raw.traceback, getfenv = globals.getfenv, setfenv = globals.setfenv, getmetatable = getmetatable }

---@param target function|integer
---@param fields? string
---@return table?
function debug.getinfo(target, fields)
	if rawtype(target) ~= "function" then target = lib.check(target, "number", 1, "getinfo") + 1 end
	local info = getinfo(target, fields or "flnSu")
	if info and info.func and rawtype(target) == "number" and getinfo(info.func, "S").source:sub(1, 1) ~= "@" then
		info.func = nil
	end
	return info
end

function debug.Trace() print(raw.traceback("Trace:", 2)) end

-- Scripts tell the game's branches apart by these. Frisket stands for the 64-bit one.
globals.jit = { version = "LuaJIT 2.1.0-beta3", version_num = 20100, os = "Windows", arch = "x64" }
lib.inert(client, "jit.", "on off flush")
lib.fixed(client, "jit.", "status", false, "Always false: scripts are interpreted, so that they can be stopped.")
