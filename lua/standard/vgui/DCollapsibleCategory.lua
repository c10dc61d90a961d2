-- A header that shows or hides what is under it.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
local sliding = require("standard.derma.sliding")

---@class DCollapsibleCategory: Sliding
---@field Header DCategoryHeader
---@field Contents? Panel
---@field OldHeight? integer How tall it was when it closed.
---@field m_bSizeExpanded boolean
---@field m_bDrawBackground boolean
local DCollapsibleCategory = { m_bSizeExpanded = true, m_bDrawBackground = true, m_fAnimTime = 0.2 }

---@api client exact
---@return boolean
function DCollapsibleCategory:GetExpanded() return self.m_bSizeExpanded end

---@api client exact
---@param value boolean
function DCollapsibleCategory:SetExpanded(value) self.m_bSizeExpanded = tobool(value) end

---@api client unverified
---@return number
function DCollapsibleCategory:GetAnimTime() return self.m_fAnimTime end

---@api client unverified
---@param value number
function DCollapsibleCategory:SetAnimTime(value) self.m_fAnimTime = value end

---@api client unverified
---@return number?
function DCollapsibleCategory:GetStartHeight() return self.m_iContentHeight end

---@api client unverified
---@param value number
function DCollapsibleCategory:SetStartHeight(value) self.m_iContentHeight = value end

---@api client unverified
---@return number?
function DCollapsibleCategory:GetPadding() return self.m_iPadding end

---@api client unverified
---@param value number
function DCollapsibleCategory:SetPadding(value) self.m_iPadding = value end

---@api client unverified
---@return Panel?
function DCollapsibleCategory:GetList() return self.m_pList end

---@api client unverified
---@param value Panel?
function DCollapsibleCategory:SetList(value) self.m_pList = value end

---@api client unverified
---@return boolean
function DCollapsibleCategory:GetPaintBackground() return self.m_bDrawBackground end

---@api client unverified
---@param value boolean
function DCollapsibleCategory:SetPaintBackground(value) self.m_bDrawBackground = tobool(value) end

---@api client unverified
DCollapsibleCategory.GetDrawBackground = DCollapsibleCategory.GetPaintBackground
---@api client unverified
DCollapsibleCategory.SetDrawBackground = DCollapsibleCategory.SetPaintBackground
---@api client unverified
DCollapsibleCategory.AnimSlide = sliding.step

---@api client unverified
function DCollapsibleCategory:Init()
	self.Header = vgui.Create("DCategoryHeader", self)
	self.Header:Dock(TOP)
	self.Header:SetSize(20, 20)
	self.animSlide = Derma_Anim("Anim", self, self.AnimSlide)
	self:SetSize(16, 16)
	self:DockMargin(0, 0, 0, 2)
end

---@api client exact
---@param text string
function DCollapsibleCategory:SetLabel(text) self.Header:SetText(text) end

---@api client unverified
---@return integer
function DCollapsibleCategory:GetHeaderHeight() return self.Header:GetTall() end

---@api client unverified
---@param height number
function DCollapsibleCategory:SetHeaderHeight(height) self.Header:SetTall(height) end

---@api client exact
---@param contents Panel
function DCollapsibleCategory:SetContents(contents)
	self.Contents = contents
	contents:SetParent(self)
	contents:Dock(FILL)
	if not self.m_bSizeExpanded then self.OldHeight = self:GetTall() end
	self:InvalidateLayout(true)
end

---@param line DButton
---@param skin Skin
local function colorLine(line, skin)
	local shade = not line:IsEnabled() and "Text_Disabled"
		or (line.Depressed or line.m_bSelected) and "Text_Selected"
		or line.Hovered and "Text_Hover"
		or "Text"
	line:SetTextStyleColor(skin.Colours.Category[line.AltLine and "LineAlt" or "Line"][shade])
end

