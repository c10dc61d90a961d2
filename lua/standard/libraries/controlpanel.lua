-- `controlpanel`: the forms of tools and addons, by name.

---@class ControlpanelLibrary
local controlpanel = {}
_G.controlpanel = controlpanel

---@type table<string, ControlPanel?>
local panels = {}

---A new one is hidden until a menu shows it.
---@api client exact
---@param name string
---@return ControlPanel
function controlpanel.Get(name)
	local known = panels[name]
	if known and known:IsValid() then return known end
	local panel = vgui.Create("ControlPanel")
	panel:SetVisible(false)
	panels[name], panel.Name = panel, name
	return panel
end

---@api client unverified
function controlpanel.Clear()
	for name, panel in pairs(panels) do
		if IsValid(panel) then panel:Remove() end
		panels[name] = nil
	end
end

return controlpanel, { [panels] = 1 }
