-- The panels that exist: their states, and their places in the tree.

local check = require("runtime.arguments").check
local checkpoint = require("runtime.checkpoint")
local enums = require("engine.enums")
local errors = require("runtime.errors")
local events = require("engine.events")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local order = require("runtime.order")
local tables = require("runtime.tables")

local tree = {}

---@alias Edges [integer, integer, integer, integer] Left, top, right and bottom.

---@class PanelState
---@field fields ScriptedClass What scripts have set on the panel.
---@field class string The engine's class.
---@field name string
---@field parent? Panel
---@field children table<Panel, true?>
---@field childCount integer
---@field stacking? Panel[] What `tree.childrenOf` gave, while it holds.
---@field z integer
---@field order integer Decides between siblings of the same `z`.
---@field x integer
---@field y integer
---@field width integer
---@field height integer
---@field minimumWidth integer
---@field minimumHeight integer
---@field dock integer
---@field margin Edges
---@field padding Edges
---@field alpha integer
---@field needsLayout boolean
---@field needsLayoutNextFrame? boolean
---@field isLayingOut? boolean
---@field isPlacedByParent? boolean
---@field isGoing? boolean
---@field isRemoved? boolean
---@field isVisible boolean
---@field isEnabled boolean
---@field takesMouse boolean
---@field takesKeyboard boolean
---@field isPopup boolean
---@field isModal? boolean
---@field staysAtBack? boolean
---@field isWorldClicker? boolean
---@field focused? Panel What has last asked for the focus, at or under this panel.
---@field isFocusGroup? boolean
---@field tabPosition? integer
---@field cursor? string
---@field isOnTop boolean
---@field isUnclipped boolean
---@field isPaintedManually? boolean
---@field isFilled? boolean
---@field text string
---@field font string
---@field alignment? integer Numbered like a numeric keypad.
---@field insetX number
---@field insetY number
---@field isWrapped? boolean
---@field isMultiline boolean
---@field foreground? RGBA
---@field background? RGBA
---@field icon? ModelIcon
---@field wrapped? WrappedText
---@field box? TextBox
---@field spans? Span[]
---@field page? string What an HTML panel was asked to show.
---@field hasScheme? boolean
---@field installed table<string, boolean?> The child events that reach it.
---@field shadow? { distance: number, color: RGBA }

---@type table<Panel, PanelState>
tree.states = checkpoint.track({}, 3)
local states = tree.states

---@class Desktop
---@field made integer Counts up with each panel, and each change of order.
---@field hud Panel
---@field root Panel
---@field hovered? Panel
---@field captor? Panel
---@field focus? Panel The panel that was last told that it has the focus.
---@field floating table<Panel, true?> Those that have been made popups, or put on top.
---@field clipboard string
tree.desktop = checkpoint.track({ made = 0, floating = {}, clipboard = "" }, 2)
local desktop = tree.desktop

---The state of a live panel, or the game's error for the method that calls this.
---@param panel Panel
---@return PanelState
function tree.stateOf(panel) return states[panel] or error("Tried to use a NULL Panel!", 3) end

---@return integer
function tree.nextOrder()
	desktop.made = desktop.made + 1
	return desktop.made
end

---Coordinates are whole, and fit the engine's sixteen bits.
---@param number number
---@return integer
function tree.whole(number) return number == number and numbers.clamp(numbers.truncate(number), -32768, 32767) or 0 end

-- These reach a panel once they are assigned to it, or once `Prepare` has seen them, which is after its `Init`.
---@type table<string, boolean?>
local CHILD_EVENTS = { OnChildAdded = true, OnChildRemoved = true }

---@param state PanelState
function tree.installHooks(state)
	for event in next, CHILD_EVENTS do
		state.installed[event] = state.fields[event] ~= nil
	end
end

local metatable = metatables.of("Panel")

-- Unlike an entity's, a panel's own fields hide the engine's methods.
metatable.__index = function(panel, key)
	local state = states[panel]
	local value = state and state.fields[key]
	if value == nil then value = metatable[key] end
	if value == nil and state then
		if key == "x" or key == "X" then return state.x end
		if key == "y" or key == "Y" then return state.y end
		if key == "Hovered" then return desktop.hovered == panel end
	end
	return value
