-- A panel's identity, its place in the tree, and its plain properties.
local lib, realm = ...

local PANEL = lib.defineClass(realm.metatables, "Panel")
PANEL.MetaID = TYPE_PANEL

---Each live panel's state, by the panel. `state.table` holds the script's fields.
local states = lib.remember({}, 3)
local panels = lib.remember({ made = 0 }, 1)
realm.panels, realm.panelStates = panels, states

---The state of a live panel, or the game's error for the method that calls this.
---@param panel Panel
---@return table
function panels.stateOf(panel) return states[panel] or error("Tried to use a NULL Panel!", 3) end
local stateOf = panels.stateOf

-- Unlike an entity's, a panel's own fields hide the engine's methods.
function PANEL.__index(panel, key)
	local state = states[panel]
	local value = state and state.table[key]
	if value == nil then value = PANEL[key] end
	if value == nil and state then
		if key == "x" or key == "X" then return state.x end
		if key == "y" or key == "Y" then return state.y end
		if key == "Hovered" then return panels.hovered == panel end
	end
	return value
end

function PANEL.__newindex(panel, key, value)
	local state = states[panel]
	if not state then return end
	if key == "x" or key == "X" then return PANEL.SetPos(panel, value, state.y) end
	if key == "y" or key == "Y" then return PANEL.SetPos(panel, state.x, value) end
	state.table[key] = value
end

function PANEL:__tostring()
	local state = states[self]
	if not state then return "Panel: [NULL Panel]" end
	return ("Panel: [name:%s][class:%s][%d,%d,%d,%d]"):format(
		state.name,
		state.class,
		state.x,
		state.y,
		state.width,
		state.height
	)
end

---@param class string
---@param name string
---@return Panel
function panels.create(class, name)
	local panel = lib.newObject(PANEL)
	panels.made = panels.made + 1
	lib.serials[panel] = panels.made
	states[panel] = {
		table = {},
		class = class,
		name = name,
		children = {},
		order = panels.made,
		x = 0,
		y = 0,
		width = 64,
		height = 24,
		dock = NODOCK,
		margin = { 0, 0, 0, 0 },
		padding = { 0, 0, 0, 0 },
		minimum = { 0, 0 },
		needsLayout = true,
		isVisible = true,
		isEnabled = true,
		takesMouse = true,
		takesKeyboard = true,
		alpha = 255,
		z = 0,
	}
	return panel
end

---Calls one of a script's methods if the panel has it. An error is reported, and the rest goes on.
---@param panel Panel
---@param method string
---@param ... any
---@return any
function panels.send(panel, method, ...)
	if states[panel] and panel[method] then return select(2, lib.protect(panel[method], panel, ...)) end
end

---Defines a getter and a setter for each of `properties`: `{ getter, setter, field }`.
---@param properties table[]
function panels.defineProperties(properties)
	for _, property in ipairs(properties) do
		local getter, setter, field = unpack(property)
		local isSwitch = field:find("^is%u") or field:find("^takes%u")
		if getter then
			PANEL[getter] = function(self) return isSwitch and (stateOf(self)[field] or false) or stateOf(self)[field] end
		end
		if setter then
			PANEL[setter] = function(self, value)
				if isSwitch then value = value and true or false end
				stateOf(self)[field] = value
			end
		end
	end
end

panels.defineProperties({
	{ "GetClassName", false, "class" },
	{ "GetName", "SetName", "name" },
	{ "GetTooltip", "SetTooltip", "tooltip" },
	{ "IsEnabled", "SetEnabled", "isEnabled" },
	{ "IsMouseInputEnabled", "SetMouseInputEnabled", "takesMouse" },
	{ "IsKeyboardInputEnabled", "SetKeyboardInputEnabled", "takesKeyboard" },
	{ "IsPopup", false, "isPopup" },
	{ "IsVisible", false, "isVisible" },
	{ "GetAlpha", false, "alpha" },
	{ "GetZPos", false, "z" },
	{ false, "SetPaintedManually", "isPaintedManually" },
	{ false, "SetDrawOnTop", "isOnTop" },
	{ false, "NoClipping", "isUnclipped" },
	{ false, "SetPaintBackgroundEnabled", "isFilled" },
	{ "IsSelected", "SetSelected", "isSelected" },
})
PANEL.SetKeyBoardInputEnabled, PANEL.SetToolTip = PANEL.SetKeyboardInputEnabled, PANEL.SetTooltip
lib.approximate("Panel:", "SetTooltip SetToolTip", "Stored; tooltips are not shown.")

---@return boolean
function PANEL:IsValid() return states[self] ~= nil end
PANEL.Valid, ValidPanel = PANEL.IsValid, IsValid

---@return boolean
function PANEL:IsMarkedForDeletion() return states[self] == nil end

---@return table?
function PANEL:GetTable() return states[self] and states[self].table end

---@param alpha number
function PANEL:SetAlpha(alpha)
	stateOf(self).alpha = math.Clamp(math.floor(lib.check(alpha, "number", 1, "SetAlpha")), 0, 255)
end

local function relayParent(state)
	if state.parent then states[state.parent].needsLayout = true end
end

---@param isVisible boolean
function PANEL:SetVisible(isVisible)
	local state = stateOf(self)
	if state.isVisible ~= (isVisible and true or false) then relayParent(state) end
	state.isVisible = isVisible and true or false
end

function PANEL:Show() self:SetVisible(true) end

function PANEL:Hide() self:SetVisible(false) end

