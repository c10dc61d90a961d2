-- Every clock follows the simulated time, so that a run can be repeated.

local native = require("runtime.native")

local globals = {}

---@api shared approximate The same as `CurTime`.
globals.RealTime = native.CurTime
---@api shared unverified
globals.UnPredictedCurTime = native.CurTime
---@api shared approximate The same as `CurTime`.
globals.VGUIFrameTime = native.CurTime

local readings, readInFrame = 0, -1

---Each reading within a frame is a microsecond later, so that a loop which waits for it ends.
---@api shared approximate The simulated clock, so it cannot time code.
---@return number
function globals.SysTime()
	local frameNumber = native.FrameNumber()
	readings, readInFrame = readInFrame == frameNumber and readings + 1 or 0, frameNumber
	return native.CurTime() + readings * 1e-6
end

return globals
