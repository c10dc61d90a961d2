-- Panels that move, grow and fade over time.
local _, realm = ...

local panels = realm.panels
local PANEL, stateOf = realm.metatables.Panel, panels.stateOf

---@param length number
---@param delay? number
---@param ease? number
---@param onEnd? function
---@return table
function PANEL:NewAnimation(length, delay, ease, onEnd)
	local state = stateOf(self)
	local start = (state.isQueued and self:AnimTail() or CurTime()) + (delay or 0)
	state.isQueued = false
	local animation = { StartTime = start, EndTime = start + length, Ease = ease or -1, OnEnd = onEnd }
	state.animations = table.Add(table.Add({}, state.animations), { animation })
	return animation
end

---When the last animation ends.
---@return number
function PANEL:AnimTail()
	local last = CurTime()
	for _, animation in ipairs(stateOf(self).animations or {}) do
		last = math.max(last, animation.EndTime)
	end
	return last
end

---Makes the next animation wait for the others.
function PANEL:Queue() stateOf(self).isQueued = true end

function PANEL:Stop() stateOf(self).animations = nil end

---Below 0 eases in and out, below 1 eases out, and above 1 eases in.
local function eased(fraction, ease)
	if ease < 0 then return fraction ^ (1.5 - fraction) end
	if ease > 0 and ease < 1 then return 1 - (1 - fraction) ^ (1 / ease) end
	return fraction ^ (ease > 1 and ease or 1)
end

---@param panel Panel
function panels.animate(panel)
	local state = stateOf(panel)
	for _, animation in ipairs(state.animations or {}) do
		if CurTime() >= animation.StartTime and panel:IsValid() then
			local fraction = CurTime() >= animation.EndTime and 1
				or math.TimeFraction(animation.StartTime, animation.EndTime, CurTime())
			if animation.Think then animation:Think(panel, eased(fraction, animation.Ease)) end
			if fraction == 1 then
				state.animations = table.Add({}, state.animations)
				table.RemoveByValue(state.animations, animation)
				if animation.OnEnd then animation:OnEnd(panel) end
			end
		end
	end
end

---Animates the numbers that `get` returns towards `target`, through `set`.
local function tween(panel, get, set, target, ...)
	local animation, from = panel:NewAnimation(...), nil
	function animation.Think(_, _, fraction)
		from = from or { get(panel) }
		local values = {}
		for index, start in ipairs(from) do
			values[index] = Lerp(fraction, start, target[index])
		end
		set(panel, unpack(values))
	end
	return animation
end

---@param x number
---@param y number
---@param length number
---@param delay? number
---@param ease? number
---@param onEnd? function
function PANEL:MoveTo(x, y, length, delay, ease, onEnd)
	tween(self, self.GetPos, self.SetPos, { x, y }, length, delay, ease, onEnd)
end

---@param x number
---@param y number
---@param length number
---@param delay? number
---@param ease? number
---@param onEnd? function
function PANEL:MoveBy(x, y, length, delay, ease, onEnd)
	self:MoveTo(self:GetX() + x, self:GetY() + y, length, delay, ease, onEnd)
end

---A size of -1 stays as it is.
---@param width number
---@param height number
---@param length number
---@param delay? number
---@param ease? number
---@param onEnd? function
function PANEL:SizeTo(width, height, length, delay, ease, onEnd)
	local target = { width == -1 and self:GetWide() or width, height == -1 and self:GetTall() or height }
	tween(self, self.GetSize, self.SetSize, target, length, delay, ease, onEnd)
end

---@param alpha number
---@param length number
---@param delay? number
---@param onEnd? function
function PANEL:AlphaTo(alpha, length, delay, onEnd)
	tween(self, self.GetAlpha, self.SetAlpha, { alpha }, length, delay, nil, onEnd)
end

---@param color Color
---@param length number
---@param delay? number
---@param onEnd? function
function PANEL:ColorTo(color, length, delay, onEnd)
	local function get(panel)
		return Color(panel:GetColor().r, panel:GetColor().g, panel:GetColor().b, panel:GetColor().a):Unpack()
	end
	local function set(panel, ...) panel:SetColor(Color(...)) end
	tween(self, get, set, { color.r, color.g, color.b, color.a or 255 }, length, delay, nil, onEnd)
end

---@param length number
function PANEL:SlideUp(length)
	local height = self:GetTall()
	self:SizeTo(-1, 0, length, 0, nil, function()
		self:SetVisible(false)
		self:SetTall(height)
	end)
end

---@param length number
function PANEL:SlideDown(length)
	local height = self:GetTall()
	self:SetVisible(true)
	self:SetTall(0)
	self:SizeTo(-1, height, length)
end

---@param seconds number
function PANEL:SetTerm(seconds)
	self:NewAnimation(0, seconds, nil, function() self:Remove() end)
end

local MANUAL = {}
MANUAL.__index = MANUAL

---An animation that moves only when its owner calls `Run`.
---@param name string
---@param panel Panel
---@param step fun(panel: Panel, animation: table, fraction: number, data: any)
---@return table
function Derma_Anim(name, panel, step) return setmetatable({ Name = name, Panel = panel, Func = step }, MANUAL) end

---@param length number
---@param data any
function MANUAL:Start(length, data)
	self.Running, self.Started, self.Finished = true, true, nil
	self.Length, self.Data, self.StartTime, self.EndTime = length, data, SysTime(), SysTime() + length
end

function MANUAL:Run()
	if not self.Running then return end
	local fraction = SysTime() >= self.EndTime and 1 or (SysTime() - self.StartTime) / self.Length
	if fraction == 1 then
		self.Running, self.Finished = nil, true
	end
	self.Func(self.Panel, self, fraction, self.Data)
	self.Started = nil
end

function MANUAL:Stop() self.Running = nil end

---@return boolean
function MANUAL:Active() return self.Running or false end
