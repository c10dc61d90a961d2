-- A panel's position and size, and docking.
local lib, realm = ...

local panels, states, check = realm.panels, realm.panelStates, lib.check
local PANEL, stateOf = realm.metatables.Panel, panels.stateOf

---Coordinates are whole, and fit the engine's sixteen bits.
local function whole(number) return number == number and math.Clamp(math.modf(number), -32768, 32767) or 0 end

---@param x number
---@param y number
function PANEL:SetPos(x, y)
	local state = stateOf(self)
	state.x, state.y = whole(check(x or 0, "number", 1, "SetPos")), whole(check(y or 0, "number", 2, "SetPos"))
end

---@param width number
---@param height number
function PANEL:SetSize(width, height)
	local state = stateOf(self)
	width = math.max(whole(check(width or 0, "number", 1, "SetSize")), state.minimum[1])
	height = math.max(whole(check(height or 0, "number", 2, "SetSize")), state.minimum[2])
	if width == state.width and height == state.height then return end
	state.width, state.height, state.needsLayout = width, height, true
	if state.dock ~= NODOCK and state.parent then states[state.parent].needsLayout = true end
	panels.send(self, "OnSizeChanged", width, height)
end

---@return integer
---@return integer
---@return integer
---@return integer
function PANEL:GetBounds()
	local state = stateOf(self)
	return state.x, state.y, state.width, state.height
end

---@return integer
---@return integer
function PANEL:GetPos() return stateOf(self).x, stateOf(self).y end

---@return integer
---@return integer
function PANEL:GetSize() return stateOf(self).width, stateOf(self).height end

panels.defineProperties({
	{ "GetX", false, "x" },
	{ "GetY", false, "y" },
	{ "GetWide", false, "width" },
	{ "GetTall", false, "height" },
	{ "GetDock", false, "dock" },
})

---@param x number
function PANEL:SetX(x) self:SetPos(x, self:GetY()) end

---@param y number
function PANEL:SetY(y) self:SetPos(self:GetX(), y) end

---@param width number
function PANEL:SetWide(width) self:SetSize(width, self:GetTall()) end

---@param height number
function PANEL:SetTall(height) self:SetSize(self:GetWide(), height) end
PANEL.SetWidth, PANEL.SetHeight = PANEL.SetWide, PANEL.SetTall

---@param width? number
---@param height? number
function PANEL:SetMinimumSize(width, height) stateOf(self).minimum = { width or 0, height or 0 } end

-- The same helpers along each axis.
local AXES = {
	{
		"GetX",
		"SetX",
		"GetWide",
		"SetWide",
		near = "Left",
		far = "Right",
		before = "LeftOf",
		after = "RightOf",
		centre = "Horizontal",
		size = "Width",
	},
	{
		"GetY",
		"SetY",
		"GetTall",
		"SetTall",
		near = "Top",
		far = "Bottom",
		before = "Above",
		after = "Below",
		centre = "Vertical",
		size = "Height",
	},
}
for _, axis in ipairs(AXES) do
	local start, move, length, resize = PANEL[axis[1]], PANEL[axis[2]], PANEL[axis[3]], PANEL[axis[4]]
	PANEL["Align" .. axis.near] = function(self, gap) move(self, gap or 0) end
	PANEL["Align" .. axis.far] = function(self, gap) move(self, length(self:GetParent()) - length(self) - (gap or 0)) end
	PANEL["Center" .. axis.centre] = function(self, part)
		move(self, length(self:GetParent()) * (part or 0.5) - length(self) / 2)
	end
	PANEL["Move" .. axis.before] = function(self, other, gap) move(self, start(other) - length(self) - (gap or 0)) end
	PANEL["Move" .. axis.after] = function(self, other, gap) move(self, start(other) + length(other) + (gap or 0)) end
	PANEL["Stretch" .. axis.far .. "To"] = function(self, other, gap)
		resize(self, start(other) - start(self) - (gap or 0))
	end
	PANEL["Copy" .. axis.size] = function(self, other) resize(self, length(other)) end
end

function PANEL:Center()
	self:CenterHorizontal()
	self:CenterVertical()
end

---@param other Panel
function PANEL:CopyPos(other) self:SetPos(other:GetPos()) end

---@param other Panel
function PANEL:CopyBounds(other)
	self:CopyPos(other)
	self:SetSize(other:GetSize())
end

---@param left? number
---@param top? number
---@param right? number
---@param bottom? number
function PANEL:StretchToParent(left, top, right, bottom)
	local width, height = self:GetParent():GetSize()
	self:SetPos(left or self:GetX(), top or self:GetY())
	self:SetSize(
		right and width - self:GetX() - right or self:GetWide(),
		bottom and height - self:GetY() - bottom or self:GetTall()
	)
end

---@param x number
---@param y number
---@return number
---@return number
function PANEL:LocalToScreen(x, y)
	local state = stateOf(self)
	x, y = (x or 0) + state.x, (y or 0) + state.y
	if state.parent and not state.isPopup then return PANEL.LocalToScreen(state.parent, x, y) end
	return x, y
