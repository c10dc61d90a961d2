-- `os`: dates on the simulated clock.

local check = require("runtime.arguments").check
local host = require("runtime.host")
local native = require("runtime.native")

local date = os.date

---@class (partial) OsLibrary
local os = {}

---@api shared approximate The simulated clock, so it cannot time code.
os.clock = require("engine.globals.time").SysTime

---@param year integer
---@param month integer
---@param day integer
---@return integer
local function daysSinceEpoch(year, month, day)
	-- Years are counted from March, which puts the leap day last.
	local months = year * 12 + month - 3
	year, month = math.floor(months / 12), months % 12
	local leapDays = math.floor(year / 4) - math.floor(year / 100) + math.floor(year / 400)
	return year * 365 + leapDays + math.floor((153 * month + 2) / 5) + day - 719469
end

---@api shared approximate In UTC. Without a window, the clock starts at noon on 1 January 2025.
---@param fields? DateFields
---@return integer
function os.time(fields)
	if not fields then return math.floor(host.epoch + native.CurTime()) end
	local days = daysSinceEpoch(fields.year, fields.month, fields.day)
	return days * 86400 + (fields.hour or 12) * 3600 + (fields.min or 0) * 60 + (fields.sec or 0)
end

---@api shared approximate In UTC. Without a window, the clock starts at noon on 1 January 2025.
---@param format? string
---@param time? integer
---@return string|DateFields
function os.date(format, time)
	local inUtc = string.gsub(check(format or "%c", "string", 1, "date"), "^!?", "!")
	-- Windows' C library aborts on a code that it does not know.
	local unknown = string.match(string.gsub(inUtc, "%%[aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyYzZ%%]", ""), "%%.?")
	if unknown then error("bad argument #1 to 'date' (invalid conversion specifier '" .. unknown .. "')", 2) end
	return date(inUtc, time or os.time())
end

---@api shared unverified
---@param later number
---@param earlier number
---@return number
function os.difftime(later, earlier) return later - earlier end

return os
