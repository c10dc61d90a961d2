-- A list of panels, one of which is chosen.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanelList")

---@class DPanelSelect: DPanelList
---@field SelectedPanel? Panel
---@field Horizontal boolean
---@field Spacing number
---@field Padding number
local DPanelSelect = { Horizontal = true, Spacing = 2, Padding = 2 }

---@param _ Panel
---@param width integer
---@param height integer
local function paintChosen(_, width, height)
	surface.SetDrawColor(255, 200, 0)
	surface.DrawOutlinedRect(0, 0, width, height, 3)
end

---@api client unverified
function DPanelSelect:Init() self:EnableVerticalScrollbar() end

---Choosing the panel sets each of `convars` to its value.
---@api client unverified
---@param panel Panel
---@param convars? table<string, any>
function DPanelSelect:AddPanel(panel, convars)
	self:AddItem(panel)
	panel.ConVars = convars
	local press = panel.OnMousePressed
	function panel.OnMousePressed(_, button)
		if press then press(panel, button) end
		if button ~= MOUSE_LEFT then return end
		self:SelectPanel(panel)
		for name, value in pairs(convars or {}) do
			RunConsoleCommand(name, value)
		end
	end
	self:FindBestActive()
end

---@api client unverified
---@param panel Panel
function DPanelSelect:SelectPanel(panel)
	if self.SelectedPanel == panel then return end
	---@type Panel?
	local old = self.SelectedPanel
	if old and old:IsValid() then old.PaintOver = self.OldSelectedPaintOver end
	self.SelectedPanel, self.OldSelectedPaintOver, panel.PaintOver = panel, panel.PaintOver, paintChosen
	self:OnActivePanelChanged(old, panel)
end

---Chooses the panel with the most variables at its values.
---@api client unverified
function DPanelSelect:FindBestActive()
	---@type Panel?, integer
	local best, most = nil, 0
	for _, panel in ipairs(self.Items) do
		local matches = 0
		for name, value in pairs(panel.ConVars or {}) do
			if GetConVarString(name) == tostring(value) then matches = matches + 1 end
		end
		if matches > most then
			best, most = panel, matches
		end
	end
	if best then self:SelectPanel(best) end
end

---@api client unverified
---@param _old? Panel
---@param _new Panel
function DPanelSelect:OnActivePanelChanged(_old, _new) end

---@api panel DPanelSelect client unverified
return derma.DefineControl("DPanelSelect", "A list of panels", DPanelSelect, "DPanelList")
