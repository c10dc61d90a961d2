-- The text of a cell in a DListView.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.vgui.DLabel")

---@class DListViewLabel: DLabel
local DListViewLabel = {}

---@api client unverified
function DListViewLabel:Init() self:SetTextInset(5, 0) end

---@api client unverified
---@param skin Skin
function DListViewLabel:UpdateColours(skin)
	self:SetTextStyleColor(skin.Colours.Label[children.owner(self).m_bSelected and "Bright" or "Dark"])
end

---@api panel DListViewLabel client unverified
return derma.DefineControl("DListViewLabel", "The text of a cell in a DListView", DListViewLabel, "DLabel")
