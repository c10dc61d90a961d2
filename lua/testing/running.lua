-- The test file and the case that are running.

---@class RunningCase
---@field state AnyTable What the case's functions are given.
---@field undo fun()
---@field isDone? boolean

---@class Running
---@field file string
---@field case? RunningCase
local running = { file = "" }

return running
