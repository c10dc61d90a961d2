-- A panel's position and size, and docking.

local check = require("runtime.arguments").check
local layout = require("engine.panels.layout")
local tree = require("engine.panels.tree")

local states, stateOf, whole = tree.states, tree.stateOf, tree.whole

---@class (partial) Panel
local Panel = {}

---@api client exact
---@return integer
---@return integer
function Panel:GetPos() return stateOf(self).x, stateOf(self).y end

---@api client exact
---@param x? number
---@param y? number
function Panel:SetPos(x, y)
	layout.move(
		stateOf(self),
		whole(check(x or 0, "number", 1, "SetPos")),
		whole(check(y or 0, "number", 2, "SetPos"))
	)
end

---@api client exact
---@return integer
---@return integer
function Panel:GetSize() return stateOf(self).width, stateOf(self).height end

---@api client exact
---@param width? number
---@param height? number
function Panel:SetSize(width, height)
	stateOf(self)
	layout.resize(self, check(width or 0, "number", 1, "SetSize"), check(height or 0, "number", 2, "SetSize"))
end

---@api client exact
---@return integer
function Panel:GetWide() return stateOf(self).width end

---@api client exact
---@return integer
function Panel:GetTall() return stateOf(self).height end

---@api client exact
---@return integer
---@return integer
---@return integer
---@return integer
function Panel:GetBounds()
	local state = stateOf(self)
	return state.x, state.y, state.width, state.height
end

---@api client unverified
---@param width? number
---@param height? number
function Panel:SetMinimumSize(width, height)
	local state = stateOf(self)
	state.minimumWidth, state.minimumHeight = whole(width or 0), whole(height or 0)
end

---@api client approximate Always up to date, where the game's is as of the last layout.
---@param x? number
---@param y? number
---@return number
---@return number
function Panel:LocalToScreen(x, y)
	stateOf(self)
	local left, top = tree.screenPosition(self)
	return left + (x or 0), top + (y or 0)
end

---@api client approximate Always up to date, where the game's is as of the last layout.
---@param x number
---@param y number
---@return number
---@return number
function Panel:ScreenToLocal(x, y)
	local left, top = Panel.LocalToScreen(self)
	return x - left, y - top
end

---@api client unverified
---@return integer
---@return integer
function Panel:ChildrenSize()
	local state, width, height = stateOf(self), 0, 0
	for _, child in ipairs(tree.childrenOf(state)) do
		local inner = states[child]
		if inner.isVisible then
			width = math.max(width, inner.x + inner.width + inner.margin[3])
			height = math.max(height, inner.y + inner.height + inner.margin[4])
		end
	end
	return width + state.padding[3], height + state.padding[4]
end

---@api client exact
---@param fitWidth? boolean
---@param fitHeight? boolean
function Panel:SizeToChildren(fitWidth, fitHeight)
	local state, width, height = stateOf(self), Panel.ChildrenSize(self)
	layout.resize(self, fitWidth and width or state.width, fitHeight and height or state.height)
end

---@api client exact
---@return integer
function Panel:GetDock() return stateOf(self).dock end

---@api client exact
---@param side integer
function Panel:Dock(side)
	stateOf(self).dock = check(side, "number", 1, "Dock")
	tree.invalidateParent(stateOf(self))
end

---@param state PanelState
---@param field "margin"|"padding"
---@param method string
---@param ... number?
local function setEdges(state, field, method, ...)
	local edges = {}
	for index = 1, 4 do
		edges[index] = whole(check(select(index, ...) or 0, "number", index, method))
	end
	state[field], state.needsLayout = edges, true
	tree.invalidateParent(state)
end

---@api client exact
---@return integer
---@return integer
---@return integer
---@return integer
function Panel:GetDockMargin() return unpack(stateOf(self).margin) end

---@api client exact
---@param left number
---@param top number
---@param right number
---@param bottom number
function Panel:DockMargin(left, top, right, bottom)
	setEdges(stateOf(self), "margin", "DockMargin", left, top, right, bottom)
end

---@api client unverified
---@return integer
---@return integer
---@return integer
---@return integer
function Panel:GetDockPadding() return unpack(stateOf(self).padding) end

---@api client exact
---@param left number
---@param top number
---@param right number
---@param bottom number
function Panel:DockPadding(left, top, right, bottom)
	setEdges(stateOf(self), "padding", "DockPadding", left, top, right, bottom)
end

---@api client exact
---@param now? boolean
function Panel:InvalidateLayout(now)
	stateOf(self).needsLayout = true
	if now then layout.perform(self) end
end

return Panel
