-- A ControlPanel's colour mixer.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class CtrlColor: DPanel
---@field Mixer DColorMixer
---@field m_bBackground boolean
local CtrlColor = { m_bBackground = false }

---@api client unverified
function CtrlColor:Init()
	self.Mixer = vgui.Create("DColorMixer", self)
	self.Mixer:Dock(FILL)
	self.Mixer:DockMargin(4, 8, 4, 0)
	self:SetTall(245)
end

---@api client unverified
---@param text? string
function CtrlColor:SetLabel(text) self.Mixer:SetLabel(text) end

---@api client unverified
---@param name? string
function CtrlColor:SetConVarR(name) self.Mixer:SetConVarR(name) end

---@api client unverified
---@param name? string
function CtrlColor:SetConVarG(name) self.Mixer:SetConVarG(name) end

---@api client unverified
---@param name? string
function CtrlColor:SetConVarB(name) self.Mixer:SetConVarB(name) end

---@api client unverified
---@param name? string
function CtrlColor:SetConVarA(name) self.Mixer:SetConVarA(name) end

---@api panel CtrlColor client unverified
return derma.DefineControl("CtrlColor", "A ControlPanel's colour mixer", CtrlColor, "DPanel")
