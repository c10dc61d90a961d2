-- A panel's identity, and its place in the tree.

local check = require("runtime.arguments").check
local tables = require("runtime.tables")
local tree = require("engine.panels.tree")

local states, stateOf = tree.states, tree.stateOf

---@class (partial) Panel
local Panel = {}

---@api client exact
---@return boolean
function Panel:IsValid() return states[self] ~= nil and not states[self].isRemoved end
---@api client unverified
Panel.Valid = Panel.IsValid

---@api client exact
---@return boolean
function Panel:IsMarkedForDeletion() return not Panel.IsValid(self) end

---@api client approximate It leaves its parent at once, and its children are removed with it.
function Panel:Remove() tree.remove(self) end

---@api client unverified
---@return ScriptedClass?
function Panel:GetTable() return states[self] and states[self].fields end

---@api client unverified
---@return string
function Panel:GetClassName() return stateOf(self).class end

---@api client unverified
---@return string
function Panel:GetName() return stateOf(self).name end

---@api client unverified
---@param name string
function Panel:SetName(name) stateOf(self).name = tostring(name) end

---@api client exact
---@return string?
function Panel:GetCookieName() return stateOf(self).fields.m_strCookieName end

---@api client exact
---@return boolean
function Panel:IsEnabled() return stateOf(self).isEnabled end

---@api client exact
---@param isEnabled boolean
function Panel:SetEnabled(isEnabled) stateOf(self).isEnabled = isEnabled and true or false end

---@api client exact
---@return boolean
function Panel:IsVisible() return stateOf(self).isVisible end

---@api client exact
---@param isVisible boolean
function Panel:SetVisible(isVisible)
	local state = stateOf(self)
	isVisible = isVisible and true or false
	if state.isVisible ~= isVisible then tree.invalidateParent(state) end
	state.isVisible = isVisible
end

---@api client exact
---@return integer
function Panel:GetZPos() return stateOf(self).z end

---@api client exact
---@param z integer
function Panel:SetZPos(z)
	stateOf(self).z = tree.whole(check(z, "number", 1, "SetZPos"))
	tree.restack(self)
end

---@api client exact
function Panel:MoveToFront()
	stateOf(self).order = tree.nextOrder()
	tree.restack(self)
end

---@api client unverified
function Panel:MoveToBack()
	stateOf(self).order = -tree.nextOrder()
	tree.restack(self)
end

---@api client exact
---@return Panel?
function Panel:GetParent() return stateOf(self).parent end

---@api client exact
---@param parent? Panel
function Panel:SetParent(parent)
	stateOf(self)
	tree.setParent(self, parent)
end

---@api client unverified
function Panel:ParentToHUD() Panel.SetParent(self, tree.desktop.hud) end

---@api client unverified
---@param ancestor Panel
---@return boolean
function Panel:HasParent(ancestor) return stateOf(self) and tree.hasAncestor(self, ancestor) end

---@api client exact
---@return Panel[]
function Panel:GetChildren() return tables.copy(tree.childrenOf(stateOf(self))) end

---Counts from zero.
---@api client exact
---@param index integer
---@return Panel?
function Panel:GetChild(index) return tree.childrenOf(stateOf(self))[index + 1] end

---@api client exact
---@return integer
function Panel:ChildCount() return stateOf(self).childCount end

---@api client unverified
---@return boolean
function Panel:HasChildren() return stateOf(self).childCount > 0 end

---@api client exact
---@param name string
---@return Panel?
function Panel:Find(name)
	for _, child in ipairs(tree.childrenOf(stateOf(self))) do
		local found = states[child].name == name and child or Panel.Find(child, name)
		if found then return found end
	end
end

---@api client approximate Only `OnChildAdded` and `OnChildRemoved` wait for it.
function Panel:Prepare()
	if states[self] ~= nil then tree.installHooks(states[self]) end
end

---@api client approximate A panel always goes with its parent.
function Panel:SetAutoDelete() end

return Panel
