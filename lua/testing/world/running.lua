-- The test file and the case that are running, in whichever realm.

---@class RunningCase
---@field state AnyTable What the case's functions are given.
---@field undo fun()
---@field stubsBefore integer How many stubs were live when it began.
---@field hasExpectation? boolean
---@field isDone? boolean

---@class Running
---@field file string
---@field case? RunningCase
---@field stubs Stub[] Those still to be restored, oldest first.
local running = { file = "", stubs = {} }

return running
