-- The game's additions to `vgui`: classes of panels that scripts define.

local baseclass = require("standard.libraries.baseclass").library
local baseTableOf = require("standard.libraries.baseclass").tableOf
local check = require("standard.arguments").check
require("standard.globals.types")
require("standard.libraries.scripted_ents")
require("standard.libraries.table")

---@class (partial) VguiLibrary: EngineVgui
local vgui = vgui

local createNative, Panel = vgui.Create, FindMetaTable("Panel")

-- A class may name one of the engine's as its base, and call its methods through that.
for _, native in ipairs({ "EditablePanel", "Label", "Panel" }) do
	baseclass.Set(native, {})
	setmetatable(baseTableOf(native), { __index = Panel })
end

---@type table<string, ScriptedClass?>
local classes = {}

---@api client exact
---@param class ScriptedClass
---@param base? string
---@return ScriptedClass
function vgui.RegisterTable(class, base)
	class.Base = base or "Panel"
	return class
end

---@api client approximate It leaves the global `PANEL` as it is, where the game clears it.
---@param name string
---@param class ScriptedClass
---@param base? string
---@return ScriptedClass
function vgui.Register(name, class, base)
	classes[check(name, "string", 1, "Register")] = vgui.RegisterTable(check(class, "table", 2, "Register"), base)
	baseclass.Set(name, class)
	-- Scripts call a base class's methods through its table, inherited ones too.
	---@param _ ScriptedClass
	---@param key any
	---@return any
	local function inherited(_, key)
		return classes[class.Base] and class.Base ~= name and classes[class.Base][key] or Panel[key]
	end
	setmetatable(baseTableOf(name), { __index = inherited })
	return setmetatable(class, { __index = inherited })
end

---@api client unverified
---@param path string
---@return ScriptedClass
function vgui.RegisterFile(path)
	local outer = PANEL
	rawset(_G, "PANEL", {})
	include(path)
	local class = PANEL or {}
	rawset(_G, "PANEL", outer)
	return vgui.RegisterTable(class, class.Base)
end

---@api client unverified
---@param name string
---@return ScriptedClass?
function vgui.GetControlTable(name) return classes[name] end

---@api client exact
---@param name string
---@return boolean
function vgui.Exists(name) return classes[name] ~= nil end

---Each class in turn, from the engine's up, adds its fields and runs its own `Init`.
---@param panel Panel
---@param class ScriptedClass
---@param name? string
---@return Panel
local function extend(panel, class, name)
	table.Merge(assert(panel:GetTable(), "Tried to use a NULL Panel!"), class, true)
	panel.BaseClass, panel.ClassName = classes[class.Base], name
	---@api hook PANEL:Init client approximate The panel's other hooks may fire before it has finished.
	if rawget(class, "Init") then class.Init(panel) end
	Panel.Prepare(panel)
	return panel
end

---@api client approximate A few rare classes need `--game`. An unknown class is an error, where the game gives nil.
---@param className string
---@param parent? Panel
---@param name? string
---@return any
function vgui.Create(className, parent, name)
	local class = classes[check(className, "string", 1, "Create")]
	if not class then return createNative(className, parent, name) end
	return extend(vgui.Create(class.Base, parent, name or className), class, className)
end

---@api client exact
---@param class ScriptedClass
---@param parent? Panel
---@param name? string
---@return any
function vgui.CreateFromTable(class, parent, name)
	return extend(vgui.Create(class.Base or "Panel", parent, name), class)
end

return vgui, { [classes] = 1 }
