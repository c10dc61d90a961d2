-- Running other Lua: `include`, `RunString`, `require` and `module`.

local check = require("runtime.arguments").check
local events = require("engine.events")
local gamemodes = require("engine.gamemodes")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local packageLibrary = require("engine.libraries.package")
local realm = require("engine.realm")
local remote = require("engine.remote")
local scripts = require("engine.scripts")

local adopt = scripts.adopt

local globals = {}

---Addons include the game's file of a control to be sure of it. The standard library has defined it already.
---@param path string In lower case.
---@return boolean
local function isBuiltInControl(path)
	local getControls = events.libraryFunction("derma", "GetControlList")
	for class in next, getControls and getControls() or {} do
		if path == "vgui/" .. string.lower(class) .. ".lua" then return native.gameScriptsPanel(class) end
	end
	return false
end

---@api shared exact
---@param path string
---@return any ...
function globals.include(path)
	local name = scripts.find(check(path, "string", 1, "include"))
	if name then return select(2, scripts.run(name)) end
	local shipped = string.gsub(string.lower(path), "\\", "/")
	local chunk = shipped == "frisket/stencil.lua" and native.compileLibrary(shipped)
	if type(chunk) == "function" then return adopt(chunk)() end
	if isBuiltInControl(shipped) then return end
	local message = "Couldn't include file '" .. path .. "': it is neither beside this file nor on the Lua path"
	events.report(message)
end

---@api shared inert
function globals.AddCSLuaFile() end

---@api shared unverified
---@param path string
---@return function?
function globals.CompileFile(path)
	local name = scripts.find(check(path, "string", 1, "CompileFile"))
	local chunk = name and adopt(native.compileFile(name)) or "Couldn't include file '" .. path .. "'"
	if type(chunk) == "function" then return chunk end
	events.report(chunk)
end

---@api shared exact
---@param code string
---@param name? string
---@param handleError? boolean
---@return function|string|nil
function globals.CompileString(code, name, handleError)
	local chunk = adopt(native.compileString(check(code, "string", 1, "CompileString"), name or "CompileString"))
	if type(chunk) == "function" or handleError == false then return chunk end
	events.report(chunk)
end

---@api shared exact
---@param code string
---@param name? string
---@param handleError? boolean
---@return string?
function globals.RunString(code, name, handleError)
	local chunk = globals.CompileString(check(code, "string", 1, "RunString"), name or "RunString", handleError)
	if type(chunk) ~= "function" then return chunk end
	if handleError ~= false then
		events.protect(chunk)
		return nil
	end
	local ok, problem = pcall(chunk)
	return not ok and tostring(problem) or nil
end
---@api shared unverified
globals.RunStringEx = globals.RunString

---@api shared unverified
---@param body function
---@param ... any
---@return boolean
function globals.ProtectedCall(body, ...) return (events.protect(body, ...)) end

---@api shared exact
---@param name string
---@param ... fun(namespace: Environment)
function globals.module(name, ...)
	local namespace = realm.globals
	for part in string.gmatch(check(name, "string", 1, "module"), "[^.]+") do
		namespace[part] = namespace[part] or {}
		namespace = namespace[part]
	end
	namespace._M, namespace._NAME, namespace._PACKAGE = namespace, name, string.match(name, "^.*%.") or ""
	packageLibrary.loaded[name] = namespace
	local caller = debug.getinfo(2, "S")
	if not caller or string.sub(caller.source, 1, 1) ~= "@" then
		error("'module' not called from a Lua function", 2)
	end
	setfenv(2, namespace)
	for _, option in ipairs({ ... }) do
		option(namespace)
	end
end

---@api shared approximate Loads Lua from `lua/includes/modules`, and no binary module.
---@param name string
---@return any
function globals.require(name)
	local loaded = packageLibrary.loaded
	if loaded[check(name, "string", 1, "require")] == nil then
		local path, library = native.findScript("includes/modules/" .. name .. ".lua"), realm.globals[name]
		if not path and type(library) ~= "table" then
			error("Module '" .. name .. "' not found: only Lua files in lua/includes/modules can be required", 2)
		end
		loaded[name] = not path and library or true
		loaded[name] = path and select(2, scripts.run(path)) or loaded[name]
	end
	return loaded[name]
end

---@api shared exact
---@param name string
---@return any
function globals.FindMetaTable(name) return metatables.byName[name] end

---@api shared unverified
---@param name string
---@param metatable AnyTable
function globals.RegisterMetaTable(name, metatable)
	metatable.MetaName, metatables.byName[name] = name, metatable
end

---@api shared exact
---@param code string
function globals.BroadcastLua(code)
	if realm.isServer then remote.sendLua(check(code, "string", 1, "BroadcastLua")) end
end

---@api shared unverified
---@param base string
function globals.DeriveGamemode(base) gamemodes.derive(check(base, "string", 1, "DeriveGamemode")) end

return globals
