-- Running other Lua: `include`, `RunString`, `require` and `module`.
local lib, realm = ...

local native, globals, check = lib.native, realm.globals, lib.check
local depth = 0
-- The file that is loading. The game includes from its folder, wherever the calling function was defined.
local loading = nil

local function adopt(chunk) return type(chunk) == "function" and lib.setfenv(chunk, globals) or chunk end

local function run(name)
	native.checkDepth("includes", depth)
	local chunk = adopt(native.compileFile(name))
	if type(chunk) == "string" then error(chunk, 0) end
	return chunk()
end

local function finish(outerDepth, outerFile, ok, ...)
	depth, loading = outerDepth, outerFile
	return ok, ...
end

---Runs a file by the name that the host gave it. As in the game, its errors do not stop the file that included it.
---@param name string
---@param protect? function
---@return boolean
---@return any
function realm.runFile(name, protect)
	local outerDepth, outerFile = depth, loading
	depth, loading = depth + 1, name
	return finish(outerDepth, outerFile, (protect or realm.protect)(run, name))
end

---A limit that stops a script leaves no way to unwind, so the host calls this when it goes on.
function realm.forgetIncludes()
	depth, loading = 0, nil
end

---@param path string
---@return any
function include(path)
	local name = native.findScript(check(path, "string", 1, "include"), loading)
	if name then return select(2, realm.runFile(name)) end
	local shipped = path:lower():gsub("\\", "/")
	if shipped:StartsWith("frisket/") and native.compileLibrary(shipped) then
		return adopt(native.compileLibrary(shipped))()
	end
	native.report(
		"Couldn't include file '" .. path .. "': it is neither beside this file nor on the Lua path",
		realm.isServer and "server" or "script"
	)
end
IncludeCS = include

---@param path string
---@return function?
function CompileFile(path)
	local name = native.findScript(check(path, "string", 1, "CompileFile"), loading)
	local chunk = name and adopt(native.compileFile(name)) or "Couldn't include file '" .. path .. "'"
	if type(chunk) == "function" then return chunk end
	ErrorNoHalt(chunk)
end

---@param code string
---@param name? string
---@param handleError? boolean
---@return function|string?
function CompileString(code, name, handleError)
	local chunk = adopt(native.compileString(check(code, "string", 1, "CompileString"), name or "CompileString"))
	if type(chunk) == "function" or handleError == false then return chunk end
	ErrorNoHalt(chunk)
end

local function runString(code, name, handleError)
	local chunk = CompileString(code, name or "RunString", handleError)
	if type(chunk) ~= "function" then return chunk end
	if handleError ~= false then
		realm.protect(chunk)
		return nil
	end
	local ok, problem = pcall(chunk)
	return not ok and tostring(problem) or nil
end

---@param code string
---@param name? string
---@param handleError? boolean
---@return string?
function RunString(code, name, handleError)
	return runString(check(code, "string", 1, "RunString"), name, handleError)
end
RunStringEx = RunString

---A table of the realm's own, with no loaders in it.
package = { loaded = {} }
local loaded = package.loaded

---@param namespace table
function package.seeall(namespace)
	setmetatable(namespace, getmetatable(namespace) or {})
	getmetatable(namespace).__index = globals
end

---@param name string
---@param ... function
function module(name, ...)
	local namespace = globals
	for part in check(name, "string", 1, "module"):gmatch("[^.]+") do
		namespace[part] = namespace[part] or {}
		namespace = namespace[part]
	end
	namespace._M, namespace._NAME, namespace._PACKAGE = namespace, name, name:match("^.*%.") or ""
	loaded[name] = namespace
	if lib.getinfo(2, "S").source:sub(1, 1) ~= "@" then error("'module' not called from a Lua function", 2) end
	lib.setfenv(2, namespace)
	for _, option in ipairs({ ... }) do
		option(namespace)
	end
end

---@param name string
---@return any
function require(name)
	if loaded[check(name, "string", 1, "require")] == nil then
		local path = native.findScript("includes/modules/" .. name .. ".lua")
		if not path and type(globals[name]) ~= "table" then
			error("Module '" .. name .. "' not found: only Lua files in lua/includes/modules can be required", 2)
		end
		loaded[name] = not path and globals[name] or true
		loaded[name] = path and select(2, realm.runFile(path)) or loaded[name]
	end
	return loaded[name]
end

---@param name string
---@return table?
function FindMetaTable(name) return realm.metatables[name] or lib.metatables[name] end

---@param name string
---@param metatable table
function RegisterMetaTable(name, metatable)
	metatable.MetaName, realm.metatables[name] = name, metatable
end

---The game's is a stand-in too: it only finds metatables.
---@return table
function debug.getregistry()
	return setmetatable({}, { __index = function(_, name) return FindMetaTable(name) end })
end
