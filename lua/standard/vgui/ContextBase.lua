-- The base of a tool's controls that follow one variable.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")

---@class ContextBase: Panel
---@field ConVarValue? string The variable's name.
local ContextBase = {}

---@api client unverified
function ContextBase:Init() self.Label = children.darkLabel(self) end

---@api client unverified
---@param name? string
function ContextBase:SetConVar(name) self.ConVarValue = name end

---@api client unverified
---@return string?
function ContextBase:ConVar() return self.ConVarValue end

---@api client unverified
---@param settings { convar?: string, label?: string }
function ContextBase:ControlValues(settings)
	self:SetConVar(settings.convar)
	self.Label:SetText(settings.label or "")
end

---@api client unverified
function ContextBase:TestForChanges() end

---@api client unverified
function ContextBase:Think() self:TestForChanges() end

---@api panel ContextBase client unverified
return derma.DefineControl("ContextBase", "The base of a", ContextBase, "Panel")
