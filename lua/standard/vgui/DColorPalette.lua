-- Swatches to choose a colour from.

local colors = require("standard.derma.colors")
local derma = require("standard.libraries.derma")
require("standard.vgui.DIconLayout")

---@class DColorPalette: DIconLayout
---@field m_buttonsize integer
local DColorPalette = { m_NumRows = 8, m_buttonsize = 10 }

---@api client unverified
---@return integer
function DColorPalette:GetNumRows() return self.m_NumRows end

---@api client unverified
---@param value integer
function DColorPalette:SetNumRows(value) self.m_NumRows = value end

---@api client unverified
---@return string?
function DColorPalette:GetConVarR() return self.m_ConVarR end

---@api client unverified
---@param value string?
function DColorPalette:SetConVarR(value) self.m_ConVarR = value end

---@api client unverified
---@return string?
function DColorPalette:GetConVarG() return self.m_ConVarG end

---@api client unverified
---@param value string?
function DColorPalette:SetConVarG(value) self.m_ConVarG = value end

---@api client unverified
---@return string?
function DColorPalette:GetConVarB() return self.m_ConVarB end

---@api client unverified
---@param value string?
function DColorPalette:SetConVarB(value) self.m_ConVarB = value end

---@api client unverified
---@return string?
function DColorPalette:GetConVarA() return self.m_ConVarA end

---@api client unverified
---@param value string?
function DColorPalette:SetConVarA(value) self.m_ConVarA = value end

---@api client unverified
DColorPalette.UpdateConVar = colors.updateConVar
---@api client unverified
DColorPalette.UpdateConVars = colors.updateConVars

---@api client unverified
function DColorPalette:Init()
	self:SetSize(80, 120)
	self:SetCookieName("palette")
	self:Reset()
end

---@api client unverified
---@return integer
function DColorPalette:GetButtonSize() return self.m_buttonsize end

---@api client exact
---@param side number
function DColorPalette:SetButtonSize(side)
	self.m_buttonsize = math.floor(side)
	for _, swatch in ipairs(self:GetChildren()) do
		swatch:SetSize(self.m_buttonsize, self.m_buttonsize)
	end
	self:InvalidateLayout()
end

---@api client exact
---@param choices Color[]
function DColorPalette:SetColorButtons(choices)
	self:Clear()
	for id, color in ipairs(choices) do
		local swatch, saved = vgui.Create("DColorButton", self), self:GetCookie("col." .. id)
		swatch:SetID(id)
		swatch:SetSize(self.m_buttonsize, self.m_buttonsize)
		swatch:SetColor(saved and string.ToColor(saved) or color)
		function swatch.DoClick()
			self:OnValueChanged(swatch:GetColor())
			self:UpdateConVars(swatch:GetColor())
			self:DoClick(swatch:GetColor(), swatch)
		end
		function swatch.DoRightClick() self:OnRightClickButton(swatch) end
	end
end

---Bands of hues, each as a multiple of the row's length, a saturation and a value.
---@type [integer, number, number][]
local BANDS = { { 2, 1, 1 }, { 1, 1, 0.5 }, { 1, 0.5, 0.5 }, { 1, 0.5, 1 } }

---Fills it with hues, and then greys.
---@api client unverified
function DColorPalette:Reset()
	local choices, length = {}, self.m_NumRows
	for _, band in ipairs(BANDS) do
		local count = band[1] * length
		for index = 0, count - 1 do
			table.insert(choices, HSVToColor(math.floor(360 - 360 * index / count) % 360, band[2], band[3]))
		end
	end
	for index = 0, length - 1 do
		table.insert(choices, HSVToColor(0, 0, 1 - index / math.max(length - 1, 1)))
	end
	self:SetColorButtons(choices)
end

---@api client unverified
function DColorPalette:ResetSavedColors()
	for id = 1, self:ChildCount() do
		self:DeleteCookie("col." .. id)
	end
	self:Reset()
end

---@api client unverified
---@param swatch DColorButton
---@param color Color
function DColorPalette:SaveColor(swatch, color)
	swatch:SetColor(Color(color.r, color.g, color.b, color.a))
	self:SetCookie("col." .. swatch:GetID(), string.FromColor(color))
end

---@api client unverified
---@param _color Color
function DColorPalette:SetColor(_color) end

---@api client unverified
---@param _color Color
function DColorPalette:OnValueChanged(_color) end

---@api client unverified
---@param _color Color
---@param _swatch DColorButton
function DColorPalette:DoClick(_color, _swatch) end

---@api client unverified
---@param _swatch DColorButton
function DColorPalette:OnRightClickButton(_swatch) end

---@api client unverified
function DColorPalette:PaintOver()
	surface.SetDrawColor(0, 0, 0, 200)
	surface.DrawOutlinedRect(0, 0, self:ChildrenSize())
end

---@api panel DColorPalette client approximate A saved colour reaches other palettes only when they are next filled.
return derma.DefineControl("DColorPalette", "Swatches to choose a colour from", DColorPalette, "DIconLayout")
