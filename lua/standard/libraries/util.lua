-- The game's additions to `util`.

local Stack = require("standard.classes.Stack")
local Timer = require("standard.classes.Timer")

---@class (partial) UtilLibrary
local util = util

---@api shared exact
---@param value any
---@return boolean
function util.tobool(value) return tobool(value) end

---@api shared exact
---@return Stack
function util.Stack() return setmetatable({ [0] = 0 }, Stack) end

---@api shared exact
---@param seconds? number
---@return Timer
function util.Timer(seconds)
	local stopwatch = setmetatable({}, Timer)
	stopwatch:Start(seconds)
	return stopwatch
end

---@api shared approximate Hits the stage and the bounding boxes of solid entities, but not the player.
---@param start Vector
---@param delta Vector
---@param filter? TraceFilter
---@return TraceResult
function util.QuickTrace(start, delta, filter)
	return util.TraceLine({ start = start, endpos = start + delta, filter = filter })
end

---@api shared exact
---@param looker Player
---@param direction? Vector
---@return TraceRequest
function util.GetPlayerTrace(looker, direction)
	---@type Vector, Vector
	local start, aim = looker:EyePos(), direction or looker:GetAimVector()
	return { start = start, endpos = start + aim * 32768, filter = looker }
end

---@type table<string, (fun(text: string): any)?>
local PARSERS = {
	vector = Vector,
	angle = Angle,
	float = tonumber,
	number = tonumber,
	bool = util.tobool,
	boolean = util.tobool,
	string = tostring,
	int = function(text)
		local number = tonumber(text)
		return number and math.Round(number)
	end,
	entity = function(text) return Entity(math.floor(tonumber(text) or -1)) end,
}

---@api shared exact
---@param text string
---@param kind string
---@return any
function util.StringToType(text, kind)
	local parse = PARSERS[string.lower(kind)]
	return parse and parse(text)
end

---@api shared exact
---@param value any
---@return string
function util.TypeToString(value)
	if isvector(value) or isangle(value) then
		return string.format("%.2f %.2f %.2f", value[1], value[2], value[3])
	end
	return isnumber(value) and util.NiceFloat(value) or tostring(value)
end

---@api shared exact
---@param number number
---@return string
function util.NiceFloat(number) return (string.gsub(string.format("%f", number), "%.?0*$", "")) end

---@api shared unverified
---@return string
function util.DateStamp()
	local now = os.date("*t")
	return string.format("%d-%d-%d %02d-%02d-%02d", now.year, now.month, now.day, now.hour, now.min, now.sec)
end

---@api shared approximate Always false.
---@return boolean
function util.IsBinaryModuleInstalled() return false end

return util
