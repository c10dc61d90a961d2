-- The game's additions to panels: children, visibility, colours, and what is only stored.

---@class (partial) Panel
local Panel = FindMetaTable("Panel")

---@api client exact
---@param child string|ScriptedClass|Panel
---@return any
function Panel:Add(child)
	if type(child) == "string" then return vgui.Create(child, self) end
	if istable(child) then return vgui.CreateFromTable(child, self) end
	child:SetParent(self)
	return child
end

---@api client unverified
function Panel:Clear()
	for _, child in ipairs(self:GetChildren()) do
		Panel.Remove(child)
	end
end

---@api client unverified
---@param other? Panel
---@return boolean
function Panel:IsOurChild(other) return other ~= nil and IsValid(other) and other:HasParent(self) end

---@api client exact
function Panel:Show() self:SetVisible(true) end

---@api client exact
function Panel:Hide() self:SetVisible(false) end

---@api client unverified
function Panel:ToggleVisible() self:SetVisible(not self:IsVisible()) end

---@param panel Panel
---@param sibling Panel
---@param offset integer
---@return false?
local function moveBeside(panel, sibling, offset)
	local parent = panel:GetParent()
	if not parent or sibling == panel or sibling:GetParent() ~= parent then return false end
	local stack = parent:GetChildren()
	table.RemoveByValue(stack, panel)
	table.insert(stack, table.KeyFromValue(stack, sibling) + offset, panel)
	for z, child in ipairs(stack) do
		child:SetZPos(z)
	end
end

---@api client exact
---@param sibling Panel
---@return false?
function Panel:MoveToBefore(sibling) return moveBeside(self, sibling, 0) end

---@api client exact
---@param sibling Panel
---@return false?
function Panel:MoveToAfter(sibling) return moveBeside(self, sibling, 1) end

---@api client exact
---@return boolean
function Panel:IsHovered() return vgui.GetHoveredPanel() == self end

---@api client exact
---@param onlyDirect? boolean
---@return boolean
function Panel:IsChildHovered(onlyDirect)
	local hovered = vgui.GetHoveredPanel()
	return hovered ~= nil and (hovered:GetParent() == self or not onlyDirect and hovered:HasParent(self))
end

---@api client exact
---@return number
---@return number
function Panel:LocalCursorPos() return self:CursorPos() end

local setForeground, setBackground = Panel.SetFGColor, Panel.SetBGColor

---@param r RGBA|number
---@param g? number
---@param b? number
---@param a? number
---@return number
---@return number?
---@return number?
---@return number?
local function channels(r, g, b, a)
	if type(r) == "table" then return r.r, r.g, r.b, r.a end
	return r, g, b, a
end

---@api client unverified
---@param r RGBA|number
---@param g? number
---@param b? number
---@param a? number
---@diagnostic disable-next-line: duplicate-set-field -- It wraps the engine's method, as the game's does.
function Panel:SetFGColor(r, g, b, a) setForeground(self, channels(r, g, b, a)) end

---@api client unverified
---@param r RGBA|number
---@param g? number
---@param b? number
---@param a? number
---@diagnostic disable-next-line: duplicate-set-field -- It wraps the engine's method, as the game's does.
function Panel:SetBGColor(r, g, b, a) setBackground(self, channels(r, g, b, a)) end

---@api client unverified
---@return string?
function Panel:GetTooltip() return self.strTooltipText end

---@api client approximate Stored; tooltips are not shown.
---@param text? string
function Panel:SetTooltip(text) self.strTooltipText = text end
---@api client approximate Stored; tooltips are not shown.
Panel.SetToolTip = Panel.SetTooltip

---@api client approximate Tooltips are not shown.
function Panel:SetTooltipDelay() end

---@api client approximate Whatever `SetSelected` was given; in the game, false unless the panel is selectable.
---@return boolean
function Panel:IsSelected() return self.m_bSelected or false end

---@api client unverified
---@param isSelected boolean
function Panel:SetSelected(isSelected) self.m_bSelected = isSelected and true or false end

---@api client approximate Always the default.
---@param _ string
---@param default? any
---@return any
function Panel:GetCookie(_, default) return default end

---@api client approximate Always the default.
Panel.GetCookieNumber = Panel.GetCookie

---@api client approximate Nothing is stored.
function Panel:SetCookie() end

---@api client approximate Nothing is stored.
function Panel:SetCookieName() end

---@api client approximate Nothing is stored.
function Panel:DeleteCookie() end

---@api client approximate Always false.
---@return boolean
function Panel:IsDraggable() return false end

---@api client approximate Always false.
---@return boolean
function Panel:IsDragging() return false end

---@api client approximate Always false.
---@return boolean
function Panel:IsSelectable() return false end

---@api client approximate Always false.
---@return boolean
function Panel:IsSelectionCanvas() return false end

---@api client approximate Panels cannot be dragged and dropped, or selected with the mouse.
function Panel:Droppable() end

---@api client approximate Panels cannot be dragged and dropped, or selected with the mouse.
function Panel:Receiver() end

---@api client approximate Panels cannot be dragged and dropped, or selected with the mouse.
function Panel:DragMousePress() end

---@api client approximate Panels cannot be dragged and dropped, or selected with the mouse.
function Panel:DragMouseRelease() end

---@api client approximate Panels cannot be dragged and dropped, or selected with the mouse.
function Panel:SetDragParent() end

---@api client approximate Panels cannot be dragged and dropped, or selected with the mouse.
function Panel:SetSelectable() end

---@api client approximate Panels cannot be dragged and dropped, or selected with the mouse.
function Panel:GetSelectionCanvas() end

return Panel
