-- A panel whose children can be dragged into another order.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DDragBase: DPanel
---@field m_DropSides string The keypad digits of the sides on which a panel may be dropped; 5 is onto another.
---@field m_bBackground boolean
---@field m_bReadOnly boolean
local DDragBase = { m_bBackground = false, m_bReadOnly = false, m_DropSides = "5" }

local LEFT_SIDE, RIGHT_SIDE, TOP_SIDE, BOTTOM_SIDE, MIDDLE = 4, 6, 8, 2, 5

---@api client unverified
---@return string?
function DDragBase:GetDnD() return self.m_DNDName end

---@api client unverified
---@param value string?
function DDragBase:SetDnD(value) self.m_DNDName = value end

---@api client unverified
---@return boolean?
function DDragBase:GetUseLiveDrag() return self.m_bLiveDrag end

---@api client unverified
---@param value boolean
function DDragBase:SetUseLiveDrag(value) self.m_bLiveDrag = tobool(value) end

---@api client unverified
---@return boolean
function DDragBase:GetReadOnly() return self.m_bReadOnly end

---@api client unverified
---@param value boolean
function DDragBase:SetReadOnly(value) self.m_bReadOnly = tobool(value) end

---@api client unverified
---@param sides? string
function DDragBase:SetDropPos(sides) self.m_DropSides = tostring(sides or "5") end

---@api client exact
---@param name string
---@param allowsCopy? boolean
function DDragBase:MakeDroppable(name, allowsCopy)
	self:SetDnD(name)
	if allowsCopy then
		self:Receiver(name, self.DropAction_Copy, { copy = "Copy", move = "Move" })
	else
		self:Receiver(name, self.DropAction_Normal)
	end
end

---The allowed side of `target` that is nearest to a point in its parent.
---@param self DDragBase
---@param target Panel
---@param x number
---@param y number
---@return integer
local function sideAt(self, target, x, y)
	local left, top, width, height = target:GetBounds()
	local across, down = (x - left) / width, (y - top) / height
	local nearest, least = MIDDLE, math.huge
	-- The middle wins wherever every side is more than a quarter of the way off.
	for _, side in ipairs({
		{ MIDDLE, 0.25 },
		{ LEFT_SIDE, across },
		{ RIGHT_SIDE, 1 - across },
		{ TOP_SIDE, down },
		{ BOTTOM_SIDE, 1 - down },
	}) do
		if side[2] < least and self.m_DropSides:find(tostring(side[1]), 1, true) then
			nearest, least = side[1], side[2]
		end
	end
	return nearest
end

---@api client unverified
---@param side integer
---@param target Panel
function DDragBase:UpdateDropTarget(side, target)
	local x, y, width, height = target:GetBounds()
	if side == LEFT_SIDE or side == RIGHT_SIDE then
		x, width = x - 2 + (side == RIGHT_SIDE and width or 0), 4
	elseif side == TOP_SIDE or side == BOTTOM_SIDE then
		y, height = y - 2 + (side == BOTTOM_SIDE and height or 0), 4
	end
	self:SetDropTarget(x, y, width, height)
end

---Takes a dragged panel in, or a copy of it. Returns nil if it may not come.
---@param self DDragBase
---@param dragged Panel
---@param command? string
---@return Panel?
local function receive(self, dragged, command)
	if dragged:IsOurChild(self) then return nil end
	local source = dragged:GetParent()
	if dragged.Copy and (command == "copy" or source and source.m_bReadOnly) then dragged = dragged:Copy() end
	dragged = dragged:OnDrop(self)
	if dragged then dragged:SetParent(self) end
	return dragged
end

---@api client unverified
---@param dragged Panel[]
---@param isDropped boolean
---@param command? string
function DDragBase:DropAction_Simple(dragged, isDropped, command)
	self:SetDropTarget(0, 0, self:GetWide(), 2)
	if not isDropped or self.m_bReadOnly then return end
	for _, panel in ipairs(dragged) do
		receive(self, panel, command)
	end
	self:OnModified()
end

---@api client unverified
---@param dragged Panel[]
---@param isDropped boolean
---@param command string?
---@param x number
---@param y number
function DDragBase:DropAction_Normal(dragged, isDropped, command, x, y)
	local target = self:GetClosestChild(x, y)
	if not target then return self:DropAction_Simple(dragged, isDropped, command) end
	local side = sideAt(self, target, x, y)
	self:UpdateDropTarget(side, target)
	if table.HasValue(dragged, target) or self.m_bReadOnly or not (isDropped or self.m_bLiveDrag) then return end
	local isAfter = side == RIGHT_SIDE or side == BOTTOM_SIDE
	-- Each lands right beside the target, so those that follow it go in backwards.
	for _, panel in ipairs(isAfter and table.Reverse(dragged) or dragged) do
		local received = receive(self, panel, command)
		if received and side == MIDDLE then
			target:DroppedOn(received)
		elseif received and isAfter then
			received:MoveToAfter(target)
		elseif received then
			received:MoveToBefore(target)
		end
	end
	self:OnModified()
end

---@api client unverified
---@param dragged Panel[]
---@param isDropped boolean
---@param command string?
---@param x number
---@param y number
function DDragBase:DropAction_Copy(dragged, isDropped, command, x, y)
	self:DropAction_Normal(dragged, isDropped, command, x, y)
end

---@api client unverified
function DDragBase:OnModified() end

---@api panel DDragBase client unverified
return derma.DefineControl("DDragBase", "A panel whose children", DDragBase, "DPanel")
