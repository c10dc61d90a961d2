-- Scripts tell the game's branches apart by `jit`. Frisket stands for the 64-bit one.

---@class (partial) JitLibrary
local jit = {}

---@api shared value
jit.version = "LuaJIT 2.1.0-beta3"
---@api shared value
jit.version_num = 20100
---@api shared value
jit.os = "Windows"
---@api shared value
jit.arch = "x64"

---@api shared approximate Always true, and without the list of options.
---@return boolean
function jit.status() return true end

---@api shared inert
function jit.on() end

---@api shared inert
function jit.off() end

---@api shared inert
function jit.flush() end

return jit
