-- Tooltips. The engine calls `ChangeTooltip` and `EndTooltip` as the cursor comes and goes.

---@class (partial) Panel
local Panel = FindMetaTable("Panel")

---@type { tooltip?: Panel }
local open = {}

---@api client exact
---@return string?
function Panel:GetTooltip() return self.strTooltipText end

---@api client exact
---@param text? string
function Panel:SetTooltip(text) self.strTooltipText = text end
---@api client unverified
Panel.SetToolTip = Panel.SetTooltip

---@api client exact
---@return number?
function Panel:GetTooltipDelay() return self.numTooltipDelay end

---@api client exact
---@param seconds? number
function Panel:SetTooltipDelay(seconds) self.numTooltipDelay = seconds end

---@api client exact
---@return Panel?
function Panel:GetTooltipPanel() return self.pnlTooltipPanel end

---@api client exact
---@param contents? Panel It is hidden until the tooltip shows.
function Panel:SetTooltipPanel(contents)
	if contents and IsValid(contents) then contents:Hide() end
	self.pnlTooltipPanel = contents
end
---@api client unverified
Panel.SetToolTipPanel = Panel.SetTooltipPanel

---@api client exact
---@param class? string In place of `DTooltip`.
function Panel:SetTooltipPanelOverride(class) self.pnlTooltipPanelOverride = class end

---The nearest tooltip, from a panel outwards.
---@api client unverified
---@param panel? Panel
---@return string? text
---@return Panel? contents
---@return Panel? owner
---@return string? class
function FindTooltip(panel)
	if not (panel and IsValid(panel)) then return end
	local text, contents, class = panel.strTooltipText, panel.pnlTooltipPanel, panel.pnlTooltipPanelOverride
	if text or contents or class then return text, contents, panel, class end
	return FindTooltip(panel:GetParent())
end

---@api client unverified
---@return boolean
function RemoveTooltip()
	local tooltip = open.tooltip
	open.tooltip = nil
	if tooltip and IsValid(tooltip) then (tooltip.Close or tooltip.Remove)(tooltip) end
	return true
end

---@api client unverified
function EndTooltip() RemoveTooltip() end

---@api client unverified
---@param panel Panel
function ChangeTooltip(panel)
	RemoveTooltip()
	local text, contents, owner, class = FindTooltip(panel)
	local showsContents = not text and IsValid(contents)
	if not (text or showsContents or class) then return end
	local tooltip = vgui.Create(class or "DTooltip")
	open.tooltip = tooltip
	if text then tooltip:SetText(text) end
	if showsContents then tooltip:SetContents(contents, false) end
	tooltip:OpenForPanel(owner)
end

return Panel, { [open] = 1 }
