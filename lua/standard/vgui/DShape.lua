-- A coloured shape. A rectangle is the only one that the game has.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DShape: DPanel
local DShape = {}

---@api client unverified
---@return Color?
function DShape:GetColor() return self.m_Color end

---@api client exact
---@param value Color
function DShape:SetColor(value) self.m_Color = value end

---@api client unverified
---@return Color?
function DShape:GetBorderColor() return self.m_BorderColor end

---@api client unverified
---@param value Color
function DShape:SetBorderColor(value) self.m_BorderColor = value end

---@api client unverified
---@return string?
function DShape:GetType() return self.m_Type end

---@api client exact
---@param value string
function DShape:SetType(value) self.m_Type = value end

---@api client unverified
function DShape:Init()
	self:SetColor(Color(255, 255, 255))
	self:SetMouseInputEnabled(false)
	self:SetKeyboardInputEnabled(false)
end

---@api client unverified
---@param width integer
---@param height integer
function DShape:Paint(width, height)
	if self.m_Type ~= "Rect" then error("a DShape needs SetType('Rect')") end
	surface.SetDrawColor(self.m_Color)
	surface.DrawRect(0, 0, width, height)
end

---@api client exact
---@param x number
---@param y number
---@param width number
---@param height number
---@return DShape
function VGUIRect(x, y, width, height)
	local shape = vgui.Create("DShape")
	shape:SetType("Rect")
	shape:SetPos(x, y)
	shape:SetSize(width, height)
	return shape
end

---@api panel DShape client exact
return derma.DefineControl("DShape", "A coloured shape", DShape, "DPanel")
