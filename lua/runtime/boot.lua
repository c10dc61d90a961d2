-- The one file that the host runs. It starts the module loader and the client, and returns the host's entry points.

---@type Host
local host = ...

---@type Loader
local loader = assert(host.natives.compileLibrary("runtime/loader.lua"))(host)
---@type Realms
local realms = loader.requireShared("runtime.realms")

return realms.start("client", "engine.environment").require("engine.entries")