function PANEL:ToggleVisible() self:SetVisible(not self:IsVisible()) end

local function isBehind(a, b)
	a, b = states[a], states[b]
	return a.z < b.z or a.z == b.z and a.order < b.order
end

---Children are kept from back to front. The list is replaced, never changed, so that it is safe to walk.
local function restack(parent, added, removed)
	local state, children = states[parent], { added }
	for _, child in ipairs(state.children) do
		if child ~= removed and child ~= added then children[#children + 1] = child end
	end
	table.sort(children, isBehind)
	state.children, state.needsLayout = children, true
end

local function reorder(panel, field, value)
	local state = stateOf(panel)
	state[field] = value
	if state.parent then restack(state.parent) end
end

---@param z integer
function PANEL:SetZPos(z) reorder(self, "z", math.Clamp(lib.check(z, "number", 1, "SetZPos"), -32768, 32767)) end

function PANEL:MoveToFront()
	panels.made = panels.made + 1
	reorder(self, "order", panels.made)
end

function PANEL:MoveToBack()
	panels.made = panels.made + 1
	reorder(self, "order", -panels.made)
end

for method, offset in pairs({ MoveToBefore = 0, MoveToAfter = 1 }) do
	PANEL[method] = function(self, sibling)
		local parent = stateOf(self).parent
		if not parent or sibling == self or stateOf(sibling).parent ~= parent then return false end
		local stack = PANEL.GetChildren(parent)
		table.RemoveByValue(stack, self)
		table.insert(stack, table.KeyFromValue(stack, sibling) + offset, self)
		for z, child in ipairs(stack) do
			states[child].z = z
		end
		restack(parent)
	end
end

---@param parent? Panel
function PANEL:SetParent(parent)
	local state = stateOf(self)
	parent = states[parent] and parent or panels.root
	if parent == self or PANEL.HasParent(parent, self) then error("a panel cannot be its own ancestor", 2) end
	local old = state.parent
	if old == parent then return end
	if old then restack(old, nil, self) end
	panels.made = panels.made + 1
	state.parent, state.order = parent, panels.made
	restack(parent, self)
	panels.send(old, "OnChildRemoved", self)
	panels.send(parent, "OnChildAdded", self)
end

function PANEL:ParentToHUD() self:SetParent(panels.hud) end

---@return Panel?
function PANEL:GetParent() return stateOf(self).parent end

---@param ancestor Panel
---@return boolean
function PANEL:HasParent(ancestor)
	local parent = stateOf(self).parent
	return parent ~= nil and (parent == ancestor or PANEL.HasParent(parent, ancestor))
end

---@param panel Panel
---@return boolean
function PANEL:IsOurChild(panel) return IsValid(panel) and panel:HasParent(self) end

---@return Panel[]
function PANEL:GetChildren() return table.Add({}, stateOf(self).children) end

---Counts from zero.
---@param index integer
---@return Panel?
function PANEL:GetChild(index) return stateOf(self).children[index + 1] end

---@return integer
function PANEL:ChildCount() return #stateOf(self).children end

---@return boolean
function PANEL:HasChildren() return self:ChildCount() > 0 end

---@param name string
---@return Panel?
function PANEL:Find(name)
	for _, child in ipairs(stateOf(self).children) do
		local found = child:GetName() == name and child or child:Find(name)
		if found then return found end
	end
end

---@param child string|table|Panel
---@return Panel
function PANEL:Add(child)
	if type(child) == "string" then return vgui.Create(child, self) end
	if type(child) == "table" then return vgui.CreateFromTable(child, self) end
	child:SetParent(self)
	return child
end

function PANEL:Clear()
	for _, child in ipairs(stateOf(self).children) do
		PANEL.Remove(child)
	end
end

function PANEL:Remove()
	local state = states[self]
	if not state or state.isGoing or not state.parent then return end
	state.isGoing = true
	panels.send(self, "OnRemove")
	PANEL.Clear(self)
	if states[state.parent] then
		restack(state.parent, nil, self)
		panels.send(state.parent, "OnChildRemoved", self)
	end
	states[self] = nil
end

panels.hud, panels.root = panels.create("Panel", "HudGMOD"), panels.create("Panel", "GModBase")

function realm.fitRootPanels()
	for _, root in ipairs({ panels.hud, panels.root }) do
		states[root].width, states[root].height = lib.native.screenSize()
		states[root].needsLayout = true
	end
end
realm.fitRootPanels()

lib.inert(
	realm,
	"Panel:",
	[[SetCursor SetCookie SetCookieName DeleteCookie SetFocusTopLevel SetTabPosition SetWorldClicker SetAutoDelete
	Prepare SetTooltipDelay]]
)
lib.inert(realm, "Panel:", "GetCookie GetCookieNumber", function(_, _, default) return default end)
lib.fixed(realm, "Panel:", "SetPaintBorderEnabled", nil, "The engine draws no borders here.")
lib.fixed(realm, "Panel:", "SetRenderInScreenshots", nil, "Every panel is in every picture.")
lib.fixed(realm, "Panel:", "IsDraggable IsDragging IsSelectable IsSelectionCanvas IsModal IsWorldClicker", false)
lib.fixed(
	realm,
	"Panel:",
	"Droppable Receiver DragMousePress DragMouseRelease SetDragParent SetSelectable GetSelectionCanvas",
	nil,
	"Panels cannot be dragged and dropped, or selected with the mouse."
)
