-- What the vertical and the horizontal scroll bar share. Lengths run along the bar.

local children = require("standard.derma.children")

---@class ScrollBar: Panel
---@field m_Axis 1|2
---@field m_HideButtons boolean
---@field Enabled? boolean
---@field Scroll number
---@field BarSize number The length that is in view.
---@field CanvasSize number How far it can scroll.
---@field HoldPos number Where along the grip the cursor holds it.
---@field btnGrip DScrollBarGrip
local bar = {}

local STEP, SHORTEST_GRIP = 25, 10
local EVENTS = { "OnHScroll", "OnVScroll" }
local BUTTONS = { { "Left", "Right" }, { "Up", "Down" } }

---Puts a pair of numbers along and across a bar into the order of x and y, or the other way round.
---@param self ScrollBar
---@param along number
---@param across number
---@return number
---@return number
local function orient(self, along, across)
	if self.m_Axis == 1 then return along, across end
	return across, along
end

---The length of each button, of the grip, and of the way that the grip can go.
---@param self ScrollBar
---@return number
---@return number
---@return number
local function measure(self)
	local length, thickness = orient(self, self:GetSize())
	local button = self.m_HideButtons and 0 or thickness
	local grip = math.max(self:BarScale() * (length - 2 * button), SHORTEST_GRIP)
	return button, grip, length - 2 * button - grip
end

function bar:Init()
	self.Offset, self.Scroll, self.CanvasSize, self.BarSize, self.m_HideButtons = 0, 0, 1, 1, false
	for index, way in ipairs(BUTTONS[self.m_Axis]) do
		self["btn" .. way] = children.button(
			self,
			"Button" .. way,
			function() self:AddScroll(index == 1 and -1 or 1) end
		)
	end
	self.btnGrip = vgui.Create("DScrollBarGrip", self)
	self:SetSize(15, 15)
end

---@return boolean
function bar:GetHideButtons() return self.m_HideButtons end

---@param hides boolean
function bar:SetHideButtons(hides)
	self.m_HideButtons = tobool(hides)
	self:InvalidateLayout()
end

---@param isEnabled boolean
function bar:SetEnabled(isEnabled)
	if not isEnabled and self.Scroll ~= 0 then self:SetScroll(0) end
	local hasChanged = self.Enabled ~= isEnabled
	self.Enabled = isEnabled
	self:SetMouseInputEnabled(isEnabled)
	self:SetVisible(isEnabled)
	if not hasChanged then return end
	self:InvalidateParent()
	local parent = self:GetParent()
	if parent and parent.OnScrollbarAppear then parent:OnScrollbarAppear() end
end

---@param visibleSize number
---@param canvasSize number
function bar:SetUp(visibleSize, canvasSize)
	self.BarSize, self.CanvasSize = visibleSize, math.max(canvasSize - visibleSize, 1)
	self:SetEnabled(canvasSize > visibleSize)
	if self.Scroll > self.CanvasSize then self:SetScroll(self.CanvasSize) end
	self:InvalidateLayout()
end

---@return number
function bar:BarScale() return self.BarSize == 0 and 1 or self.BarSize / (self.BarSize + self.CanvasSize) end

---@return number
function bar:GetScroll() return self.Enabled and self.Scroll or 0 end

---@return number
function bar:GetOffset() return self.Enabled and 0 - self.Scroll or 0 end

---@param distance number
function bar:SetScroll(distance)
	if not self.Enabled then
		self.Scroll = 0
		return
	end
	self.Scroll = math.Clamp(distance, 0, self.CanvasSize)
	self:InvalidateLayout()
	local parent = self:GetParent()
	local tell = parent and parent[EVENTS[self.m_Axis]]
	if tell then
		tell(parent, self:GetOffset())
	else
		self:InvalidateParent()
	end
end

---Returns whether it moved.
---@param steps number
---@return boolean
function bar:AddScroll(steps)
	local before = self:GetScroll()
	self:SetScroll(before + steps * STEP)
	return self:GetScroll() ~= before
end

---@param distance number
---@param length number
---@param delay? number
---@param ease? number
function bar:AnimateTo(distance, length, delay, ease)
	local from = self.Scroll
	self:NewAnimation(length, delay, ease).Think = function(_, _, part) self:SetScroll(Lerp(part, from, distance)) end
end

---@param steps number
---@return boolean
function bar:OnMouseWheeled(steps) return self:IsVisible() and self:AddScroll(-2 * steps) end

---A press on the track turns a page.
function bar:OnMousePressed()
	local isBeyond = orient(self, self:CursorPos()) > orient(self, self.btnGrip:GetPos())
	self:SetScroll(self:GetScroll() + (isBeyond and self.BarSize or -self.BarSize))
end

function bar:Grip()
	if not self.Enabled or self.BarSize == 0 then return end
	self:MouseCapture(true)
	self.Dragging, self.btnGrip.Depressed, self.HoldPos = true, true, orient(self, self.btnGrip:CursorPos())
end

function bar:OnCursorMoved()
	if not (self.Enabled and self.Dragging) then return end
	local button, _, travel = measure(self)
	if travel > 0 then
		self:SetScroll(
			(orient(self, self:CursorPos()) - button - self.HoldPos) / math.ceil(travel) * self.CanvasSize
		)
	end
end

function bar:OnMouseReleased()
	self.Dragging, self.btnGrip.Depressed = false, false
	self:MouseCapture(false)
end

function bar:PerformLayout()
	local length, thickness = orient(self, self:GetSize())
	local button, grip, travel = measure(self)
	self.btnGrip:SetPos(orient(self, button + self:GetScroll() / self.CanvasSize * (travel + 1), 0))
	self.btnGrip:SetSize(orient(self, grip, thickness))
	for index, way in ipairs(BUTTONS[self.m_Axis]) do
		---@type any
		local arrow = self["btn" .. way]
		arrow:SetVisible(button > 0)
		arrow:SetPos(orient(self, index == 1 and 0 or length - thickness, 0))
		arrow:SetSize(orient(self, button, thickness))
	end
end

return bar
