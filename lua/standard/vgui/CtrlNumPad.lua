-- A ControlPanel's one or two key binders.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class CtrlNumPad: DPanel
---@field m_bBackground boolean
local CtrlNumPad = { m_bBackground = false }

local BINDER_WIDTH = 110

---@api client unverified
function CtrlNumPad:Init()
	self.NumPad1, self.Label1 = vgui.Create("DBinder", self), children.darkLabel(self)
	self.NumPad2, self.Label2 = vgui.Create("DBinder", self), children.darkLabel(self)
	self.NumPad2:SetVisible(false)
	self.Label2:SetVisible(false)
	self:SetTall(70)
end

---@api client unverified
---@param text string
function CtrlNumPad:SetLabel1(text) self.Label1:SetText(text) end

---@api client unverified
---@param text string
function CtrlNumPad:SetLabel2(text) self.Label2:SetText(text) end

---@api client unverified
---@param name string
function CtrlNumPad:SetConVar1(name) self.NumPad1:SetConVar(name) end

---@api client unverified
---@param name string
function CtrlNumPad:SetConVar2(name)
	self.NumPad2:SetConVar(name)
	self.NumPad2:SetVisible(true)
	self.Label2:SetVisible(true)
end

---@api client unverified
---@return integer
function CtrlNumPad:GetValue1() return self.NumPad1:GetValue() end

---@api client unverified
---@return integer
function CtrlNumPad:GetValue2() return self.NumPad2:GetValue() end

---@param binder DBinder
---@param label DLabel
---@param fraction number
local function place(binder, label, fraction)
	binder:SetSize(BINDER_WIDTH, 50)
	binder:SetY(20)
	binder:CenterHorizontal(fraction)
	label:SizeToContents()
	label:CenterHorizontal(fraction)
end

---@api client unverified
function CtrlNumPad:PerformLayout()
	local isPair = self.NumPad2:IsVisible()
	place(self.NumPad1, self.Label1, isPair and 0.25 or 0.5)
	if isPair then place(self.NumPad2, self.Label2, 0.75) end
end

---@api panel CtrlNumPad client unverified
return derma.DefineControl("CtrlNumPad", "A ControlPanel's one or two key binders", CtrlNumPad, "DPanel")