end

---@param x number
---@param y number
---@return number
---@return number
function PANEL:ScreenToLocal(x, y)
	local left, top = self:LocalToScreen(0, 0)
	return x - left, y - top
end

---@param child Panel
---@return number
---@return number
function PANEL:GetChildPosition(child) return self:ScreenToLocal(child:LocalToScreen(0, 0)) end

---From the panel's centre, in its parent's coordinates.
---@param x number
---@param y number
---@return number
function PANEL:DistanceFrom(x, y)
	return math.Distance(self:GetX() + self:GetWide() / 2, self:GetY() + self:GetTall() / 2, x, y)
end

---@param sibling Panel
---@return number
function PANEL:Distance(sibling)
	local x, y, width, height = sibling:GetBounds()
	return self:DistanceFrom(x + width / 2, y + height / 2)
end

---@return integer
---@return integer
function PANEL:ChildrenSize()
	local state, width, height = stateOf(self), 0, 0
	for _, child in ipairs(state.children) do
		local inner = states[child]
		if inner.isVisible then
			width = math.max(width, inner.x + inner.width + inner.margin[3])
			height = math.max(height, inner.y + inner.height + inner.margin[4])
		end
	end
	return width + state.padding[3], height + state.padding[4]
end

---@param fitWidth? boolean
---@param fitHeight? boolean
function PANEL:SizeToChildren(fitWidth, fitHeight)
	local width, height = self:ChildrenSize()
	self:SetSize(fitWidth and width or self:GetWide(), fitHeight and height or self:GetTall())
end

---@param side integer
function PANEL:Dock(side)
	stateOf(self).dock = check(side, "number", 1, "Dock")
	self:InvalidateParent()
end

for name, field in pairs({ DockMargin = "margin", DockPadding = "padding" }) do
	PANEL["Get" .. name] = function(self) return unpack(stateOf(self)[field]) end
	PANEL[name] = function(self, ...)
		local edges = {}
		for index = 1, 4 do
			edges[index] = whole(check(select(index, ...) or 0, "number", index, name))
		end
		stateOf(self)[field], stateOf(self).needsLayout = edges, true
		self:InvalidateParent()
	end
end

---Each docked child takes a strip off what is left. Those that fill share the rest, whatever their order.
local function dockChildren(state)
	local left, top = state.padding[1], state.padding[2]
	local right, bottom = state.width - state.padding[3], state.height - state.padding[4]
	for _, isFilling in ipairs({ false, true }) do
		for _, child in ipairs(state.children) do
			local inner = states[child]
			if inner and inner.isVisible and inner.dock ~= NODOCK and (inner.dock == FILL) == isFilling then
				local margin = inner.margin
				local x0, y0, x1, y1 = left + margin[1], top + margin[2], right - margin[3], bottom - margin[4]
				if inner.dock == LEFT then
					x1, left = x0 + inner.width, x0 + inner.width + margin[3]
				end
				if inner.dock == RIGHT then
					x0, right = x1 - inner.width, x1 - inner.width - margin[1]
				end
				if inner.dock == TOP then
					y1, top = y0 + inner.height, y0 + inner.height + margin[4]
				end
				if inner.dock == BOTTOM then
					y0, bottom = y1 - inner.height, y1 - inner.height - margin[2]
				end
				PANEL.SetPos(child, x0, y0)
				PANEL.SetSize(child, x1 - x0, y1 - y0)
			end
		end
	end
end

local function layOut(panel)
	local state = states[panel]
	if state.isLayingOut then return end
	state.isLayingOut = true
	dockChildren(state)
	panels.send(panel, "PerformLayout", state.width, state.height)
	dockChildren(state)
	state.isLayingOut, state.needsLayout = false, false
end

-- A child that sizes itself unsettles its parent, and that its own; a few rounds settle any real layout.
local MOST_ROUNDS = 4

---Lays out all that needs it, at and under a panel.
---@param panel Panel
function panels.settle(panel)
	for _ = 1, MOST_ROUNDS do
		local state = states[panel]
		if not state or not state.isVisible then return end
		if state.needsLayout then layOut(panel) end
		for _, child in ipairs(state.children) do
			panels.settle(child)
		end
		if not state.needsLayout then return end
	end
end

---@param now? boolean
function PANEL:InvalidateLayout(now)
	stateOf(self).needsLayout = true
	if now then layOut(self) end
end

---@param now? boolean
function PANEL:InvalidateParent(now)
	if stateOf(self).parent then PANEL.InvalidateLayout(stateOf(self).parent, now) end
end

---@param recursively? boolean
function PANEL:InvalidateChildren(recursively)
	for _, child in ipairs(self:GetChildren()) do
		if recursively then
			child:InvalidateChildren(true)
		else
			child:InvalidateLayout(true)
		end
	end
	self:InvalidateLayout(true)
end
