-- Named settings for a tool's variables.

local derma = require("standard.libraries.derma")

---@class ControlPresets: Panel
---@field Options table<string, table<string, any>>
---@field ConVars string[]
local ControlPresets = {}

---@param self ControlPresets
---@param icon string
---@return DImageButton
local function addButton(self, icon)
	local button = vgui.Create("DImageButton", self)
	button:SetImage(icon)
	button:SetStretchToFit(false)
	button:SetWide(20)
	button:Dock(RIGHT)
	button:SetEnabled(false)
	return button
end

---@api client unverified
function ControlPresets:Init()
	self.Options, self.ConVars, self.DropDown = {}, {}, vgui.Create("DComboBox", self)
	self.DropDown:Dock(FILL)
	function self.DropDown.OnSelect(_, ...) self:OnSelect(...) end
	self.Button, self.AddButton = addButton(self, "icon16/wrench.png"), addButton(self, "icon16/add.png")
	self.AddButton:DockMargin(2, 0, 0, 0)
	self:SetTall(20)
end

---@api client unverified
---@param text string
function ControlPresets:SetLabel(text) self.DropDown:SetText(text) end

---@api client unverified
---@param group string
function ControlPresets:SetPreset(group) self.m_strPreset = group end

---@api client unverified
---@param name string
function ControlPresets:AddConVar(name) table.insert(self.ConVars, name) end

---@api client exact
---@return string[]
function ControlPresets:GetConVars() return self.ConVars end

---@api client unverified
---@param name string
---@param convars table<string, any>
function ControlPresets:AddOption(name, convars)
	self.Options[name] = convars
	self.DropDown:AddChoice(name, convars)
end

---@api client unverified
---@param options table<string, table<string, any>>
function ControlPresets:SetOptions(options)
	for name, convars in SortedPairs(options) do
		self:AddOption(name, convars)
	end
end

---@api client unverified
function ControlPresets:Clear() self.DropDown:Clear() end

---@api client unverified
---@param _index integer
---@param _text string
---@param convars? table<string, any>
function ControlPresets:OnSelect(_index, _text, convars)
	for name, value in pairs(convars or {}) do
		RunConsoleCommand(name, value)
	end
end

---@api panel ControlPresets client approximate No preset is saved, so its two buttons are disabled.
return derma.DefineControl("ControlPresets", "Named settings for a tool's variables", ControlPresets, "Panel")
