-- What the controls that arrange items share.

local items = {}

---Places the visible items in lines that end by `room`. Lines run along `axis`, 1 for x or 2 for y, and `gaps` is
---indexed in the same way. As in the game, a first item that is too long leaves an empty line before it.
---@param panels Panel[]
---@param axis 1|2
---@param room number
---@param border number
---@param gaps [number, number]
function items.flow(panels, axis, room, border, gaps)
	---@type 1|2, number
	local across, thickness = 3 - axis, 0
	---@type [number, number]
	local at = { border, border }
	for _, item in ipairs(panels) do
		if item:IsVisible() then
			---@type [integer, integer]
			local size = { item:GetSize() }
			if at[axis] + size[axis] > room - border or item.OwnLine and at[axis] > border then
				at[axis], at[across], thickness = border, at[across] + thickness + gaps[across], 0
			end
			item:SetPos(at[1], at[2])
			thickness = math.max(thickness, size[across])
			at[axis] = item.OwnLine and math.huge or at[axis] + size[axis] + gaps[axis]
		end
	end
end

---@param owner DGrid|DPanelList
---@param item Panel
---@param isKept? boolean
function items.remove(owner, item, isKept)
	if table.RemoveByValue(owner.Items, item) and not isKept then item:Remove() end
	owner:InvalidateLayout()
end

---@param owner DGrid|DPanelList
---@param key any
---@param isAscending? boolean
function items.sortByMember(owner, key, isAscending)
	table.SortByMember(owner.Items, key, isAscending ~= false)
	owner:InvalidateLayout()
end

---Gives a new child of a layout its share in dragging and selecting.
---@param layout DDragBase
---@param child Panel
function items.adopt(layout, child)
	if layout.m_DNDName then child:Droppable(layout.m_DNDName) end
	if layout:IsSelectionCanvas() then child:SetSelectable(true) end
	layout:InvalidateLayout()
end

---Copies the children of `source`, each of which must have a `Copy` method.
---@param layout DDragBase
---@param source Panel
function items.copyContents(layout, source)
	for _, child in ipairs(source:GetChildren()) do
		child:Copy():SetParent(layout)
	end
end

---@param layout DIconLayout|DTileLayout
---@return Panel
function items.copy(layout)
	local copy = vgui.Create(layout.ClassName, layout:GetParent())
	copy:CopyBase(layout)
	copy:SetDnD(layout:GetDnD())
	copy:SetSpaceX(layout:GetSpaceX())
	copy:SetSpaceY(layout:GetSpaceY())
	copy:SetBorder(layout:GetBorder())
	copy:CopyContents(layout)
	return copy
end

return items
