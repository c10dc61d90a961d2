-- A node of a DTree.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
local sliding = require("standard.derma.sliding")
require("standard.vgui.DPanel")

---@class DTree_Node: DPanel, Sliding
---@field ClassName string
---@field Label DTree_Node_Button
---@field Expander DExpandButton
---@field Icon DImage
---@field ChildNodes? DListLayout
---@field m_bDoubleClickToOpen boolean
---@field m_bDrawLines boolean
---@field m_bLastChild boolean
local DTree_Node = { m_bDoubleClickToOpen = true, m_bDrawLines = false, m_bLastChild = false }

local SLIDE_TIME, DOUBLE_CLICK_TIME = 0.3, 0.3

---@api client exact
---@return DTree
function DTree_Node:GetRoot() return self.m_pRoot end

---@api client unverified
---@param value DTree
function DTree_Node:SetRoot(value) self.m_pRoot = value end

---@api client exact
---@return DTree_Node|DTree
function DTree_Node:GetParentNode() return self.m_pParentNode end

---@api client unverified
---@param value DTree_Node|DTree
function DTree_Node:SetParentNode(value) self.m_pParentNode = value end

---@api client unverified
---@return boolean
function DTree_Node:GetDoubleClickToOpen() return self.m_bDoubleClickToOpen end

---@api client unverified
---@param value boolean
function DTree_Node:SetDoubleClickToOpen(value) self.m_bDoubleClickToOpen = tobool(value) end

---@api client unverified
---@return boolean
function DTree_Node:GetDrawLines() return self.m_bDrawLines end

---@api client unverified
---@param value boolean
function DTree_Node:SetDrawLines(value) self.m_bDrawLines = tobool(value) end

---@api client unverified
---@return boolean
function DTree_Node:GetLastChild() return self.m_bLastChild end

---@api client unverified
---@param value boolean
function DTree_Node:SetLastChild(value) self.m_bLastChild = tobool(value) end

---@api client unverified
---@return boolean?
function DTree_Node:GetForceShowExpander() return self.m_bForceShowExpander end

---@api client unverified
---@param value boolean
function DTree_Node:SetForceShowExpander(value)
	self.m_bForceShowExpander = tobool(value)
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean?
function DTree_Node:GetHideExpander() return self.m_bHideExpander end

---@api client unverified
---@param value boolean
function DTree_Node:SetHideExpander(value)
	self.m_bHideExpander = tobool(value)
	self:InvalidateLayout()
end

---@api client unverified
---@return boolean?
function DTree_Node:GetDirty() return self.m_bDirty end

---@api client unverified
---@param value boolean
function DTree_Node:SetDirty(value) self.m_bDirty = tobool(value) end

---@api client unverified
---@return string?
function DTree_Node:GetDraggableName() return self.m_strDraggableName end

---@api client unverified
---@param value string?
function DTree_Node:SetDraggableName(value) self.m_strDraggableName = value end

---@api client exact
---@return string?
function DTree_Node:GetFolder() return self.m_strFolder end

---@api client unverified
---@param value string?
function DTree_Node:SetFolder(value) self.m_strFolder = value end

---@api client exact
---@return string?
function DTree_Node:GetFileName() return self.m_strFileName end

---@api client unverified
---@param value string?
function DTree_Node:SetFileName(value) self.m_strFileName = value end

---@api client unverified
---@return string?
function DTree_Node:GetPathID() return self.m_strPathID end

---@api client unverified
---@param value string?
function DTree_Node:SetPathID(value) self.m_strPathID = value end

---@api client unverified
---@return string?
function DTree_Node:GetWildCard() return self.m_strWildCard end

---@api client unverified
---@param value string?
function DTree_Node:SetWildCard(value) self.m_strWildCard = value end

---@api client unverified
---@return boolean?
function DTree_Node:GetShowFiles() return self.m_bShowFiles end

---@api client unverified
---@param value boolean
function DTree_Node:SetShowFiles(value) self.m_bShowFiles = tobool(value) end

---@api client unverified
---@return boolean?
function DTree_Node:GetNeedsPopulating() return self.m_bNeedsPopulating end

