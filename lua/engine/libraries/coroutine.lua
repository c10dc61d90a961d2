-- Lua's `coroutine`.

local lua = coroutine

local coroutine = {}

---@api shared exact
coroutine.create = lua.create
---@api shared unverified
coroutine.isyieldable = lua.isyieldable
---@api shared exact
coroutine.resume = lua.resume
---@api shared exact
coroutine.running = lua.running
---@api shared exact
coroutine.status = lua.status
---@api shared unverified
coroutine.wrap = lua.wrap
---@api shared exact
coroutine.yield = lua.yield

return coroutine
