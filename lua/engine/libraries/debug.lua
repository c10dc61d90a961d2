-- As much of Lua's `debug` as shows a script nothing of Frisket's own.

local sandbox = require("runtime.sandbox")

local lua = debug

local debug = {}

---@api shared exact
debug.traceback = lua.traceback

---@api shared unverified
debug.getfenv = sandbox.getfenv
---@api shared approximate Takes functions and levels alone.
debug.setfenv = sandbox.setfenv
---@api shared approximate Takes no thread, and gives no `func` for Frisket's own frames.
debug.getinfo = sandbox.getinfo
---@api shared approximate The same as `getmetatable`, so `__metatable` hides the real one.
debug.getmetatable = getmetatable

---@api shared approximate For numbers, booleans, functions and nil, `getmetatable` shows it but no metamethod runs.
---Strings, userdata and protected tables keep theirs.
debug.setmetatable = sandbox.setmetatable

return debug
