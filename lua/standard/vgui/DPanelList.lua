-- The old list of panels.

local derma = require("standard.libraries.derma")
local items = require("standard.derma.items")
require("standard.vgui.DPanel")

---@class DPanelList: DPanel
---@field Items Panel[]
---@field pnlCanvas DPanel
---@field VBar? ScrollBar
---@field Spacing number
---@field Padding number
---@field Horizontal boolean
---@field m_bSizeToContents boolean
---@field m_bNoSizing boolean
---@field m_fAnimTime number
---@field m_fAnimEase number
local DPanelList = {
	Spacing = 0,
	Padding = 0,
	Horizontal = false,
	m_bSizeToContents = false,
	m_bNoSizing = false,
	m_fAnimTime = 0,
	m_fAnimEase = -1,
	m_strDraggableName = "GlobalDPanel",
}

local BAR_WIDTH = 13

---@api client unverified
---@return number
function DPanelList:GetSpacing() return self.Spacing end

---@api client exact
---@param value number
function DPanelList:SetSpacing(value)
	self.Spacing = value
	self:InvalidateLayout()
end

---@api client unverified
---@return number
function DPanelList:GetPadding() return self.Padding end

---@api client exact
---@param value number
function DPanelList:SetPadding(value)
	self.Padding = value
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean
function DPanelList:GetAutoSize() return self.m_bSizeToContents end

---@api client exact
---@param value boolean
function DPanelList:SetAutoSize(value)
	self.m_bSizeToContents = tobool(value)
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean
function DPanelList:GetNoSizing() return self.m_bNoSizing end

---@api client unverified
---@param value boolean
function DPanelList:SetNoSizing(value)
	self.m_bNoSizing = tobool(value)
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean?
function DPanelList:GetStretchHorizontally() return self.m_bStretchHorizontally end

---@api client unverified
---@param value boolean
function DPanelList:SetStretchHorizontally(value) self.m_bStretchHorizontally = tobool(value) end

---@api client unverified
---@return number
function DPanelList:GetAnimTime() return self.m_fAnimTime end

---@api client approximate Stored; items jump to their places.
---@param value number
function DPanelList:SetAnimTime(value) self.m_fAnimTime = value end

---@api client unverified
---@return number
function DPanelList:GetAnimEase() return self.m_fAnimEase end

---@api client approximate Stored; items jump to their places.
---@param value number
function DPanelList:SetAnimEase(value) self.m_fAnimEase = value end

---@api client unverified
---@return boolean?
function DPanelList:GetSortable() return self.m_bSortable end

---@api client approximate Stored; items cannot be dragged.
---@param value boolean
function DPanelList:SetSortable(value) self.m_bSortable = tobool(value) end

---@api client unverified
---@return string
function DPanelList:GetDraggableName() return self.m_strDraggableName end

---@api client unverified
---@param value string
function DPanelList:SetDraggableName(value) self.m_strDraggableName = value end

---@api client unverified
function DPanelList:Init()
	self.Items, self.pnlCanvas = {}, vgui.Create("DPanel", self)
	self.pnlCanvas:SetPaintBackground(false)
	function self.pnlCanvas.OnMousePressed(_, button) self:OnMousePressed(button) end
	function self.pnlCanvas.OnChildRemoved() self:OnChildRemoved() end
	-- An item that changes its size tells its parent.
	function self.pnlCanvas.InvalidateLayout() self:InvalidateLayout() end
end

---@api client unverified
---@return DPanel
function DPanelList:GetCanvas() return self.pnlCanvas end

---@api client exact
---@return Panel[]
function DPanelList:GetItems() return self.Items end

---@api client exact
---@param isHorizontal boolean
function DPanelList:EnableHorizontal(isHorizontal) self.Horizontal = isHorizontal end

---@api client exact
function DPanelList:EnableVerticalScrollbar()
	self.VBar = self.VBar or vgui.Create("DVScrollBar", self)
	self:InvalidateLayout()
end

---A `lineState` of "ownline" keeps others from standing beside the item.
---@api client exact
---@param item Panel
---@param lineState? string
function DPanelList:AddItem(item, lineState)
	if not IsValid(item) then return end
	if item:GetParent() == self.pnlCanvas then table.RemoveByValue(self.Items, item) end
	item:SetVisible(true)
	item:SetParent(self.pnlCanvas)
	item.m_strLineState = lineState or item.m_strLineState
	table.insert(self.Items, item)
	self:InvalidateLayout()
end

---@param self DPanelList
---@param anchor Panel?
---@param offset integer
---@param item Panel
---@param lineState? string
local function insertBeside(self, anchor, offset, item, lineState)
	self:AddItem(item, lineState)
	table.remove(self.Items)
	table.insert(self.Items, (table.KeyFromValue(self.Items, anchor) or 1 - offset) + offset, item)
end

---@api client exact
---@param item Panel
---@param lineState? string
function DPanelList:InsertAtTop(item, lineState) insertBeside(self, nil, 0, item, lineState) end

