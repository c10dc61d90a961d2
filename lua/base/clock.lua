-- Every clock and date follows the simulated time, so that a run can be repeated.
local lib = ...

local now, epoch, date = CurTime, lib.host.epoch, lib.date

RealTime, UnPredictedCurTime, RealFrameTime, VGUIFrameTime = CurTime, CurTime, FrameTime, CurTime

local readings, readAt = 0, nil

---Each reading within a frame is a microsecond later, so that a loop which waits for it ends.
---@return number
function SysTime()
	local frame = FrameNumber()
	readings, readAt = readAt == frame and readings + 1 or 0, frame
	return now() + readings * 1e-6
end
os.clock = SysTime
lib.approximate("", "SysTime os.clock", "The simulated clock, so it cannot time code.")

local function daysSinceEpoch(year, month, day)
	-- Years are counted from March, which puts the leap day last.
	local months = year * 12 + month - 3
	year, month = math.floor(months / 12), months % 12
	local leapDays = math.floor(year / 4) - math.floor(year / 100) + math.floor(year / 400)
	return year * 365 + leapDays + math.floor((153 * month + 2) / 5) + day - 719469
end

---@param fields? table
---@return integer
function os.time(fields)
	if not fields then return math.floor(epoch + now()) end
	local days = daysSinceEpoch(fields.year, fields.month, fields.day)
	return days * 86400 + (fields.hour or 12) * 3600 + (fields.min or 0) * 60 + (fields.sec or 0)
end

---@param format? string
---@param time? integer
---@return string|table
function os.date(format, time)
	format = lib.check(format or "%c", "string", 1, "date"):gsub("^!", "")
	-- Windows' C library aborts on a code that it does not know.
	local unknown = format:gsub("%%[aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyYzZ%%]", ""):match("%%.?")
	if unknown then error("bad argument #1 to 'date' (invalid conversion specifier '" .. unknown .. "')", 2) end
	return date("!" .. format, time or os.time())
end
lib.approximate("os.", "time date", "In UTC. Without a window, the clock starts at noon on 1 January 2025.")

---@param later number
---@param earlier number
---@return number
function os.difftime(later, earlier)
	return later - earlier
end

---@param seconds number
function coroutine.wait(seconds)
	local finish = now() + seconds
	while now() < finish do coroutine.yield() end
end
