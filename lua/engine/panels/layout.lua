-- Sizing, docking, and laying the tree out.

local enums = require("engine.enums")
local tree = require("engine.panels.tree")

local states = tree.states

local layout = {}

-- A child that sizes itself unsettles its parent, and that its own; a few rounds settle any real layout.
local MOST_ROUNDS = 4

---@param panel Panel
---@param width number
---@param height number
function layout.resize(panel, width, height)
	local state = states[panel]
	width, height =
		math.max(tree.whole(width), state.minimumWidth), math.max(tree.whole(height), state.minimumHeight)
	if width == state.width and height == state.height then return end
	state.width, state.height, state.needsLayout = width, height, true
	if state.dock ~= enums.NODOCK then tree.invalidateParent(state) end
	---@api hook PANEL:OnSizeChanged client unverified
	tree.send(panel, "OnSizeChanged", width, height)
end

---A move has the parent laid out again, so that one which fits its children follows them. A child that the parent's
---layout itself places would only be put back, so it does not count.
---@param state PanelState
---@param x integer
---@param y integer
function layout.move(state, x, y)
	local hasMoved, parent = x ~= state.x or y ~= state.y, state.parent and states[state.parent]
	state.x, state.y = x, y
	if parent and parent.isLayingOut then state.isPlacedByParent = true end
	if hasMoved and not state.isPlacedByParent then tree.invalidateParent(state) end
end

---Docks a child in what is left of its parent, and takes its strip off that.
---@param child Panel
---@param room Edges
local function dock(child, room)
	local state = states[child]
	local margin = state.margin
	local left, top, right, bottom =
		room[1] + margin[1], room[2] + margin[2], room[3] - margin[3], room[4] - margin[4]
	if state.dock == enums.LEFT then
		right, room[1] = left + state.width, left + state.width + margin[3]
	elseif state.dock == enums.RIGHT then
		left, room[3] = right - state.width, right - state.width - margin[1]
	elseif state.dock == enums.TOP then
		bottom, room[2] = top + state.height, top + state.height + margin[4]
	elseif state.dock == enums.BOTTOM then
		top, room[4] = bottom - state.height, bottom - state.height - margin[2]
	end
	state.x, state.y = tree.whole(left), tree.whole(top)
	layout.resize(child, right - left, bottom - top)
end

---Those that fill share what the others leave, whatever their order.
---@param state PanelState
local function dockChildren(state)
	local padding = state.padding
	local room = { padding[1], padding[2], state.width - padding[3], state.height - padding[4] }
	for _, isFilling in ipairs({ false, true }) do
		for _, child in ipairs(tree.childrenOf(state)) do
			local inner = states[child]
			if
				inner
				and inner.isVisible
				and inner.dock ~= enums.NODOCK
				and (inner.dock == enums.FILL) == isFilling
			then
				dock(child, room)
			end
		end
	end
end

---@param panel Panel
function layout.perform(panel)
	local state = states[panel]
	if state.isLayingOut then return end
	state.isLayingOut, state.needsLayout = true, false
	if not state.hasScheme then
		state.hasScheme = true
		---@api hook PANEL:ApplySchemeSettings client approximate Fired before a panel's first layout. The colours
		---that scripts have set by then stay, where the game resets them.
		tree.send(panel, "ApplySchemeSettings")
	end
	dockChildren(state)
	---@api hook PANEL:PerformLayout client approximate What its children unsettle is laid out again in the same frame.
	tree.send(panel, "PerformLayout", state.width, state.height)
	dockChildren(state)
	-- As in the game, a request that is made during the layout holds for the next frame.
	state.isLayingOut, state.needsLayout, state.needsLayoutNextFrame = false, false, state.needsLayout
end

---Lays out all that needs it, at and under a panel.
---@param panel Panel
function layout.settle(panel)
	for _ = 1, MOST_ROUNDS do
		local state = states[panel]
		if not state or not state.isVisible then return end
		if state.needsLayout then layout.perform(panel) end
		for _, child in ipairs(tree.childrenOf(state)) do
			layout.settle(child)
		end
		if not state.needsLayout then return end
	end
end

return layout
