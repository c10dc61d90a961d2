-- Panels packed into a grid of tiles.

local derma = require("standard.libraries.derma")
local items = require("standard.derma.items")
require("standard.vgui.DDragBase")

---@class DTileLayout: DDragBase
---@field Tiles table<integer, table<integer, any>?> By row, and then by column.
---@field m_iBaseSize number
---@field m_iSpaceX number
---@field m_iSpaceY number
---@field m_iBorder number
---@field m_iMinHeight number
local DTileLayout =
	{ m_DropSides = "46", m_iBaseSize = 64, m_iSpaceX = 0, m_iSpaceY = 0, m_iBorder = 0, m_iMinHeight = 1 }

---@api client unverified
---@return number
function DTileLayout:GetBaseSize() return self.m_iBaseSize end

---@api client exact
---@param value number
function DTileLayout:SetBaseSize(value)
	self.m_iBaseSize = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DTileLayout:GetSpaceX() return self.m_iSpaceX end

---@api client exact
---@param value number
function DTileLayout:SetSpaceX(value)
	self.m_iSpaceX = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DTileLayout:GetSpaceY() return self.m_iSpaceY end

---@api client exact
---@param value number
function DTileLayout:SetSpaceY(value)
	self.m_iSpaceY = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DTileLayout:GetBorder() return self.m_iBorder end

---@api client exact
---@param value number
function DTileLayout:SetBorder(value)
	self.m_iBorder = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DTileLayout:GetMinHeight() return self.m_iMinHeight end

---@api client unverified
---@param value number
function DTileLayout:SetMinHeight(value)
	self.m_iMinHeight = value
	self:InvalidateLayout()
end

---@api client unverified
DTileLayout.OnChildAdded = items.adopt
---@api client unverified
DTileLayout.CopyContents = items.copyContents

---@api client unverified
---@return Panel
function DTileLayout:Copy()
	local copy = items.copy(self)
	copy:SetBaseSize(self.m_iBaseSize)
	return copy
end

---@api client unverified
function DTileLayout:Init() self:ClearTiles() end

---@api client unverified
function DTileLayout:Layout() self:InvalidateLayout() end

---@api client unverified
function DTileLayout:OnChildRemoved() self:Layout() end

---@api client unverified
function DTileLayout:ClearTiles() self.Tiles = {} end

---@api client unverified
---@param x integer
---@param y integer
---@return any
function DTileLayout:GetTile(x, y) return self.Tiles[y] and self.Tiles[y][x] end

---@api client unverified
---@param x integer
---@param y integer
---@param state any
function DTileLayout:SetTile(x, y, state)
	local row = self.Tiles[y] or {}
	self.Tiles[y], row[x] = row, state
end

---@api client unverified
---@param left integer
---@param top integer
---@param width integer
---@param height integer
---@return boolean
function DTileLayout:FitsInTile(left, top, width, height)
	for y = top, top + height - 1 do
		for x = left, left + width - 1 do
			if self:GetTile(x, y) then return false end
		end
	end
	return true
end

---@api client unverified
---@param left integer
---@param top integer
---@param width integer
---@param height integer
function DTileLayout:ConsumeTiles(left, top, width, height)
	for y = top, top + height - 1 do
		for x = left, left + width - 1 do
			self:SetTile(x, y, 1)
		end
	end
end

---@param self DTileLayout
---@return integer
local function countColumns(self)
	return math.floor((self:GetWide() - 2 * self.m_iBorder + self.m_iSpaceX) / (self.m_iBaseSize + self.m_iSpaceX))
end

---Searches in reading order. What is wider than the layout goes at the start of a row.
---@api client unverified
---@param x integer
---@param y integer
---@param width integer
---@param height integer
---@return integer
---@return integer
function DTileLayout:FindFreeTile(x, y, width, height)
	local lastX = math.max(countColumns(self) - width + 1, 1)
	while x > lastX or not self:FitsInTile(x, y, width, height) do
		if x < lastX then
			x = x + 1
		else
			x, y = 1, y + 1
		end
	end
	return x, y
end

---@api client unverified
function DTileLayout:LayoutTiles()
	self:ClearTiles()
	---@type number, integer, number
	local border, firstRow, bottom = self.m_iBorder, 1, 0
	local stepX, stepY =
		math.max(self.m_iBaseSize + self.m_iSpaceX, 1), math.max(self.m_iBaseSize + self.m_iSpaceY, 1)
	for _, child in ipairs(self:GetChildren()) do
		if child:IsVisible() then
			local width, height = math.ceil(child:GetWide() / stepX), math.ceil(child:GetTall() / stepY)
			if child.OwnLine then width = math.max(countColumns(self), width) end
			local x, y = self:FindFreeTile(1, firstRow, width, height)
			self:ConsumeTiles(x, y, width, height)
			child:SetPos(border + (x - 1) * stepX, border + (y - 1) * stepY)
			if child.OwnLine then firstRow = y + 1 end
			bottom = math.max(bottom, child:GetY() + child:GetTall() + border)
		end
	end
	self:SetTall(math.max(bottom, self.m_iMinHeight))
end

---@api client unverified
function DTileLayout:PerformLayout() self:LayoutTiles() end

---@api panel DTileLayout client exact
return derma.DefineControl("DTileLayout", "Panels packed into a grid of tiles", DTileLayout, "DDragBase")
