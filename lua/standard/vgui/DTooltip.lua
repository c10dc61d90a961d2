-- What appears over a panel while the cursor rests on it.

local children = require("standard.derma.children")
local derma = require("standard.libraries.derma")
require("standard.vgui.DLabel")

---@class DTooltip: DLabel
---@field TargetPanel? Panel
---@field Contents? Panel
---@field DeleteContentsOnClose boolean
local DTooltip = { DeleteContentsOnClose = false }

local delay = CreateClientConVar("tooltip_delay", "0.5", true, false)

---@api client unverified
function DTooltip:Init()
	self:SetDrawOnTop(true)
	self:SetText("")
	self:SetFont("Default")
end

---@api client unverified
---@param skin Skin
function DTooltip:UpdateColours(skin) self:SetTextStyleColor(skin.Colours.TooltipText) end

---@api client exact
---@param contents Panel
---@param deletesOnClose? boolean
function DTooltip:SetContents(contents, deletesOnClose)
	self.Contents, self.DeleteContentsOnClose = contents, deletesOnClose or false
	contents:SetParent(self)
	contents:SizeToContents()
	self:InvalidateLayout(true)
	contents:SetVisible(false)
end

---@api client unverified
function DTooltip:PerformLayout()
	local contents = children.live(self.Contents)
	if contents then
		self:SetSize(contents:GetWide() + 8, contents:GetTall() + 8)
		contents:SetPos(4, 4)
		contents:SetVisible(true)
	else
		local width, height = self:GetContentSize()
		self:SetSize(width + 8, height + 6)
		self:SetContentAlignment(5)
	end
	self:ApplySchemeSettings()
end

---Puts it above the cursor, clear of its panel, and on the screen.
---@api client unverified
function DTooltip:PositionTooltip()
	local target = children.live(self.TargetPanel)
	if not target then return self:Close() end
	self:InvalidateLayout(true)
	local x, y = input.GetCursorPos()
	local width, height = self:GetSize()
	local _, top = target:LocalToScreen(0, 0)
	self:SetPos(
		math.Clamp(x - width / 2, 0, ScrW() - width),
		math.Clamp(math.min(y - 50, top - height - 10), 2, ScrH() - height)
	)
end

---@api client exact
---@param target Panel
function DTooltip:OpenForPanel(target)
	self.TargetPanel, self.OpenDelay = target, target.numTooltipDelay or delay:GetFloat()
	self:SetSkin(target:GetSkin().Name)
	self:PositionTooltip()
	if self.OpenDelay <= 0 then return end
	self:SetVisible(false)
	timer.Simple(self.OpenDelay, function()
		if not (self:IsValid() and target:IsValid()) then return end
		self:PositionTooltip()
		self:SetVisible(true)
	end)
end

---@api client exact
function DTooltip:Close()
	local contents = children.live(self.Contents)
	if contents and not self.DeleteContentsOnClose then
		contents:SetVisible(false)
		contents:SetParent(nil)
	end
	self:Remove()
end

---A triangle under the contents, which points down at `x`, `y` from their corner.
---@api client unverified
---@param x number
---@param y number
function DTooltip:DrawArrow(x, y)
	if self.Contents then self.Contents:SetVisible(true) end
	draw.NoTexture()
	surface.DrawPoly({ { x = x - 6, y = y - 6 }, { x = x + 6, y = y - 6 }, { x = x, y = y } })
end

---@api client unverified
---@param width integer
---@param height integer
function DTooltip:Paint(width, height)
	self:PositionTooltip()
	derma.SkinHook("Paint", "Tooltip", self, width, height)
end

---@api panel DTooltip client exact
return derma.DefineControl("DTooltip", "What appears over a panel while the cursor rests on it", DTooltip, "DLabel")
