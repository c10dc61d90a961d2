-- The bar that opens and closes a category.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.vgui.DButton")

---@class DCategoryHeader: DButton
local DCategoryHeader = {}

---@api client unverified
function DCategoryHeader:Init()
	self:SetContentAlignment(4)
	self:SetTextInset(5, 0)
	self:SetFont("DermaDefaultBold")
end

---@api client unverified
function DCategoryHeader:DoClick() children.owner(self):Toggle() end

---@api client unverified
---@param skin Skin
function DCategoryHeader:UpdateColours(skin)
	self:SetTextStyleColor(
		skin.Colours.Category[children.owner(self).m_bSizeExpanded and "Header" or "Header_Closed"]
	)
end

---@api client unverified
---@return boolean
function DCategoryHeader:Paint() return false end

---@api panel DCategoryHeader client unverified
return derma.DefineControl("DCategoryHeader", "The bar that opens", DCategoryHeader, "DButton")
