-- Panels that move, grow and fade over time.

local eased = require("standard.derma.easing").ease

---@class (partial) Panel
local Panel = FindMetaTable("Panel")

---@alias OnAnimationEnd fun(animation: PanelAnimation, panel: Panel)

---@class PanelAnimation
---@field StartTime number
---@field EndTime number
---@field Ease number
---@field Think? fun(animation: PanelAnimation, panel: Panel, fraction: number)
---@field OnEnd? OnAnimationEnd

---The list of animations is replaced, never changed, so that it is safe to walk.
---@api client exact
function Panel:AnimationThinkInternal()
	for _, animation in ipairs(self.m_AnimList or {}) do
		if CurTime() >= animation.StartTime and self:IsValid() then
			local fraction = CurTime() >= animation.EndTime and 1
				or math.TimeFraction(animation.StartTime, animation.EndTime, CurTime())
			if animation.Think then animation:Think(self, eased(fraction, animation.Ease)) end
			if fraction == 1 then
				local others = table.Add({}, self.m_AnimList)
				table.RemoveByValue(others, animation)
				self.m_AnimList = others
				if animation.OnEnd then animation:OnEnd(self) end
			end
		end
	end
end

---A panel's own `AnimationThink` is left in place, and must call `AnimationThinkInternal`.
---@api client exact
---@param isEnabled boolean
function Panel:SetAnimationEnabled(isEnabled)
	self.AnimationThink = isEnabled and (self.AnimationThink or self.AnimationThinkInternal) or nil
end

---@api client exact
---@param length number
---@param delay? number
---@param ease? number
---@param onEnd? OnAnimationEnd
---@return PanelAnimation
function Panel:NewAnimation(length, delay, ease, onEnd)
	local start = (self.m_AnimQueue and self:AnimTail() or CurTime()) + (delay or 0)
	local animation = { StartTime = start, EndTime = start + length, Ease = ease or -1, OnEnd = onEnd }
	self.m_AnimList = table.Add(table.Add({}, self.m_AnimList), { animation })
	self.m_AnimQueue = false
	self:SetAnimationEnabled(true)
	return animation
end

---When the last animation ends.
---@api client unverified
---@return number
function Panel:AnimTail()
	local last = CurTime()
	for _, animation in ipairs(self.m_AnimList or {}) do
		last = math.max(last, animation.EndTime)
	end
	return last
end

---Makes the next animation wait for the others.
---@api client exact
function Panel:Queue() self.m_AnimQueue = true end

---@api client unverified
function Panel:Stop() self.m_AnimList = nil end

---Makes an animation take the numbers that `get` returns towards `target`, through `set`.
---@param animation PanelAnimation
---@param get function
---@param set function
---@param target number[]
local function tween(animation, get, set, target)
	---@type number[]?
	local from
	animation.Think = function(_, panel, fraction)
		from = from or { get(panel) }
		local values = {}
		for index, start in ipairs(from) do
			values[index] = Lerp(fraction, start, target[index])
		end
		set(panel, unpack(values))
	end
end

---A panel that is there already starts no animation, so `onEnd` is never called.
---@api client exact
---@param x number
---@param y number
---@param length number
---@param delay? number
---@param ease? number
---@param onEnd? OnAnimationEnd
function Panel:MoveTo(x, y, length, delay, ease, onEnd)
	if x == self:GetX() and y == self:GetY() then return end
	tween(self:NewAnimation(length, delay, ease, onEnd), self.GetPos, self.SetPos, { x, y })
end

---@api client exact
---@param x number
---@param y number
---@param length number
---@param delay? number
---@param ease? number
---@param onEnd? OnAnimationEnd
function Panel:MoveBy(x, y, length, delay, ease, onEnd)
	local movedX, movedY = 0, 0
	self:NewAnimation(length, delay, ease, onEnd).Think = function(_, panel, fraction)
		local dueX, dueY = math.floor(x * fraction), math.floor(y * fraction)
		panel:SetPos(panel:GetX() + dueX - movedX, panel:GetY() + dueY - movedY)
		movedX, movedY = dueX, dueY
	end
