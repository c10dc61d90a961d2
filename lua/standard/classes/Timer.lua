-- What `util.Timer` makes.

---@class Timer
---@field starttime number
---@field endtime? number
local Timer = {}
Timer.__index = Timer
RegisterMetaTable("Timer", Timer)

---@api shared unverified
---@param seconds number
function Timer:Start(seconds)
	self.starttime, self.endtime = CurTime(), CurTime() + seconds
end

---@api shared unverified
function Timer:Reset()
	self.starttime, self.endtime = CurTime(), nil
end

---@api shared unverified
---@return boolean
function Timer:Started() return self.endtime ~= nil end

---@api shared unverified
---@return boolean
function Timer:Elapsed() return self.endtime == nil or self.endtime <= CurTime() end

---@api shared unverified
---@return number
function Timer:GetElaspedTime() return self:Started() and CurTime() - self.starttime or self.starttime end

return Timer
