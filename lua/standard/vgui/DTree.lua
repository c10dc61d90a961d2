-- A tree of nodes that open and close.

local derma = require("standard.libraries.derma")
require("standard.vgui.DScrollPanel")

---@class DTree: DScrollPanel
---@field RootNode DTree_Node
---@field m_bBackground boolean
---@field m_bShowIcons boolean
---@field m_iIndentSize number
---@field m_iLineHeight number
---@field m_pSelectedItem? DTree_Node
local DTree = { m_bBackground = true, m_bShowIcons = true, m_iIndentSize = 14, m_iLineHeight = 17 }

---@api client unverified
---@return boolean
function DTree:GetShowIcons() return self.m_bShowIcons end

---@api client unverified
---@param value boolean
function DTree:SetShowIcons(value) self.m_bShowIcons = tobool(value) end

---@api client unverified
---@return number
function DTree:GetIndentSize() return self.m_iIndentSize end

---@api client unverified
---@param value number
function DTree:SetIndentSize(value) self.m_iIndentSize = value end

---@api client unverified
---@return number
function DTree:GetLineHeight() return self.m_iLineHeight end

---@api client unverified
---@param value number
function DTree:SetLineHeight(value) self.m_iLineHeight = value end

---@api client unverified
---@return boolean?
function DTree:GetClickOnDragHover() return self.m_bClickOnDragHover end

---@api client unverified
---@param value boolean
function DTree:SetClickOnDragHover(value) self.m_bClickOnDragHover = tobool(value) end

---@api client unverified
DTree.ShowIcons = DTree.GetShowIcons

---@api client unverified
function DTree:Init()
	self.RootNode = vgui.Create("DTree_Node", self:GetCanvas())
	self.RootNode:SetRoot(self)
	self.RootNode:SetParentNode(self)
	self.RootNode:SetExpanded(true, true)
	self.RootNode:Dock(TOP)
	self.RootNode:DockMargin(0, 4, 0, 0)
end

---@api client exact
---@return DTree_Node
function DTree:Root() return self.RootNode end

---@api client exact
---@param text string
---@param icon? string
---@return DTree_Node
function DTree:AddNode(text, icon) return self.RootNode:AddNode(text, icon) end

---@api client exact
function DTree:Clear() self.RootNode:Clear() end

---@api client exact
---@return DTree_Node?
function DTree:GetSelectedItem() return self.m_pSelectedItem end

---@api client unverified
---@param node? DTree_Node
function DTree:SetSelectedItem(node)
	local old = self.m_pSelectedItem
	if old and old:IsValid() then old:SetSelected(false) end
	self.m_pSelectedItem = node
	if not node then return end
	node:SetSelected(true)
	node:OnNodeSelected(node)
end

---@api client unverified
function DTree:ChildExpanded() self:InvalidateLayout() end

---@api client unverified
---@param node DTree_Node
function DTree:MoveChildTo(node) self.RootNode:MoveChildTo(node) end

---@api client unverified
---@param _node DTree_Node
function DTree:OnNodeSelected(_node) end

---@api client unverified
---@param _node DTree_Node
---@return boolean?
function DTree:DoClick(_node) return nil end

---@api client unverified
---@param _node DTree_Node
---@return boolean?
function DTree:DoRightClick(_node) return nil end

-- A node calls these on whatever it hangs from.
---@api client unverified
function DTree:ExpandTo() end

---@api client unverified
function DTree:SetExpanded() end

---@api client unverified
function DTree:LayoutTree() end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DTree:Paint(width, height) return derma.SkinHook("Paint", "Tree", self, width, height) end

---@api panel DTree client exact
return derma.DefineControl("DTree", "A tree of nodes that open and close", DTree, "DScrollPanel")
