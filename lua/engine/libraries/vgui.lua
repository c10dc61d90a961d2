-- `vgui`: making the engine's own panels, and asking about the tree.

local check = require("runtime.arguments").check
local focus = require("engine.panels.focus")
local native = require("runtime.native")
local order = require("runtime.order")
local panelClasses = require("engine.panels.classes")
local pointer = require("engine.panels.pointer")
local tables = require("runtime.tables")
local tree = require("engine.panels.tree")

---@class EngineVgui
local vgui = {}

---@api client approximate Only some of the game's classes exist: those whose methods are listed here.
---@param class string
---@param parent? Panel
---@param name? string
---@return Panel
function vgui.Create(class, parent, name)
	if not panelClasses.byName[check(class, "string", 1, "Create")] then
		local cause = native.gameHasPanel(class) and "the game has it, but Frisket lacks it"
			or "the game has none either"
		if native.gameScriptsPanel(class) then cause = cause .. "; run with --game to use the game's own" end
		error(string.format("there is no panel class named '%s': %s", class, cause), 2)
	end
	local panel = tree.create(class, name or class)
	tree.setParent(panel, parent)
	return panel
end

---@api client exact
---@return Panel
function vgui.GetWorldPanel() return tree.desktop.root end

---@api client unverified
---@return Panel[]
function vgui.GetAll()
	return tables.filter(order.keys(tree.states), function(panel) return not tree.states[panel].isRemoved end)
end

---@api client exact
---@return boolean
function vgui.CursorVisible() return pointer.isVisible() end

---@api client exact
---@return Panel?
function vgui.GetHoveredPanel() return pointer.hovered() end

---@api client exact
---@return boolean
function vgui.IsHoveringWorld() return pointer.isVisible() and not pointer.hovered() end

---@api client exact
---@return Panel?
function vgui.GetKeyboardFocus() return focus.current() end

---@api client exact
---@param panel Panel
---@return boolean
function vgui.FocusedHasParent(panel) return panel:HasHierarchicalFocus() end

return vgui