end

metatable.__newindex = function(panel, key, value)
	local state = states[panel]
	if not state then return end
	if key == "x" or key == "X" then
		state.x = tree.whole(check(value or 0, "number", 1, "SetPos"))
	elseif key == "y" or key == "Y" then
		state.y = tree.whole(check(value or 0, "number", 2, "SetPos"))
	else
		state.fields[key] = value
		if CHILD_EVENTS[key] then state.installed[key] = true end
	end
end

metatable.__tostring = function(panel)
	local state = states[panel]
	if not state then return "Panel: [NULL Panel]" end
	local form = "Panel: [name:%s][class:%s][%d,%d,%d,%d]"
	return string.format(form, state.name, state.class, state.x, state.y, state.width, state.height)
end

---@param class string
---@param name string
---@return Panel
function tree.create(class, name)
	local panel, serial = metatables.newObject("Panel"), tree.nextOrder()
	order.serials[panel] = serial
	states[panel] = {
		fields = {},
		class = class,
		name = name,
		children = {},
		childCount = 0,
		installed = {},
		z = 0,
		order = serial,
		x = 0,
		y = 0,
		width = 64,
		height = 24,
		minimumWidth = 0,
		minimumHeight = 0,
		dock = enums.NODOCK,
		margin = { 0, 0, 0, 0 },
		padding = { 0, 0, 0, 0 },
		alpha = 255,
		needsLayout = true,
		isVisible = true,
		isEnabled = true,
		takesMouse = true,
		takesKeyboard = true,
		isPopup = false,
		isOnTop = false,
		isUnclipped = false,
		text = "",
		font = "Default",
		insetX = 0,
		insetY = 0,
		isMultiline = false,
	}
	return panel
end

---Calls one of a script's methods if the panel has it. An error is reported, and the rest goes on.
---@param panel Panel?
---@param event string
---@param ... any
---@return any ...
function tree.send(panel, event, ...)
	local state = panel and states[panel]
	local method = panel
		and state
		and (not CHILD_EVENTS[event] or state.installed[event])
		and events.handler(panel, "PANEL", event)
	if method then return select(2, errors.protect(method, panel, ...)) end
end

---@param state PanelState
function tree.invalidateParent(state)
	if state.parent then states[state.parent].needsLayout = true end
end

---@param a Panel
---@param b Panel
---@return boolean
local function isBehind(a, b)
	local first, second = states[a], states[b]
	return first.z < second.z or first.z == second.z and first.order < second.order
end

