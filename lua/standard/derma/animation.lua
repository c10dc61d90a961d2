-- `Derma_Anim`: an animation that moves only when its owner calls `Run`.

local ease = require("standard.derma.easing").ease

---@alias DermaStep fun(panel: Panel, animation: DermaAnimation, fraction: number, data: any)

---@class DermaAnimation
---@field Name string
---@field Panel Panel
---@field Func DermaStep
---@field Running? boolean
---@field Started? boolean
---@field Finished? boolean
local animation = {}
animation.__index = animation

---@api client exact
---@param name string
---@param panel Panel
---@param step DermaStep
---@return DermaAnimation
function Derma_Anim(name, panel, step) return setmetatable({ Name = name, Panel = panel, Func = step }, animation) end

---@param length number
---@param data? any
function animation:Start(length, data)
	self.Running, self.Started, self.Finished = true, true, nil
	self.Length, self.Data, self.StartTime, self.EndTime = length, data, SysTime(), SysTime() + length
end

function animation:Run()
	if not self.Running then return end
	local elapsed = (SysTime() - self.StartTime) / self.Length
	local fraction = SysTime() >= self.EndTime and 1 or ease(elapsed, -1)
	if fraction == 1 then
		self.Running, self.Finished = nil, true
	end
	self.Func(self.Panel, self, fraction, self.Data)
	self.Started = nil
end

function animation:Stop()
	self.Running, self.Finished = nil, self.Running or self.Finished
end

---@return boolean?
function animation:Active() return self.Running end

return animation
