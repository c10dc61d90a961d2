-- `engine`.

local native = require("runtime.native")

---@class (partial) EngineLibrary
local engine = {}

---@api shared approximate Always "sandbox".
---@return string
function engine.ActiveGamemode() return "sandbox" end

---@api client approximate Always false.
---@return boolean
function engine.IsPlayingDemo() return false end

---@api client approximate Always false.
---@return boolean
function engine.IsRecordingDemo() return false end

---@api shared approximate Always empty.
---@return any[]
function engine.GetAddons() return {} end

---@api shared approximate Always empty.
---@return any[]
function engine.GetGames() return {} end

---@api shared approximate Always empty.
---@return any[]
function engine.GetGamemodes() return {} end

---@api shared approximate There is one tick in each frame.
---@return number
function engine.TickInterval() return 1 / 60 end

---@api client approximate There is one tick in each frame.
---@return number
function engine.ServerFrameTime() return 1 / 60 end

---@api shared approximate There is one tick in each frame.
engine.TickCount = native.FrameNumber
---@api shared unverified
engine.AbsoluteFrameTime = native.FrameTime

return engine