---From back to front. The list is sorted only when it is wanted, so that adding many rows is cheap. It is never
---changed afterwards, so it is safe to walk while scripts add and remove panels.
---@param state PanelState
---@return Panel[]
function tree.childrenOf(state)
	if state.stacking then return state.stacking end
	local stacking = {}
	for child in next, state.children do
		stacking[#stacking + 1] = child
	end
	table.sort(stacking, isBehind)
	state.stacking = stacking
	return stacking
end

---@param parent Panel
---@param child Panel
local function unlink(parent, child)
	local state = states[parent]
	state.children[child], state.childCount = nil, state.childCount - 1
	state.stacking, state.needsLayout = nil, true
end

---@param parent Panel
---@param child Panel
local function link(parent, child)
	local state = states[parent]
	state.children[child], state.childCount = true, state.childCount + 1
	state.stacking, state.needsLayout = nil, true
end

---Puts a panel in its place among its siblings, after its `z` or its `order` has changed.
---@param panel Panel
function tree.restack(panel)
	local parent = states[panel].parent
	if not parent then return end
	states[parent].stacking, states[parent].needsLayout = nil, true
end

---@param panel Panel
---@param ancestor Panel
---@return boolean
function tree.hasAncestor(panel, ancestor)
	local parent = states[panel].parent
	while parent and parent ~= ancestor do
		parent = states[parent].parent
	end
	return parent ~= nil
end

---Without a live parent, the panel goes into the root.
---@param panel Panel
---@param parent? Panel
function tree.setParent(panel, parent)
	local state, new = states[panel], parent and states[parent] and parent or desktop.root
	if new == panel or tree.hasAncestor(new, panel) then error("a panel cannot be its own ancestor", 3) end
	local old = state.parent
	if rawequal(old, new) or state.isGoing then return end
	if old then unlink(old, panel) end
	state.parent, state.order = new, tree.nextOrder()
	link(new, panel)
	---@api hook PANEL:OnChildRemoved client exact
	tree.send(old, "OnChildRemoved", panel)
	---@api hook PANEL:OnChildAdded client approximate Fired at once, which may be before the child's `Init`.
	tree.send(new, "OnChildAdded", panel)
end

---@type Panel[]
local removed = checkpoint.track({}, 1)

---Takes a panel out of the tree. As in the game, its fields and methods work until the next frame.
---@param panel Panel
function tree.remove(panel)
	local state = states[panel]
	if not state or state.isGoing or not state.parent then return end
	state.isGoing = true
	---@api hook PANEL:OnRemove client exact
	tree.send(panel, "OnRemove")
	for _, child in ipairs(tree.childrenOf(state)) do
		tree.remove(child)
	end
	unlink(state.parent, panel)
	if not states[state.parent].isGoing then tree.send(state.parent, "OnChildRemoved", panel) end
	state.isVisible, state.isRemoved = false, true
	if desktop.captor == panel then desktop.captor = nil end
	if desktop.focus == panel then desktop.focus = nil end
	table.insert(removed, panel)
end

---Makes NULL of the panels that were removed, and of any that scripts have put into them since.
function tree.deleteRemoved()
	for _, panel in ipairs(removed) do
		for _, child in ipairs(tree.childrenOf(states[panel])) do
			tree.remove(child)
		end
	end
	for _, panel in ipairs(removed) do
		states[panel], desktop.floating[panel] = nil, nil
	end
	tables.clear(removed)
end

---Where a panel's corner is on the screen.
---@param panel Panel
---@return integer
---@return integer
function tree.screenPosition(panel)
	local state = states[panel]
	local x, y = state.x, state.y
	while state.parent and not state.isPopup do
		state = states[state.parent]
		x, y = x + state.x, y + state.y
	end
	return x, y
end

---Whether a panel and all that it is in are visible.
---@param panel Panel?
---@return boolean
function tree.isShown(panel)
	if not panel or states[panel] == nil then return false end
	local state = states[panel]
	while state.isVisible and state.parent do
		state = states[state.parent]
	end
	return state.isVisible
end

---@param a Panel
---@param b Panel
---@return boolean
local function isOlder(a, b) return states[a].order < states[b].order end

---The floating panels that are shown and have a flag, from back to front.
---@param flag "isPopup"|"isOnTop"
---@return Panel[]
local function floating(flag)
	local found = {}
	for panel in next, desktop.floating do
		if states[panel][flag] and tree.isShown(panel) then found[#found + 1] = panel end
	end
	table.sort(found, isOlder)
	return found
end

---The popups that are shown, from back to front.
---@return Panel[]
function tree.popups() return floating("isPopup") end

---What is painted apart from any parent, from back to front: the two roots, the popups, and what is drawn on top.
---@return Panel[]
function tree.layers()
	local found = { desktop.hud, desktop.root }
	for _, popup in ipairs(tree.popups()) do
		if not states[popup].isOnTop then found[#found + 1] = popup end
	end
	for _, panel in ipairs(floating("isOnTop")) do
		found[#found + 1] = panel
	end
	return found
end

---The popup that a panel is, or is in.
---@param panel Panel?
---@return Panel?
function tree.popupOf(panel)
	while panel and not states[panel].isPopup do
		panel = states[panel].parent
	end
	return panel
end

---Tells every panel, oldest first.
---@param event string
---@param ... any
function tree.broadcast(event, ...)
	for _, panel in ipairs(order.keys(states)) do
		if states[panel] and not states[panel].isRemoved then tree.send(panel, event, ...) end
	end
end

function tree.fitRoots()
	for _, root in ipairs({ desktop.hud, desktop.root }) do
		states[root].width, states[root].height = native.screenSize()
		states[root].needsLayout = true
	end
end

desktop.hud, desktop.root = tree.create("Panel", "HudGMOD"), tree.create("Panel", "GModBase")

return tree
