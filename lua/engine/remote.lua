-- Running a string of Lua in the other realm.

local errors = require("runtime.errors")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local messages = require("engine.messages")
local native = require("runtime.native")
local scripts = require("engine.scripts")

local remote = {}

local LONGEST_SENT_BYTES = 6000

---Raises its syntax error too.
---@param code string
---@param name string
---@return any ...
function remote.evaluate(code, name)
	local chunk = scripts.adopt(native.compileString(code, name))
	if type(chunk) == "string" then error(chunk, 0) end
	return chunk()
end

---@param code string
---@param name string
function remote.run(code, name) events.protect(remote.evaluate, code, name) end

---What the user wrote for the server fails as an error, not as a warning.
---@param code string
---@param name string
function remote.runAsked(code, name) errors.protect(remote.evaluate, code, name) end

---Has the client run something for the server.
---@param code string
function remote.sendLua(code)
	if #code > LONGEST_SENT_BYTES then
		error(string.format("the Lua to send has %d bytes, and %d fit", #code, LONGEST_SENT_BYTES), 3)
	end
	messages.to("client", remote).run(code, "LuaCmd")
end

---Copies a value, and all that it holds, through `convert`.
---@param value any
---@param convert fun(value: any): any
---@param copies table<AnyTable, AnyTable?>
---@return any
local function copyThrough(value, convert, copies)
	if type(value) == "function" then return nil end
	if type(value) ~= "table" or handles.isPackedEntity(value) then return convert(value) end
	local copy = copies[value]
	if copy then return copy end
	copy = {}
	copies[value] = copy
	for key, item in next, value do
		local copiedKey = copyThrough(key, convert, copies)
		if copiedKey ~= nil then copy[copiedKey] = copyThrough(item, convert, copies) end
	end
	return copy
end

---Evaluates code, and returns its results in a form that `remote.unpack` can read in the other realm.
---@param code string
---@param name string
---@return AnyTable
function remote.evaluatePacked(code, name)
	---@param ... any
	---@return AnyTable
	local function gather(...) return { n = select("#", ...), ... } end
	return copyThrough(gather(remote.evaluate(code, name)), handles.pack, {})
end

---@param results AnyTable
---@return any ...
function remote.unpack(results) return unpack(copyThrough(results, handles.unpack, {}), 1, results.n) end

return remote
