-- `vgui` and `derma`: classes of panels, and making panels from them.
local lib, realm = ...

local panels = realm.panels
local PANEL = realm.metatables.Panel
local classes = lib.remember({}, 1)

vgui, derma = {}, {}

---@param class table
---@param base? string
---@return table
function vgui.RegisterTable(class, base)
	class.Base = base or "Panel"
	return class
end

---@param name string
---@param class table
---@param base? string
---@return table
function vgui.Register(name, class, base)
	classes[lib.check(name, "string", 1, "Register")] = vgui.RegisterTable(lib.check(class, "table", 2, "Register"), base)
	baseclass.Set(name, class)
	-- Scripts call a base class's methods through its table, inherited ones too.
	local function inherited(_, key)
		local value = classes[class.Base] and class.Base ~= name and classes[class.Base][key]
		return value or PANEL[key]
	end
	setmetatable(baseclass.Get(name), { __index = inherited })
	return setmetatable(class, { __index = inherited })
end

---@param path string
---@return table
function vgui.RegisterFile(path)
	local outer = realm.globals.PANEL
	realm.globals.PANEL = {}
	include(path)
	local class = realm.globals.PANEL
	realm.globals.PANEL = outer
	return vgui.RegisterTable(class, class.Base)
end

---@param name string
---@return table?
function vgui.GetControlTable(name)
	return classes[name]
end

---@param name string
---@return boolean
function vgui.Exists(name)
	return classes[name] ~= nil or panels.ENGINE_CLASSES[name] ~= nil
end

---Each class in turn, from the engine's up, adds its fields and runs its own `Init`.
local function extend(panel, class, name)
	table.Merge(panel:GetTable(), class, true)
	panel.BaseClass, panel.ClassName = classes[class.Base], name
	if rawget(class, "Init") then class.Init(panel) end
	return panel
end

---@param className string
---@param parent? Panel
---@param name? string
---@return Panel
function vgui.Create(className, parent, name)
	local class = classes[lib.check(className, "string", 1, "Create")]
	if class then return extend(vgui.Create(class.Base, parent, name or className), class, className) end
	if not vgui.Exists(className) then
		error(("there is no panel class named '%s'; if the game has it, Frisket lacks it"):format(className), 2)
	end
	local panel = panels.create(className, name or className)
	panel:SetParent(parent)
	return panel
end
lib.approximate("vgui.", "Create", "Only some of the game's classes exist: those whose methods are listed here.")

---@param class table
---@param parent? Panel
---@param name? string
---@return Panel
function vgui.CreateFromTable(class, parent, name)
	return extend(vgui.Create(class.Base or "Panel", parent, name), class)
end

---@return Panel
function vgui.GetWorldPanel()
	return panels.root
end

---@return Panel[]
function vgui.GetAll()
	return table.GetKeys(realm.panelStates)
end

---@return table
function derma.GetControlList()
	local controls = {}
	for name, class in pairs(classes) do controls[name] = rawget(class, "Derma") end
	return controls
end

---@return Panel
function GetHUDPanel()
	return panels.hud
end

---@param name string
---@param description string
---@param class table
---@param base? string
---@return table
function derma.DefineControl(name, description, class, base)
	class.Derma = { ClassName = name, Description = description, BaseClass = base }
	realm.globals[name] = vgui.Register(name, class, base)
	return class
end

---Defines one of the game's own controls, and lists its methods in the reference.
---@param name string
---@param class table
---@param base string
function panels.defineControl(name, class, base)
	lib.listedClasses[name] = vgui.Register(name, class, base)
	realm.globals[name] = class
end
