-- A model's icon.

local derma = require("standard.libraries.derma")
local dragndrop = require("standard.libraries.dragndrop").library
require("standard.vgui.DButton")

---@class SpawnIcon: DButton
---@field Icon any A `ModelImage`.
---@field OverlayFade number
---@field m_bDoubleClicking boolean
local SpawnIcon = { OverlayFade = 0, m_strBodyGroups = "000000000", m_bDoubleClicking = false }

local FRAME = { r = 255, g = 214, b = 90 }

---@api client exact
---@return string?
function SpawnIcon:GetModelName() return self.m_strModelName end

---@api client unverified
---@param value string?
function SpawnIcon:SetModelName(value) self.m_strModelName = value end

---@api client exact
---@return integer?
function SpawnIcon:GetSkinID() return self.m_iSkin end

---@api client unverified
---@param value integer
function SpawnIcon:SetSkinID(value) self.m_iSkin = value end

---@api client unverified
---@return string?
function SpawnIcon:GetIconName() return self.m_strIconName end

---@api client unverified
---@param value string?
function SpawnIcon:SetIconName(value) self.m_strIconName = value end

---@api client exact
---@return string
function SpawnIcon:GetBodyGroup() return self.m_strBodyGroups end

---Each of the nine groups is one digit of a string.
---@api client exact
---@param group integer
---@param choice integer
function SpawnIcon:SetBodyGroup(group, choice)
	if group < 0 or group > 8 or choice < 0 or choice > 9 then return end
	self.m_strBodyGroups = self.m_strBodyGroups:sub(1, group) .. choice .. self.m_strBodyGroups:sub(group + 2)
end

---@api client unverified
function SpawnIcon:Init()
	self:SetText("")
	self.Icon = vgui.Create("ModelImage", self)
	self.Icon:SetMouseInputEnabled(false)
	self.Icon:SetKeyboardInputEnabled(false)
	self:SetSize(64, 64)
end

---@api client approximate Without a saved icon, it draws the whole model from one angle.
---@param path string
---@param skin? integer
---@param bodyGroups? string
function SpawnIcon:SetModel(path, skin, bodyGroups)
	self.m_strModelName, self.m_iSkin = path, skin
	self.m_strBodyGroups = #tostring(bodyGroups) == 9 and bodyGroups or "000000000"
	self.Icon:SetModel(path, skin, self.m_strBodyGroups)
	self:SetTooltip(skin and skin > 0 and string.format("%s (Skin %d)", path, skin + 1) or path)
end

---@api client unverified
---@param name string
function SpawnIcon:SetSpawnIcon(name)
	self.m_strIconName = name
	self.Icon:SetSpawnIcon(name)
end

---@api client unverified
function SpawnIcon:RebuildSpawnIcon() self.Icon:RebuildSpawnIcon() end

---@api client unverified
---@param view ViewData
function SpawnIcon:RebuildSpawnIconEx(view) self.Icon:RebuildSpawnIconEx(view) end

---@api client unverified
---@return SpawnIcon
function SpawnIcon:Copy()
	local copy = vgui.Create("SpawnIcon", self:GetParent())
	copy:SetModel(self.m_strModelName, self.m_iSkin, self.m_strBodyGroups)
	copy:CopyBase(self)
	copy.DoClick, copy.OpenMenu = self.DoClick, self.OpenMenu
	return copy
end

---@api client unverified
function SpawnIcon:DoRightClick() self:OpenMenu() end

---@api client unverified
function SpawnIcon:OpenMenu() end

---@api client approximate Never called; the game's icon has no such method.
function SpawnIcon:LayoutEntity() end

---@api client unverified
function SpawnIcon:PerformLayout()
	local inset = self:IsDown() and not self.Dragging and 6 or 0
	self.Icon:StretchToParent(inset, inset, inset, inset)
end

---@api client unverified
function SpawnIcon:Think()
	self.OverlayFade = self:IsHovered() and not dragndrop.IsDragging() and 255
		or math.max(self.OverlayFade - 1280 * RealFrameTime(), 0)
end

---@api client unverified
---@return boolean
function SpawnIcon:Paint() return false end

---@api client unverified
---@param width integer
---@param height integer
function SpawnIcon:PaintOver(width, height)
	if self.OverlayFade > 0 then
		surface.SetDrawColor(FRAME.r, FRAME.g, FRAME.b, self.OverlayFade)
		surface.DrawOutlinedRect(0, 0, width, height, 2)
	end
	self:DrawSelections()
end

---@api panel SpawnIcon client approximate Without a saved icon, it draws the whole model from one angle.
return derma.DefineControl("SpawnIcon", "A model's icon", SpawnIcon, "DButton")