---@api client unverified
---@param value boolean
function DTree_Node:SetNeedsPopulating(value) self.m_bNeedsPopulating = tobool(value) end

---@api client unverified
DTree_Node.AnimSlide = sliding.step

---@api client unverified
function DTree_Node:Init()
	self.Label, self.Expander, self.Icon =
		vgui.Create("DTree_Node_Button", self), vgui.Create("DExpandButton", self), vgui.Create("DImage", self)
	self.Label:SetDragParent(self)
	function self.Label.DoClick() self:InternalDoClick() end
	function self.Label.DoRightClick() self:InternalDoRightClick() end
	function self.Label.DragHover(_, seconds) self:DragHover(seconds) end
	function self.Expander.DoClick() self:SetExpanded(not self.m_bExpanded) end
	self.Expander:SetVisible(false)
	self.Expander:SetZPos(10)
	self:SetIcon("icon16/folder.png")
	self.Icon:SizeToContents()
	self.animSlide = Derma_Anim("Anim", self, self.AnimSlide)
end

---@api client exact
---@return string
function DTree_Node:GetText() return self.Label:GetText() end

---@api client unverified
---@param text string
function DTree_Node:SetText(text) self.Label:SetText(text) end

---@api client exact
---@return string
function DTree_Node:GetIcon() return self.Icon:GetImage() end

---@api client unverified
---@param name? string
function DTree_Node:SetIcon(name)
	if name then self.Icon:SetImage(name) end
end

---@api client unverified
---@return boolean
function DTree_Node:IsRootNode() return self.m_pRoot == self.m_pParentNode end

---@api client unverified
---@return boolean
function DTree_Node:ShowIcons() return self.m_pParentNode:ShowIcons() end

---@api client unverified
---@return number
function DTree_Node:GetLineHeight() return self.m_pParentNode:GetLineHeight() end

---@api client unverified
---@return number
function DTree_Node:GetIndentSize() return self.m_pParentNode:GetIndentSize() end

---@api client unverified
---@param isSelected boolean
function DTree_Node:SetSelected(isSelected)
	self.Label:SetSelected(isSelected)
	self.Label:InvalidateLayout()
end

---The news goes up through every ancestor, to the tree.
---@api client unverified
---@param node DTree_Node
function DTree_Node:OnNodeSelected(node) self.m_pParentNode:OnNodeSelected(node) end

---@api client unverified
function DTree_Node:InternalDoClick()
	self.m_pRoot:SetSelectedItem(self)
	if self:DoClick() or self.m_pRoot:DoClick(self) then return end
	if not self.m_bDoubleClickToOpen or SysTime() - (self.fLastClick or -1) < DOUBLE_CLICK_TIME then
		self:SetExpanded(not self.m_bExpanded)
	end
	self.fLastClick = SysTime()
end

---@api client unverified
function DTree_Node:InternalDoRightClick()
	if not self:DoRightClick() then self.m_pRoot:DoRightClick(self) end
end

---@api client unverified
function DTree_Node:DragHoverClick()
	self:SetExpanded(true)
	if self.m_pRoot:GetClickOnDragHover() then self:InternalDoClick() end
end

---@api client unverified
---@return boolean?
function DTree_Node:DoClick() return nil end

---@api client unverified
---@return boolean?
function DTree_Node:DoRightClick() return nil end

---@api client unverified
---@param _node DTree_Node
function DTree_Node:OnNodeAdded(_node) end

---@api client unverified
function DTree_Node:OnModified() end

---@api client exact
---@return DTree_Node[]
function DTree_Node:GetChildNodes() return self.ChildNodes and self.ChildNodes:GetChildren() or {} end

---@api client exact
---@return integer
function DTree_Node:GetChildNodeCount() return self.ChildNodes and self.ChildNodes:ChildCount() or 0 end

---Counts from zero.
---@api client exact
---@param index integer
---@return DTree_Node?
function DTree_Node:GetChildNode(index) return self:GetChildNodes()[index + 1] end

---@api client unverified
---@return boolean
function DTree_Node:HasChildren() return self:GetChildNodeCount() > 0 end