end

---A side of -1 is left alone.
---@api client exact
---@param width number
---@param height number
---@param length number
---@param delay? number
---@param ease? number
---@param onEnd? OnAnimationEnd
---@return PanelAnimation
function Panel:SizeTo(width, height, length, delay, ease, onEnd)
	local animation = self:NewAnimation(length, delay, ease, onEnd)
	if width ~= -1 and height ~= -1 then
		tween(animation, self.GetSize, self.SetSize, { width, height })
	elseif width ~= -1 then
		tween(animation, self.GetWide, self.SetWide, { width })
	elseif height ~= -1 then
		tween(animation, self.GetTall, self.SetTall, { height })
	end
	return animation
end

---@api client exact
---@param alpha number
---@param length number
---@param delay? number
---@param onEnd? OnAnimationEnd
function Panel:AlphaTo(alpha, length, delay, onEnd)
	tween(self:NewAnimation(length, delay, nil, onEnd), self.GetAlpha, self.SetAlpha, { alpha })
end

---@param panel Panel
---@return number
---@return number
---@return number
---@return number
local function getChannels(panel)
	local color = panel:GetColor()
	return color.r, color.g, color.b, color.a or 255
end

---@param panel Panel
---@param ... number
local function setChannels(panel, ...) panel:SetColor(Color(...)) end

---@api client unverified
---@param color RGBA
---@param length number
---@param delay? number
---@param onEnd? OnAnimationEnd
function Panel:ColorTo(color, length, delay, onEnd)
	if not (self.GetColor and self.SetColor) then return end
	tween(
		self:NewAnimation(length, delay, nil, onEnd),
		getChannels,
		setChannels,
		{ color.r, color.g, color.b, color.a or 255 }
	)
end

---@api client unverified
---@param length number
function Panel:SlideUp(length)
	local height = self:GetTall()
	self:SizeTo(-1, 0, length, 0, nil, function()
		self:SetVisible(false)
		self:SetTall(height)
	end)
end

---@api client unverified
---@param length number
function Panel:SlideDown(length)
	local height = self:GetTall()
	self:SetVisible(true)
	self:SetTall(0)
	self:SizeTo(-1, height, length)
end

---@api client unverified
---@param seconds number
function Panel:SetTerm(seconds)
	self:NewAnimation(0, seconds, nil, function() self:Remove() end)
end

---From now on the panel glides to where `SetPos` puts it.
---@api client approximate `GetPos` gives the destination until the panel is there, and then its position.
---@param speed number In thousands of pixels a second or, when easing out, in tens of its distance a second.
---@param easesOut? boolean
function Panel:LerpPositions(speed, easesOut)
	if self.SetPosReal then return end
	self.SetPosReal, self.GetPosReal = self.SetPos, self.GetPos
	table.Merge(assert(self:GetTable()), {
		SetPos = function(_, x, y) self.TargetPos = Vector(x, y, 0) end,
		GetPos = function() return (self.TargetPos or self).x, (self.TargetPos or self).y end,
	})
	self:NewAnimation(math.huge).Think = function()
		if not self.TargetPos then return end
		local here = Vector(self.x, self.y, 0)
		local way = self.TargetPos - here
		local step = FrameTime() * speed * (easesOut and way:Length() > 1 and 10 * way:Length() or 1000)
		local reached = step > way:Length() and self.TargetPos or here + way:GetNormalized() * step
		self.TargetPos = step <= way:Length() and self.TargetPos or nil
		self:SetPosReal(reached.x, reached.y)
	end
end

---@api client exact
function Panel:DisableLerp()
	self.SetPos, self.GetPos = self.SetPosReal, self.GetPosReal
end

return Panel
