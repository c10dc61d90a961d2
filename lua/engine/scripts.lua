-- Running scripts' files and strings in this realm.

local events = require("engine.events")
local native = require("runtime.native")
local realm = require("engine.realm")

local scripts = {}

local depth = 0
---The file that is loading. The game includes from its folder, wherever the calling function was defined.
---@type string?
local loading = nil

---Gives a compiled chunk the realm's globals. The text of a syntax error passes through.
---@param chunk function|string
---@return function|string
---@overload fun(chunk: function): function
function scripts.adopt(chunk) return type(chunk) == "function" and setfenv(chunk, realm.globals) or chunk end

---The name that the host gives a file: beside the one that is loading or calling, or on the Lua path.
---@param path string
---@return string?
function scripts.find(path) return native.findScript(path, loading) end

---@param name string
---@return any ...
local function compileAndRun(name)
	native.checkDepth("includes", depth)
	local chunk = scripts.adopt(native.compileFile(name))
	if type(chunk) == "string" then error(chunk, 0) end
	return chunk()
end

---@param outerDepth integer
---@param outerFile string?
---@param ... any
---@return any ...
local function finish(outerDepth, outerFile, ...)
	depth, loading = outerDepth, outerFile
	return ...
end

---Runs a file by the name that the host gave it. As in the game, its errors do not stop the file that included it.
---@param name string
---@param protect? Protector
---@return boolean
---@return any ...
function scripts.run(name, protect)
	local outerDepth, outerFile = depth, loading
	depth, loading = depth + 1, name
	return finish(outerDepth, outerFile, (protect or events.protect)(compileAndRun, name))
end

---Runs a file that the engine itself asks for, by its path from the `lua` folder.
---@param path string
---@param protect? Protector
function scripts.runPath(path, protect)
	local name = native.findScript(path)
	if name then
		scripts.run(name, protect)
	else
		events.report("the file '" .. path .. "', which the game runs at start-up, was not found")
	end
end

---A limit that stops a script leaves no way to unwind, so the test runner calls this when it goes on.
function scripts.forgetIncludes()
	depth, loading = 0, nil
end

return scripts
