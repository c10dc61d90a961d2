-- The form that holds a tool's or an addon's settings.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.vgui.DForm")

---@class ControlPanel: DForm
---@field m_bInitialized boolean
local ControlPanel = { m_bInitialized = false }

---@api client unverified
---@return boolean
function ControlPanel:GetInitialized() return self.m_bInitialized end

---@api client unverified
---@param value boolean
function ControlPanel:SetInitialized(value) self.m_bInitialized = tobool(value) end

---@api client unverified
---@return ControlPanel
function ControlPanel:GetEmbeddedPanel() return self end

---@api client unverified
function ControlPanel:ClearControls() self:Clear() end

---@api client unverified
---@param panel Panel
function ControlPanel:AddPanel(panel) self:AddItem(panel) end

---@api client unverified
---@param fill fun(panel: ControlPanel)
function ControlPanel:FillViaFunction(fill) fill(self) end

---@api client unverified
---@param settings { Text?: string, ControlPanelBuildFunction?: fun(panel: ControlPanel) }
function ControlPanel:FillViaTable(settings)
	self:SetInitialized(true)
	self:SetLabel(settings.Text or "")
	if settings.ControlPanelBuildFunction then self:FillViaFunction(settings.ControlPanelBuildFunction) end
end

---@api client unverified
---@param settings { label?: string, closed?: boolean }
function ControlPanel:ControlValues(settings)
	if settings.label then self:SetLabel(settings.label) end
	if settings.closed then self:SetExpanded(false) end
end

---@api client exact
---@param text string
---@param red? string
---@param green? string
---@param blue? string
---@param alpha? string
---@return CtrlColor
function ControlPanel:ColorPicker(text, red, green, blue, alpha)
	local picker = vgui.Create("CtrlColor", self)
	picker:SetLabel(text)
	picker:SetConVarR(red)
	picker:SetConVarG(green)
	picker:SetConVarB(blue)
	picker:SetConVarA(alpha)
	self:AddItem(picker)
	return picker
end

---@api client exact
---@param text string
---@param convar string
---@param secondText? string
---@param secondConVar? string
---@return CtrlNumPad
function ControlPanel:KeyBinder(text, convar, secondText, secondConVar)
	local binders = vgui.Create("CtrlNumPad", self)
	binders:SetLabel1(text)
	binders:SetConVar1(convar)
	if secondText and secondConVar then
		binders:SetLabel2(secondText)
		binders:SetConVar2(secondConVar)
	end
	self:AddItem(binders)
	return binders
end

---Each option has a table of the variables that choosing it sets.
---@api client unverified
---@param text string
---@param options? table<string, table<string, any>>
---@return CtrlListBox
---@return DLabel
function ControlPanel:ComboBoxMulti(text, options)
	local label, box = children.darkLabel(self, text), vgui.Create("CtrlListBox", self)
	for name, convars in SortedPairs(options or {}) do
		box:AddOption(name, convars)
	end
	box:SetTall(25)
	box:Dock(TOP)
	self:AddItem(label, box)
	return box, label
end

---@api client approximate No preset is saved, so it offers only the defaults.
---@param group string
---@param defaults table<string, any>
---@return ControlPresets
function ControlPanel:ToolPresets(group, defaults)
	local presets = vgui.Create("ControlPresets", self)
	presets:SetPreset(group)
	presets:AddOption("Default", defaults)
	for name in SortedPairs(defaults) do
		presets:AddConVar(name)
	end
	self:AddItem(presets)
	return presets
end

---@api client exact
---@param convar? string
---@param options? table<any, string> Paths, by their labels or in a list.
---@param fitsAll? boolean
---@param width? number
---@param height? number
---@return MatSelect
function ControlPanel:MatSelect(convar, options, fitsAll, width, height)
	local materials = vgui.Create("MatSelect", self)
	materials:ControlValues({ convar = convar, options = options, width = width, height = height })
	materials:SetAutoHeight(fitsAll)
	self:AddItem(materials)
	return materials
end

---@alias ControlSettings table<string, any> With its keys in lower case.

---@param self ControlPanel
---@param settings ControlSettings
---@return Panel
local function addChoices(self, settings)
	if tostring(settings.menubutton) == "1" then
		local presets = vgui.Create("ControlPresets", self)
		presets:SetPreset(settings.folder)
		presets:SetOptions(settings.options or {})
		for _, name in pairs(settings.cvars or {}) do
			presets:AddConVar(name)
		end
		self:AddItem(presets)
		return presets
	end
	if not settings.height then return (self:ComboBoxMulti(settings.label or "", settings.options)) end
	local list = vgui.Create("DListView", self)
	list:SetMultiSelect(false)
	list:AddColumn(settings.label or "")
	list:SetTall(settings.height)
	for name, convars in SortedPairs(settings.options or {}) do
		list:AddLine(name).data = convars
	end
	function list.OnRowSelected(_, _, line)
		for name, value in pairs(line.data) do
			RunConsoleCommand(name, value)
		end
	end
	self:AddItem(list)
	return list
end

---@param self ControlPanel
---@param settings ControlSettings
---@return Panel
local function addCheckBox(self, settings) return self:CheckBox(settings.label or "Untitled", settings.command) end

---@type table<string, (fun(self: ControlPanel, settings: ControlSettings): Panel?)?>
local MAKERS = {
	header = function(self, settings) return settings.description and self:Help(settings.description) end,
	label = function(self, settings) return self:Help(settings.text) end,
	textbox = function(self, settings) return (self:TextEntry(settings.label or "Untitled", settings.command)) end,
	checkbox = addCheckBox,
	toggle = addCheckBox,
	combobox = addChoices,
	listbox = addChoices,
	button = function(self, settings)
		local button = self:Button(settings.label or settings.text or "No Label")
		function button.DoClick()
			if settings.command then LocalPlayer():ConCommand(settings.command) end
		end
		return button
	end,
	slider = function(self, settings)
		local decimals = string.lower(settings.type or "") == "float" and 2 or 0
		return self:NumSlider(
			settings.label or "Untitled",
			settings.command,
			settings.min or 0,
			settings.max or 100,
			decimals
		)
	end,
	color = function(self, settings)
		return self:ColorPicker(settings.label, settings.red, settings.green, settings.blue, settings.alpha)
	end,
	numpad = function(self, settings)
		return self:KeyBinder(settings.label, settings.command, settings.label2, settings.command2)
	end,
}

---The other kinds are classes, which take the settings themselves.
---@type table<string, string?>
local CLASSES = {
	propselect = "PropSelect",
	matselect = "MatSelect",
	materialgallery = "MatSelect",
	ropematerial = "RopeMaterial",
}

---@api client approximate The gallery of ropes needs `--game`.
---@param kind string
---@param description table<string, any>
---@return Panel?
function ControlPanel:AddControl(kind, description)
	local settings, make = {}, MAKERS[string.lower(kind)]
	for key, value in pairs(description) do
		settings[string.lower(key)] = value
	end
	if not make then
		local control = vgui.Create(CLASSES[string.lower(kind)] or kind, self)
		if control.ControlValues then control:ControlValues(settings) end
		self:AddItem(control)
		return control
	end
	local control = make(self, settings)
	if settings.help and settings.label then self:ControlHelp(settings.label .. ".help") end
	return control
end

---@api panel ControlPanel client exact
return derma.DefineControl("ControlPanel", "The form that holds", ControlPanel, "DForm")