---@api client unverified
---@return DListLayout
function DTree_Node:CreateChildNodes()
	if self.ChildNodes then return self.ChildNodes end
	local list = vgui.Create("DListLayout", self)
	list:SetDropPos("852")
	list:SetVisible(self.m_bExpanded or false)
	function list.OnChildRemoved() self:ChildExpanded() end
	function list.OnModified() self:OnModified() end
	self.ChildNodes = list
	return list
end

---@api client unverified
---@param panel Panel
function DTree_Node:AddPanel(panel)
	self:CreateChildNodes():Add(panel)
	self:ChildExpanded()
end

---@api client unverified
---@param node DTree_Node
function DTree_Node:InstallDraggable(node)
	local name = self.m_strDraggableName
	if not name then return end
	node:SetDraggableName(name)
	node:Droppable(name)
	self:CreateChildNodes():MakeDroppable(name, true)
end

---@api client unverified
---@param node DTree_Node
---@return DTree_Node
function DTree_Node:InsertNode(node)
	node:SetParentNode(self)
	node:SetRoot(self.m_pRoot)
	node:SetDrawLines(not self:IsRootNode())
	self:InstallDraggable(node)
	self:AddPanel(node)
	return node
end

---@api client unverified
---@param node DTree_Node
---@param neighbour DTree_Node
---@param isBefore? boolean
function DTree_Node:Insert(node, neighbour, isBefore)
	self:InsertNode(node)
	if isBefore then
		node:MoveToBefore(neighbour)
	else
		node:MoveToAfter(neighbour)
	end
end

---@api client unverified
---@param node DTree_Node
function DTree_Node:DroppedOn(node)
	self:InsertNode(node)
	self:SetExpanded(true)
end

---@api client exact
---@param text string
---@param icon? string
---@return DTree_Node
function DTree_Node:AddNode(text, icon)
	local node = vgui.Create("DTree_Node", self)
	node:SetText(text)
	node:SetIcon(icon)
	node:SetTall(self:GetLineHeight())
	self:InsertNode(node)
	self:OnNodeAdded(node)
	return node
end

---@api client unverified
function DTree_Node:Clear()
	if self.ChildNodes then self.ChildNodes:Clear() end
end

---@api client unverified
---@param node DTree_Node
function DTree_Node:MoveChildTo(node) node:MoveToBefore(self:GetChildNode(0) or node) end

---@api client unverified
function DTree_Node:MoveToTop() self.m_pParentNode:MoveChildTo(self) end

---@api client unverified
---@return DTree_Node
function DTree_Node:Copy()
	local copy = vgui.Create(self.ClassName, self:GetParent())
	copy:SetText(self:GetText())
	copy:SetIcon(self:GetIcon())
	copy:SetRoot(self.m_pRoot)
	copy:SetParentNode(self.m_pParentNode)
	for _, child in ipairs(self:GetChildNodes()) do
		copy:InsertNode(child:Copy())
	end
	self:SetupCopy(copy)
	return copy
end

---@api client unverified
---@param _copy DTree_Node
function DTree_Node:SetupCopy(_copy) end

---@api client unverified
---@return boolean?
function DTree_Node:GetExpanded() return self.m_bExpanded end

---@api client exact
---@param isExpanded boolean
---@param isInstant? boolean
function DTree_Node:SetExpanded(isExpanded, isInstant)
	self.m_bExpanded = isExpanded
	self.Expander:SetExpanded(isExpanded)
	if isExpanded then self:FilePopulate() end
	sliding.start(self, isInstant and 0 or SLIDE_TIME)
end

---@api client unverified
---@param isExpanded boolean
function DTree_Node:ExpandRecurse(isExpanded)
	self:SetExpanded(isExpanded, true)
	for _, child in ipairs(self:GetChildNodes()) do
		if isfunction(child.ExpandRecurse) then child:ExpandRecurse(isExpanded) end
	end
end

---@api client exact
---@param isExpanded boolean
function DTree_Node:ExpandTo(isExpanded)
	self:SetExpanded(isExpanded, true)
	self.m_pParentNode:ExpandTo(isExpanded)
end

