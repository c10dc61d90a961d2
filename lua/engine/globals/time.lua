-- Every clock follows the simulated time, so that a run can be repeated.

local errors = require("runtime.errors")
local native = require("runtime.native")

local globals = {}

---@api shared approximate The same as `CurTime`.
globals.RealTime = native.CurTime
---@api shared unverified
globals.UnPredictedCurTime = native.CurTime
---@api shared approximate The same as `CurTime`.
globals.VGUIFrameTime = native.CurTime

local STEP, WAITING_STEP = 1e-6, 1e-4
---So many readings in one callback, with nothing drawn between them, are taken for a loop that waits on the clock.
local PATIENCE = 64

---@type number, integer
local steps, readInFrame = 0, -1
local streak, callsMade, commandCount = 0, 0, 0

---Each reading within a frame is a microsecond later. A loop that waits gets 100, so that it ends promptly.
---@api shared approximate The simulated clock, so it cannot time code.
---@return number
function globals.SysTime()
	local frameNumber, commandsNow = native.FrameNumber(), native.commandCount()
	streak = callsMade == errors.callsMade and commandCount == commandsNow and streak + 1 or 0
	callsMade, commandCount = errors.callsMade, commandsNow
	steps = readInFrame == frameNumber and steps + (streak > PATIENCE and WAITING_STEP / STEP or 1) or 0
	readInFrame = frameNumber
	return native.CurTime() + steps * STEP
end

return globals
