-- A panel that slides up from the bottom of its parent.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DDrawer: DPanel
---@field m_bBackground boolean
---@field m_bOpened boolean
---@field m_iOpenSize number
local DDrawer = { m_bBackground = false, m_bOpened = false, m_iOpenSize = 100, m_fOpenTime = 0.3 }

---@api client unverified
---@return number
function DDrawer:GetOpenSize() return self.m_iOpenSize end

---@api client unverified
---@param value number
function DDrawer:SetOpenSize(value) self.m_iOpenSize = value end

---@api client unverified
---@return number
function DDrawer:GetOpenTime() return self.m_fOpenTime end

---@api client unverified
---@param value number
function DDrawer:SetOpenTime(value) self.m_fOpenTime = value end

---@api client unverified
function DDrawer:Init()
	self:SetSize(0, 0)
	self.ToggleButton = vgui.Create("DButton", self:GetParent())
	self.ToggleButton:SetSize(18, 18)
	self.ToggleButton:SetText("")
	self.ToggleButton:SetImage("icon16/bullet_arrow_up.png")
	function self.ToggleButton.DoClick() self:Toggle() end
end

---@param self DDrawer
---@param isOpen boolean
local function slide(self, isOpen)
	if self.m_bOpened == isOpen then return end
	self.m_bOpened = isOpen
	self.ToggleButton:SetImage(isOpen and "icon16/bullet_arrow_down.png" or "icon16/bullet_arrow_up.png")
	self:SizeTo(-1, isOpen and self.m_iOpenSize or 0, self.m_fOpenTime)
end

---@api client unverified
function DDrawer:Open() slide(self, true) end

---@api client unverified
function DDrawer:Close() slide(self, false) end

---@api client unverified
function DDrawer:Toggle() slide(self, not self.m_bOpened) end

---@api client unverified
function DDrawer:Think()
	local width, height = children.owner(self):GetSize()
	self:SetWide(width)
	self:SetPos(0, height - self:GetTall())
	self.ToggleButton:SetY(self:GetY() - 8)
	self.ToggleButton:CenterHorizontal()
end

---@api client unverified
function DDrawer:OnRemove()
	if IsValid(self.ToggleButton) then self.ToggleButton:Remove() end
end

---@api panel DDrawer client exact
return derma.DefineControl("DDrawer", "A panel that slides up from the bottom of its parent", DDrawer, "DPanel")
