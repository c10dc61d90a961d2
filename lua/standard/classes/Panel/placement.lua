-- The game's helpers for placing and sizing a panel.

---@class (partial) Panel
local Panel = FindMetaTable("Panel")

local getPos, getWide, getTall = Panel.GetPos, Panel.GetWide, Panel.GetTall

---@api client exact
---@return integer
function Panel:GetX() return (getPos(self)) end

---@api client exact
---@return integer
function Panel:GetY() return (select(2, getPos(self))) end

---@api client exact
---@param x number
function Panel:SetX(x) self:SetPos(x, self:GetY()) end

---@api client exact
---@param y number
function Panel:SetY(y) self:SetPos(self:GetX(), y) end

---@api client exact
---@param width number
function Panel:SetWide(width) self:SetSize(width, self:GetTall()) end
---@api client exact
Panel.SetWidth = Panel.SetWide

---@api client exact
---@param height number
function Panel:SetTall(height) self:SetSize(self:GetWide(), height) end
---@api client exact
Panel.SetHeight = Panel.SetTall

local getX, getY, setX, setY = Panel.GetX, Panel.GetY, Panel.SetX, Panel.SetY

---@api client exact
---@param gap? number
function Panel:AlignLeft(gap) setX(self, gap or 0) end

---@api client exact
---@param gap? number
function Panel:AlignTop(gap) setY(self, gap or 0) end

---@api client exact
---@param gap? number
function Panel:AlignRight(gap) setX(self, getWide(self:GetParent()) - getWide(self) - (gap or 0)) end

---@api client exact
---@param gap? number
function Panel:AlignBottom(gap) setY(self, getTall(self:GetParent()) - getTall(self) - (gap or 0)) end

---@api client exact
---@param fraction? number
function Panel:CenterHorizontal(fraction)
	setX(self, getWide(self:GetParent()) * (fraction or 0.5) - getWide(self) / 2)
end

---@api client exact
---@param fraction? number
function Panel:CenterVertical(fraction)
	setY(self, getTall(self:GetParent()) * (fraction or 0.5) - getTall(self) / 2)
end

---@api client exact
function Panel:Center()
	self:CenterHorizontal()
	self:CenterVertical()
end

---@api client exact
---@param other Panel
---@param gap? number
function Panel:MoveLeftOf(other, gap) setX(self, getX(other) - getWide(self) - (gap or 0)) end

---@api client exact
---@param other Panel
---@param gap? number
function Panel:MoveRightOf(other, gap) setX(self, getX(other) + getWide(other) + (gap or 0)) end

---@api client exact
---@param other Panel
---@param gap? number
function Panel:MoveAbove(other, gap) setY(self, getY(other) - getTall(self) - (gap or 0)) end

---@api client exact
---@param other Panel
---@param gap? number
function Panel:MoveBelow(other, gap) setY(self, getY(other) + getTall(other) + (gap or 0)) end

---@api client unverified
---@param other Panel
---@param gap? number
function Panel:StretchRightTo(other, gap) Panel.SetWide(self, getX(other) - getX(self) - (gap or 0)) end

---@api client unverified
---@param other Panel
---@param gap? number
function Panel:StretchBottomTo(other, gap) Panel.SetTall(self, getY(other) - getY(self) - (gap or 0)) end

---@api client exact
---@param left? number
---@param top? number
---@param right? number
---@param bottom? number
function Panel:StretchToParent(left, top, right, bottom)
	local parent = self:GetParent()
	if not parent then return end
	local width, height = parent:GetSize()
	self:SetPos(left or getX(self), top or getY(self))
	self:SetSize(
		right and width - getX(self) - right or getWide(self),
		bottom and height - getY(self) - bottom or getTall(self)
	)
end

---@api client unverified
---@param other Panel
function Panel:CopyPos(other) self:SetPos(other:GetPos()) end

---@api client unverified
---@param other Panel
function Panel:CopyWidth(other) Panel.SetWide(self, getWide(other)) end

---@api client unverified
---@param other Panel
function Panel:CopyHeight(other) Panel.SetTall(self, getTall(other)) end

---@api client exact
---@param other Panel
function Panel:CopyBounds(other)
	self:CopyPos(other)
	self:SetSize(other:GetSize())
end

---@api client exact
---@param other Panel
function Panel:CopyBase(other)
	self:CopyBounds(other)
	self:Dock(other:GetDock())
end

---Puts a label and its control side by side, and returns where the next row can start.
---@api client exact
---@param width number The label's.
---@param x number
---@param y number
---@param label Panel
---@param control Panel
---@return number
function Panel:PositionLabel(width, x, y, label, control)
	label:SetWide(width)
	label:SetPos(x, y)
	control:SetPos(getX(label) + getWide(label), y)
	return y + math.max(getTall(label), getTall(control))
end

---@api client unverified
---@param extra? number
function Panel:SizeToContentsX(extra) self:SetWide(self:GetContentSize() + (extra or 0)) end

---@api client unverified
---@param extra? number
function Panel:SizeToContentsY(extra) self:SetTall(select(2, self:GetContentSize()) + (extra or 0)) end

---@api client unverified
---@param child Panel
---@return number
---@return number
function Panel:GetChildPosition(child) return self:ScreenToLocal(child:LocalToScreen(0, 0)) end

---From the panel's centre, in its parent's coordinates.
---@api client unverified
---@param x number
---@param y number
---@return number
function Panel:DistanceFrom(x, y)
	return math.Distance(getX(self) + getWide(self) / 2, getY(self) + getTall(self) / 2, x, y)
end

---@api client unverified
---@param sibling Panel
---@return number
function Panel:Distance(sibling)
	local x, y, width, height = sibling:GetBounds()
	return self:DistanceFrom(x + width / 2, y + height / 2)
end

-- What the game gives as the distance when there is no child.
local FARTHEST = 9999

---@api client exact
---@param x number
---@param y number
---@return Panel?
---@return number
function Panel:GetClosestChild(x, y)
	---@type Panel?, number
	local closest, least = nil, FARTHEST
	for _, child in ipairs(self:GetChildren()) do
		if child:DistanceFrom(x, y) < least then
			closest, least = child, child:DistanceFrom(x, y)
		end
	end
	return closest, least
end

---@api client unverified
---@param now? boolean
function Panel:InvalidateParent(now)
	local parent = self:GetParent()
	if parent then parent:InvalidateLayout(now) end
end

---@api client unverified
---@param recursively? boolean
function Panel:InvalidateChildren(recursively)
	for _, child in ipairs(self:GetChildren()) do
		if recursively then
			child:InvalidateChildren(true)
		else
			child:InvalidateLayout(true)
		end
	end
	self:InvalidateLayout(true)
end

return Panel
