-- What the controls that arrange items share.

local items = {}

---Places the visible items in lines no longer than `room`, and returns how far they reach across the lines.
---Lines run along `axis`, 1 for x or 2 for y, and `gaps` is indexed in the same way.
---@param panels Panel[]
---@param axis 1|2
---@param room number
---@param border number
---@param gaps [number, number]
---@return number
function items.flow(panels, axis, room, border, gaps)
	---@type 1|2, number
	local across, reach = 3 - axis, border
	---@type [number, number]
	local at = { border, border }
	for _, item in ipairs(panels) do
		if IsValid(item) and item:IsVisible() then
			---@type [integer, integer]
			local size = { item:GetSize() }
			if at[axis] > border and (item.OwnLine or at[axis] + size[axis] > room - border) then
				at[axis], at[across] = border, reach + gaps[across]
			end
			item:SetPos(at[1], at[2])
			reach = math.max(reach, at[across] + size[across])
			at[axis] = item.OwnLine and math.huge or at[axis] + size[axis] + gaps[axis]
		end
	end
	return reach + border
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

return items
