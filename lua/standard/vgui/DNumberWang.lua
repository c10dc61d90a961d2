-- A field for a number, with arrows that step it.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.vgui.DTextEntry")

---@class DNumberWang: DTextEntry
---@field Up DButton
---@field Down DButton
---@field m_numMin? number
---@field m_numMax? number
---@field m_iInterval number
local DNumberWang = { m_numMin = 0, m_numMax = 100, m_iDecimals = 2, m_iInterval = 1 }

---@api client unverified
---@return integer
function DNumberWang:GetDecimals() return self.m_iDecimals end

---@api client exact
---@param value integer
function DNumberWang:SetDecimals(value) self.m_iDecimals = value end

---@api client unverified
---@return number
function DNumberWang:GetInterval() return self.m_iInterval end

---@api client exact
---@param value number
function DNumberWang:SetInterval(value) self.m_iInterval = value end

---@api client unverified
---@return number?
function DNumberWang:GetFloatValue() return self.m_fFloatValue end

---@api client unverified
---@param value number
function DNumberWang:SetFloatValue(value) self.m_fFloatValue = value end

---@api client unverified
---@return number?
function DNumberWang:GetMin() return self.m_numMin end

---@api client unverified
---@param least? number|string
function DNumberWang:SetMin(least) self.m_numMin = tonumber(least) end

---@api client unverified
---@return number?
function DNumberWang:GetMax() return self.m_numMax end

---@api client unverified
---@param most? number|string
function DNumberWang:SetMax(most) self.m_numMax = tonumber(most) end

---@api client exact
---@param least? number
---@param most? number
function DNumberWang:SetMinMax(least, most)
	self:SetMin(least)
	self:SetMax(most)
end

---@api client unverified
function DNumberWang:Init()
	self:SetNumeric(true)
	self:SetUpdateOnType(true)
	self:SetText("0")
	self.Up = children.button(self, "NumberUp", function() self:SetValue(self:GetValue() + self.m_iInterval) end)
	self.Down = children.button(
		self,
		"NumberDown",
		function() self:SetValue(self:GetValue() - self.m_iInterval) end
	)
end

---@api client unverified
---@return DNumberWang
function DNumberWang:GetTextArea() return self end

---@api client unverified
function DNumberWang:HideWang()
	self.Up:SetVisible(false)
	self.Down:SetVisible(false)
end

---Without decimals, it cuts rather than rounds. Zeros at the end are left off.
---@param number number
---@param decimals integer
---@return string
local function format(number, decimals)
	if decimals < 1 then return string.format("%d", number) end
	return (string.format("%." .. math.min(math.floor(decimals), 20) .. "f", number):gsub("%.?0+$", ""))
end

---@api client exact
---@return number
function DNumberWang:GetValue() return tonumber(self:GetText()) or 0 end

---@api client exact
---@param value? number|string
function DNumberWang:SetValue(value)
	if value == nil then return end
	local number = math.Clamp(tonumber(value) or 0, self.m_numMin or -math.huge, self.m_numMax or math.huge)
	local text, hasChanged = format(number, self.m_iDecimals), number ~= self:GetValue()
	if not self:IsEditing() or self.Up.Hovered or self.Down.Hovered then self:SetText(text) end
	self:ConVarChanged(text)
	if hasChanged then self:OnValueChanged(number) end
end

---@api client unverified
---@param value? number
---@return number
function DNumberWang:GetFraction(value)
	return math.TimeFraction(self.m_numMin or 0, self.m_numMax or 1, value or self:GetValue())
end

---@api client exact
---@param fraction number
function DNumberWang:SetFraction(fraction) self:SetValue(Lerp(fraction, self.m_numMin or 0, self.m_numMax or 1)) end

---@api client unverified
function DNumberWang:OnChange() self:OnValueChanged(self:GetValue()) end

---@api client unverified
---@param _value number
function DNumberWang:OnValueChanged(_value) end

---@api client unverified
function DNumberWang:Think() self:ConVarNumberThink() end

---Makes room for the digits of the limits.
---@api client exact
function DNumberWang:SizeToContents()
	local digits = math.max(#format(self.m_numMin or 0, 0), #format(self.m_numMax or 0, 0))
	self:InvalidateLayout(true)
	self:SetWide(20 + 6 * (digits + (self.m_iDecimals > 0 and self.m_iDecimals + 1 or 0)))
end

---@api client unverified
function DNumberWang:PerformLayout()
	local side = math.floor(self:GetTall() / 2)
	for index, arrow in ipairs({ self.Up, self.Down }) do
		arrow:SetSize(side, side - 1)
		arrow:SetPos(self:GetWide() - side - 3, (index - 1) * (side - 1))
	end
end

---@api panel DNumberWang client exact
return derma.DefineControl("DNumberWang", "A field for a number", DNumberWang, "DTextEntry")
