-- A scrolling column of categories.

local derma = require("standard.libraries.derma")
local DScrollPanel = require("standard.vgui.DScrollPanel")

---@class DCategoryList: DScrollPanel
local DCategoryList = {}

---@api client unverified
function DCategoryList:Init() self.pnlCanvas:DockPadding(2, 2, 2, 2) end

---@api client unverified
---@param item Panel
function DCategoryList:AddItem(item)
	item:Dock(TOP)
	DScrollPanel.AddItem(self, item)
	self:InvalidateLayout()
end

---@api client exact
---@param name string
---@return DCollapsibleCategory
function DCategoryList:Add(name)
	local category = vgui.Create("DCollapsibleCategory", self)
	category:SetLabel(name)
	category:SetList(self)
	self:AddItem(category)
	return category
end

---@api client unverified
function DCategoryList:UnselectAll()
	for _, category in ipairs(self.pnlCanvas:GetChildren()) do
		if category.UnselectAll then category:UnselectAll() end
	end
end

---@api client unverified
---@param width integer
---@param height integer
---@return any
function DCategoryList:Paint(width, height) return derma.SkinHook("Paint", "CategoryList", self, width, height) end

---@api panel DCategoryList client exact
return derma.DefineControl("DCategoryList", "A scrolling column of categories", DCategoryList, "DScrollPanel")