---Tells every ancestor that its height may have changed.
---@api client unverified
function DTree_Node:ChildExpanded()
	self:InvalidateLayout()
	if self.ChildNodes then self.ChildNodes:InvalidateLayout() end
	self.m_pParentNode:ChildExpanded()
end

---Its files and folders are listed when it is first opened.
---@api client exact
---@param folder string
---@param pathID string
---@param showsFiles? boolean
---@param wildcard? string
---@param hidesExpander? boolean
function DTree_Node:MakeFolder(folder, pathID, showsFiles, wildcard, hidesExpander)
	self.m_strFolder, self.m_strPathID, self.m_strWildCard = folder, pathID, wildcard or "*"
	self.m_bShowFiles, self.m_bNeedsPopulating = showsFiles or false, true
	self:SetForceShowExpander(not hidesExpander)
	if self.m_bExpanded then self:FilePopulate() end
end

---@api client unverified
---@param text string
---@param folder string
---@param pathID string
---@param showsFiles? boolean
---@param wildcard? string
---@param hidesExpander? boolean
---@return DTree_Node
function DTree_Node:AddFolder(text, folder, pathID, showsFiles, wildcard, hidesExpander)
	local node = self:AddNode(text)
	node:MakeFolder(folder, pathID, showsFiles, wildcard, hidesExpander)
	return node
end

---@api client unverified
function DTree_Node:FilePopulate()
	if not self.m_bNeedsPopulating then return end
	self.m_bNeedsPopulating, self.m_bForceShowExpander = false, false
	local folder, pathID = self.m_strFolder or "", self.m_strPathID or "GAME"
	local prefix = folder == "" and "" or string.TrimRight(folder, "/") .. "/"
	local _, folders = file.Find(prefix .. "*", pathID)
	for _, name in ipairs(folders or {}) do
		self:AddFolder(name, prefix .. name, pathID, self.m_bShowFiles, self.m_strWildCard)
	end
	for _, name in ipairs(self.m_bShowFiles and file.Find(prefix .. self.m_strWildCard, pathID) or {}) do
		self:AddNode(name, "icon16/page_white.png"):SetFileName(prefix .. name)
	end
end

---@api client unverified
function DTree_Node:Think() self.animSlide:Run() end

---Places the expander, the icon and the text, and returns the line's height.
---@param self DTree_Node
---@return number
local function arrangeLine(self)
	local height, hasIcon = self:GetLineHeight(), self:ShowIcons()
	self.Expander:SetPos(2, 0)
	self.Expander:SetVisible(not self.m_bHideExpander and (self:HasChildren() or self.m_bForceShowExpander))
	local x = self.Expander:GetX() + self.Expander:GetWide() + 4
	self.Icon:SetVisible(hasIcon)
	self.Icon:SetPos(x, math.max((height - self.Icon:GetTall()) / 2, 0))
	self.Label:SetSize(self:GetWide(), height)
	self.Label:SetTextInset(hasIcon and x + self.Icon:GetWide() + 4 or x, 0)
	return height
end

---@api client unverified
function DTree_Node:PerformLayout()
	if not self.m_pRoot then return end
	local isRoot, isSliding = self:IsRootNode(), self.animSlide:Active()
	for _, part in ipairs(isRoot and { self.Label, self.Expander, self.Icon } or {}) do
		part:SetVisible(false)
	end
	local line, list = isRoot and 0 or arrangeLine(self), children.live(self.ChildNodes)
	local isOpen = isRoot or self.m_bExpanded
	if list then list:SetVisible(isOpen or isSliding or false) end
	if list and list:IsVisible() then
		list:SetPos(line, line)
		list:SetWide(self:GetWide() - line)
		local nodes = list:GetChildren()
		for index, node in ipairs(nodes) do
			node.m_bLastChild = index == #nodes
			node:InvalidateLayout(true)
		end
		list:InvalidateLayout(true)
	end
	if not isSliding then self:SetTall(line + (list and isOpen and list:GetTall() or 0)) end
end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DTree_Node:Paint(width, height) return derma.SkinHook("Paint", "TreeNode", self, width, height) end

---@api panel DTree_Node client unverified
return derma.DefineControl("DTree_Node", "A node of a DTree", DTree_Node, "DPanel")
