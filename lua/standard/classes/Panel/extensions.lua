-- The game's additions to panels: children, visibility, colours and cookies.

local cookie = require("standard.libraries.cookie")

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
		child:Remove()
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

---@api client unverified
Panel.SetFGColorEx = Panel.SetFGColor
---@api client unverified
Panel.SetBGColorEx = Panel.SetBGColor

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

---@api client exact
---@param r RGBA|number
---@param g? number
---@param b? number
---@param a? number
---@diagnostic disable-next-line: duplicate-set-field -- It wraps the engine's method, as the game's does.
function Panel:SetFGColor(r, g, b, a) self:SetFGColorEx(channels(r, g, b, a)) end

---@api client exact
---@param r RGBA|number
---@param g? number
---@param b? number
---@param a? number
---@diagnostic disable-next-line: duplicate-set-field -- It wraps the engine's method, as the game's does.
function Panel:SetBGColor(r, g, b, a) self:SetBGColorEx(channels(r, g, b, a)) end

---@api client exact
---@param name string
function Panel:SetCookieName(name)
	self.m_strCookieName = name
	if not self.LoadCookies then return end
	---@api hook PANEL:LoadCookies client unverified
	self:LoadCookies()
	self:InvalidateLayout()
end

---Calls a function of `cookie` on one of a panel's. A panel without a cookie name has none.
---@param panel Panel
---@param access fun(name: string, value: any): any
---@param key string
---@param value any
---@return any
local function withCookie(panel, access, key, value)
	local prefix = panel:GetCookieName()
	if prefix then return access(prefix .. "." .. key, value) end
	return value
end

---@api client exact
---@param key string
---@param default? any
---@return any
function Panel:GetCookie(key, default) return withCookie(self, cookie.GetString, key, default) end

---@api client exact
---@param key string
---@param default? any
---@return any
function Panel:GetCookieNumber(key, default) return withCookie(self, cookie.GetNumber, key, default) end

---@api client exact
---@param key string
---@param value any
function Panel:SetCookie(key, value) withCookie(self, cookie.Set, key, value) end

---@api client exact
---@param key string
function Panel:DeleteCookie(key) withCookie(self, cookie.Delete, key) end

return Panel
