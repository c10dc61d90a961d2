-- Panels that fade in, stay a while, and fade out.

local derma = require("standard.libraries.derma")

---@class DNotify: Panel
---@field Items (Panel|false)[] An item that has gone leaves false.
---@field Spacing number
---@field m_fLifeLength number
local DNotify = { Spacing = 4, Alignment = 7, m_fLifeLength = 5 }

local FADE_TIME = 0.3

---@api client unverified
---@return number
function DNotify:GetSpacing() return self.Spacing end

---@api client unverified
---@param value number
function DNotify:SetSpacing(value)
	self.Spacing = value
	self:InvalidateLayout()
end

---@api client unverified
---@return integer
function DNotify:GetAlignment() return self.Alignment end

---@api client exact
---@param value integer
function DNotify:SetAlignment(value)
	self.Alignment = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DNotify:GetLife() return self.m_fLifeLength end

---@api client unverified
---@param value number
function DNotify:SetLife(value) self.m_fLifeLength = value end

---@api client unverified
function DNotify:Init() self.Items = {} end

---@api client unverified
---@return (Panel|false)[]
function DNotify:GetItems() return self.Items end

---@api client exact
---@param item Panel
---@param seconds? number
function DNotify:AddItem(item, seconds)
	if not IsValid(item) then return end
	item:SetParent(self)
	item:SetVisible(true)
	item:SetAlpha(1)
	item.m_fBorn, item.m_fLife = SysTime(), seconds or self.m_fLifeLength
	table.insert(self.Items, item)
	self:Shuffle()
end

---Stacks the items from the corner that the alignment names, like a numeric keypad.
---@api client unverified
function DNotify:Shuffle()
	---@type number, boolean, number
	local across, isFromBottom, y = (self.Alignment - 1) % 3 / 2, self.Alignment <= 3, 0
	for _, item in pairs(self.Items) do
		if item and item:IsValid() then
			item:SetPos(
				(self:GetWide() - item:GetWide()) * across,
				isFromBottom and self:GetTall() - y - item:GetTall() or y
			)
			y = y + item:GetTall() + self.Spacing
		end
	end
end

---@api client unverified
function DNotify:PerformLayout() self:Shuffle() end

---@api client unverified
function DNotify:Think()
	for index, item in pairs(self.Items) do
		if item and item:IsValid() then
			local age = SysTime() - item.m_fBorn
			item:SetAlpha(255 * math.Clamp(math.min(age, item.m_fLife - age) / FADE_TIME, 0, 1))
			if age >= item.m_fLife then
				self.Items[index] = false
				item:Remove()
				self:InvalidateLayout()
			end
		end
	end
end

---@api panel DNotify client exact
return derma.DefineControl("DNotify", "Panels that fade in", DNotify, "Panel")