---Adds a line of text, which a click makes the only one selected in the category's list.
---@api client exact
---@param text string
---@return DButton
function DCollapsibleCategory:Add(text)
	local line = children.skinned(vgui.Create("DButton", self), "CategoryButton")
	line:SetText(text)
	line:SetTall(17)
	line:SetContentAlignment(4)
	line:SetTextInset(4, 0)
	line:Dock(TOP)
	line:DockMargin(1, 0, 1, 0)
	line.UpdateColours = colorLine
	function line.DoClickInternal()
		(self.m_pList or self):UnselectAll()
		line:SetSelected(true)
		line:InvalidateLayout()
	end
	self:InvalidateLayout(true)
	return line
end

---@api client unverified
function DCollapsibleCategory:UnselectAll()
	for _, child in ipairs(self:GetChildren()) do
		child:SetSelected(false)
		child:InvalidateLayout()
	end
end

---@api client unverified
function DCollapsibleCategory:UpdateAltLines()
	local count = 0
	for _, child in ipairs(self:GetChildren()) do
		if child:IsVisible() then
			count, child.AltLine = count + 1, count % 2 == 1
		end
	end
end

---@api client unverified
function DCollapsibleCategory:Clear()
	for _, child in ipairs(self:GetChildren()) do
		if child ~= self.Header then child:Remove() end
	end
end

---@api client exact
function DCollapsibleCategory:Toggle()
	self:SetExpanded(not self.m_bSizeExpanded)
	sliding.start(self, self.m_fAnimTime)
	self.Header:InvalidateLayout()
	self:SetCookie("Open", self.m_bSizeExpanded and "1" or "0")
	self:OnToggle(self.m_bSizeExpanded)
end

---@api client exact
---@param isExpanded boolean
function DCollapsibleCategory:DoExpansion(isExpanded)
	if tobool(isExpanded) ~= self.m_bSizeExpanded then self:Toggle() end
end

---@api client unverified
---@param _isExpanded boolean
function DCollapsibleCategory:OnToggle(_isExpanded) end

---@api client unverified
function DCollapsibleCategory:LoadCookies()
	self:SetExpanded(self:GetCookieNumber("Open", 1) == 1)
	self:InvalidateLayout(true)
	self:InvalidateParent()
end

---@api client unverified
function DCollapsibleCategory:Think() self.animSlide:Run() end

---@api client unverified
---@param button integer
function DCollapsibleCategory:OnMousePressed(button)
	local parent = self:GetParent()
	if parent and parent.OnMousePressed then parent:OnMousePressed(button) end
end

---Contents with children are as tall as those. Empty ones fill whatever height the category had while it was open.
---@param self DCollapsibleCategory
---@param contents? Panel
local function fitContents(self, contents)
	if contents then
		contents:InvalidateLayout(true)
		if contents:HasChildren() then
			contents:SizeToChildren(false, true)
		elseif self.OldHeight then
			contents:SetTall(self.OldHeight - self:GetHeaderHeight())
		end
	end
	self.OldHeight = nil
	self:SizeToChildren(false, true)
end

---@api client unverified
function DCollapsibleCategory:PerformLayout()
	local contents, isSliding = children.live(self.Contents), self.animSlide:Active()
	if contents then contents:SetVisible(self.m_bSizeExpanded or isSliding or false) end
	self:UpdateAltLines()
	if isSliding then return end
	if self.m_bSizeExpanded then return fitContents(self, contents) end
	self.OldHeight = self.OldHeight or self:GetTall()
	self:SetTall(self:GetHeaderHeight())
end

---@api client unverified
---@param width integer
---@param height integer
function DCollapsibleCategory:Paint(width, height)
	if self.m_bDrawBackground then derma.SkinHook("Paint", "CollapsibleCategory", self, width, height) end
end

---@api panel DCollapsibleCategory client exact
return derma.DefineControl("DCollapsibleCategory", "A header that shows", DCollapsibleCategory, "Panel")