---@api client exact
---@param anchor Panel
---@param item Panel
---@param lineState? string
function DPanelList:InsertBefore(anchor, item, lineState) insertBeside(self, anchor, 0, item, lineState) end

---@api client unverified
---@param anchor Panel
---@param item Panel
---@param lineState? string
function DPanelList:InsertAfter(anchor, item, lineState) insertBeside(self, anchor, 1, item, lineState) end

---@api client unverified
DPanelList.RemoveItem = items.remove
---@api client unverified
DPanelList.SortByMember = items.sortByMember

---Forgets the items that have been removed, or taken elsewhere.
---@api client unverified
function DPanelList:CleanList()
	for index = #self.Items, 1, -1 do
		local item = self.Items[index]
		if not (item and IsValid(item) and item:GetParent() == self.pnlCanvas) then
			table.remove(self.Items, index)
		end
	end
end

---Hides the items, unless it is told to remove them.
---@api client exact
---@param removes? boolean
function DPanelList:Clear(removes)
	local old = self.Items
	self.Items = {}
	for _, item in ipairs(old) do
		if IsValid(item) then item:SetVisible(false) end
		if IsValid(item) and removes then item:Remove() end
	end
	self:InvalidateLayout()
end

---@api client inert
function DPanelList:OnChildAdded() end

---@api client unverified
function DPanelList:OnChildRemoved() self:InvalidateLayout() end

---@api client unverified
function DPanelList:OnModified() end

---Returns where the last item ends. As in the game, a new line starts lower by the height of its own first item.
---@param self DPanelList
---@return number
local function arrangeInLines(self)
	---@type number, number, number
	local x, y, bottom = self.Padding, self.Padding, 0
	for _, item in ipairs(self.Items) do
		if item:IsVisible() then
			local width, height = item:GetSize()
			local hasOwnLine = item.m_strLineState == "ownline"
			if x > self.Padding and (x + width > self:GetWide() or hasOwnLine) then
				x, y = self.Padding, y + height + self.Spacing
			end
			item:SetPos(x, y)
			x, bottom = x + width + self.Spacing, y + height + self.Padding
			if hasOwnLine then
				x, y = self.Padding, y + height + self.Spacing
			end
		end
	end
	return bottom
end

---@param self DPanelList
---@return number
local function arrangeInColumn(self)
	---@type integer, number, number
	local room, y, bottom = self.pnlCanvas:GetWide(), self.Padding, 0
	for _, item in ipairs(self.Items) do
		if item:IsVisible() then
			if self.m_bNoSizing then
				item:SizeToContents()
			else
				item:SetWide(room - 2 * self.Padding)
			end
			item:SetPos((room - item:GetWide()) / 2, y)
			-- Its height may follow from its width.
			item:InvalidateLayout(true)
			y, bottom = y + item:GetTall() + self.Spacing, y + item:GetTall() + self.Padding
		end
	end
	return bottom
end

---@api client unverified
function DPanelList:Rebuild()
	self:CleanList()
	self.pnlCanvas:SetTall(self.Horizontal and arrangeInLines(self) or arrangeInColumn(self))
end

---@api client unverified
function DPanelList:PerformLayout()
	local canvas, bar = self.pnlCanvas, self.VBar
	local width, height = self:GetSize()
	canvas:SetWide(bar and bar.Enabled and width - BAR_WIDTH or width)
	self:Rebuild()
	if self.m_bSizeToContents then
		self:SetTall(canvas:GetTall())
	elseif bar then
		bar:SetPos(width - BAR_WIDTH, 0)
		bar:SetSize(BAR_WIDTH, height)
		bar:SetUp(height, canvas:GetTall())
		if bar.Enabled ~= (canvas:GetWide() < width) then
			canvas:SetWide(bar.Enabled and width - BAR_WIDTH or width)
			self:Rebuild()
		end
	end
	canvas:SetPos(0, bar and bar:GetOffset() or 0)
end

---@api client unverified
function DPanelList:SizeToContents() self:SetSize(self.pnlCanvas:GetSize()) end

---@api client unverified
---@param offset number
function DPanelList:OnVScroll(offset) self.pnlCanvas:SetPos(0, offset) end

---@api client unverified
---@param steps number
---@return boolean?
function DPanelList:OnMouseWheeled(steps) return self.VBar and self.VBar:OnMouseWheeled(steps) end

---@api client unverified
---@param child Panel
function DPanelList:ScrollToChild(child)
	local _, y = self.pnlCanvas:GetChildPosition(child)
	if self.VBar then self.VBar:AnimateTo(y + (child:GetTall() - self:GetTall()) / 2, 0.5, 0, 0.5) end
end

---@api client unverified
---@param width integer
---@param height integer
---@return boolean
function DPanelList:Paint(width, height)
	derma.SkinHook("Paint", "PanelList", self, width, height)
	return true
end

---@api panel DPanelList client approximate Its items cannot be dragged.
return derma.DefineControl("DPanelList", "The old list of panels", DPanelList, "DPanel")
