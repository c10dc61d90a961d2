-- What `util.Timer` makes.

---@class Timer
---@field starttime number
---@field endtime? number
---@field ranFor? number How long it had run when it was reset.
local Timer = {}
Timer.__index = Timer
RegisterMetaTable("Timer", Timer)

---@api shared exact
---@param seconds? number
function Timer:Start(seconds)
	self.starttime, self.endtime = CurTime(), CurTime() + (seconds or 0)
end

---@api shared exact
function Timer:Reset()
	self.ranFor, self.endtime = self:GetElaspedTime(), nil
end

---@api shared exact
---@return boolean
function Timer:Started() return self.endtime ~= nil end

---@api shared exact
---@return boolean
function Timer:Elapsed() return self.endtime == nil or self.endtime <= CurTime() end

---@api shared exact
---@return number
function Timer:GetElaspedTime() return not self.endtime and self.ranFor or CurTime() - self.starttime end

return Timer
