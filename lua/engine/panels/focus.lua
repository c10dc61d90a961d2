-- Which popup is in front, and which panel has the keyboard.
--
-- As in the game, the keyboard belongs to the frontmost popup that takes it. An `EditablePanel` hands it on to
-- whatever in it has last asked. So the focus is worked out when it is wanted, and is never stale.

local tables = require("runtime.tables")
local tree = require("engine.panels.tree")

local states = tree.states

local focus = {}

---@param panel Panel
---@param ancestor Panel
---@return boolean
local function isWithin(panel, ancestor) return panel == ancestor or tree.hasAncestor(panel, ancestor) end

---The popups that input can reach, from back to front, and the modal one that shuts the others out.
---@return Panel[]
---@return Panel?
function focus.reachablePopups()
	local popups = tree.popups()
	for index = #popups, 1, -1 do
		local modal = popups[index]
		if states[modal].isModal then
			return tables.filter(popups, function(popup) return isWithin(popup, modal) end), modal
		end
	end
	return popups, nil
end

---@param panel Panel?
---@return boolean
local function canHold(panel) return tree.isShown(panel) and states[panel].takesKeyboard end

---@return Panel?
function focus.current()
	local popups = focus.reachablePopups()
	for index = #popups, 1, -1 do
		local popup = popups[index]
		local state = states[popup]
		if state.takesKeyboard then
			local inner = state.class == "EditablePanel" and state.focused or nil
			return canHold(inner) and tree.popupOf(inner) == popup and inner or popup
		end
	end
end

---Each panel up to the popup remembers, since any of them may be made one later.
---@param panel Panel
---@param holder Panel?
local function remember(panel, holder)
	---@type Panel?
	local outer = panel
	while outer do
		local state = states[outer]
		local former = state.focused
		if holder or former and states[former] and isWithin(former, panel) then state.focused = holder end
		outer = not state.isPopup and state.parent or nil
	end
end

---@param panel Panel
function focus.request(panel) remember(panel, panel) end

---Takes the focus from a panel and from all in it. It falls back to their popup.
---@param panel Panel
function focus.giveUp(panel) remember(panel, nil) end

---Brings a panel's popup to the front, as a click does, with the popups that are in it.
---@param panel Panel
function focus.raise(panel)
	local raised, popups = tree.popupOf(panel), tree.popups()
	if not raised or raised == popups[#popups] or states[raised].staysAtBack then return end
	states[raised].order = tree.nextOrder()
	tree.restack(raised)
	for _, popup in ipairs(popups) do
		if tree.hasAncestor(popup, raised) then
			states[popup].order = tree.nextOrder()
			tree.restack(popup)
		end
	end
end

---@param group Panel
---@param stops Panel[]
---@return Panel[]
local function collectStops(group, stops)
	for _, child in ipairs(tree.childrenOf(states[group])) do
		local state = states[child]
		if state.isVisible and not state.isPopup then
			if (state.tabPosition or 0) > 0 and state.isEnabled and state.takesKeyboard then
				table.insert(stops, child)
			end
			collectStops(child, stops)
		end
	end
	return stops
end

---@param a Panel
---@param b Panel
---@return boolean
local function comesBefore(a, b)
	local first, second = states[a].tabPosition or 0, states[b].tabPosition or 0
	return first < second or first == second and states[a].order < states[b].order
end

---The panel that Tab leads to, or with a `direction` of -1, Shift and Tab.
---@param panel Panel
---@param direction integer
---@return Panel?
function focus.neighbour(panel, direction)
	local group = panel
	while states[group].parent and not (states[group].isPopup or states[group].isFocusGroup) do
		group = states[group].parent or group
	end
	local stops = collectStops(group, {})
	table.sort(stops, comesBefore)
	local from = tables.find(stops, panel) or (direction > 0 and 0 or 1)
	local found = stops[1] and stops[(from + direction - 1) % #stops + 1]
	return found ~= panel and found or nil
end

---Passes the focus on. With nowhere to go, it falls back to the popup.
---@param panel Panel
---@param direction integer
function focus.step(panel, direction)
	local found = focus.neighbour(panel, direction)
	if found then
		focus.request(found)
	else
		focus.giveUp(panel)
	end
end

return focus
