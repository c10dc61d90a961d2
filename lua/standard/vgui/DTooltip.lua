-- The box that shows a tooltip above its panel.

local derma = require("standard.libraries.derma")
require("standard.vgui.DLabel")

---@class DTooltip: DLabel
---@field Contents? Panel
---@field DeleteContentsOnClose? boolean
---@field TargetPanel? Panel
local DTooltip = {}

local PADDING, ABOVE_PANEL, ABOVE_CURSOR = 4, 10, 50

local delay = CreateConVar("tooltip_delay", "0.5", FCVAR_ARCHIVE, "Seconds until a tooltip shows")

---@api client unverified
function DTooltip:Init()
	self:SetFont("Default")
	self:SetText("")
	self:SetContentAlignment(5)
	self:SetDrawOnTop(true)
end

---@api client unverified
---@param skin Skin
function DTooltip:UpdateColours(skin) self:SetTextStyleColor(skin.Colours.TooltipText) end

---@api client unverified
---@param contents Panel
---@param isOwned? boolean Whether it goes when the tooltip closes.
function DTooltip:SetContents(contents, isOwned)
	self.Contents, self.DeleteContentsOnClose = contents, isOwned
	self:Add(contents):SizeToContents()
	self:InvalidateLayout(true)
end

---@api client unverified
function DTooltip:PerformLayout()
	local contents = self.Contents
	if contents and IsValid(contents) then
		contents:Show()
		contents:SetPos(PADDING, PADDING)
		self:SetSize(contents:GetWide() + 2 * PADDING, contents:GetTall() + 2 * PADDING)
	else
		local width, height = self:GetContentSize()
		self:SetSize(width + 2 * PADDING, height + 2 * (PADDING - 1))
	end
end

---Centres it on the cursor, clear of both that and the panel, as far as the screen allows.
---@api client unverified
function DTooltip:PositionTooltip()
	local target = self.TargetPanel
	if not (target and IsValid(target)) then return self:Close() end
	self:InvalidateLayout(true)
	local width, height = self:GetSize()
	local top = math.min(select(2, target:LocalToScreen(0, -ABOVE_PANEL - height)), gui.MouseY() - ABOVE_CURSOR)
	self:SetPos(math.Clamp(gui.MouseX() - width / 2, 0, ScrW() - width), math.max(top, 2))
end

---@api client unverified
---@param target Panel
function DTooltip:OpenForPanel(target)
	local seconds = tonumber(target:GetTooltipDelay()) or delay:GetFloat()
	self.TargetPanel = target
	self:SetSkin(target:GetSkin().Name)
	self:PositionTooltip()
	if seconds <= 0 then return end
	self:Hide()
	timer.Simple(seconds, function()
		if not IsValid(self) then return end
		self:Show()
		self:PositionTooltip()
	end)
end

---@api client unverified
function DTooltip:Close()
	local lent = not self.DeleteContentsOnClose and self.Contents
	if lent and IsValid(lent) then
		lent:SetParent(nil)
		lent:Hide()
	end
	self:Remove()
end

---@api client unverified
---@param width integer
---@param height integer
function DTooltip:Paint(width, height)
	self:PositionTooltip()
	derma.SkinHook("Paint", "Tooltip", self, width, height)
end

---@api panel DTooltip client approximate Its look is Frisket's own.
return derma.DefineControl("DTooltip", "A tooltip", DTooltip, "DLabel")
