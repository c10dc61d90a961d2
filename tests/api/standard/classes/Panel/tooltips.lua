local function hoverable()
	frisket.Render({ width = 400, height = 300, world = "none" })
	local panel = vgui.Create("EditablePanel")
	panel:SetPos(100, 200)
	panel:SetSize(100, 80)
	panel:MakePopup()
	return panel
end

local function shownTooltip()
	for _, panel in ipairs(vgui.GetWorldPanel():GetChildren()) do
		if panel.TargetPanel and panel:IsVisible() then return panel end
	end
end

return {
	groupName = "tooltips",
	cases = {
		{
			name = "a parent's shows after half a second above the cursor, and goes when that leaves",
			func = function()
				local panel = hoverable()
				panel:SetTooltip("Help")
				panel:Add("Panel")
				frisket.MoveMouse(150, 210)
				frisket.Advance(0.4)
				expect(shownTooltip()).to.beNil()
				frisket.Advance(0.2)
				surface.SetFont("Default")
				local width, height = surface.GetTextSize(panel:GetTooltip())
				expect({ shownTooltip():GetBounds() }).to.deepEqual({
					math.floor(146 - width / 2),
					160,
					width + 8,
					height + 6,
				})
				frisket.MoveMouse(10, 10)
				expect(shownTooltip()).to.beNil()
			end,
		},
		{
			name = "a panel can be the contents, and outlives the tooltip",
			func = function()
				local panel, contents = hoverable(), vgui.Create("Panel")
				panel:SetTooltipPanel(contents)
				panel:SetTooltipDelay(0)
				expect({ panel:GetTooltipPanel(), panel:GetTooltipDelay(), contents:IsVisible() }).to.deepEqual({
					contents,
					0,
					false,
				})
				frisket.MoveMouse(150, 270)
				frisket.Advance(0.05)
				expect({ shownTooltip():GetBounds() }).to.deepEqual({ 114, 158, 72, 32 })
				expect({ contents:IsVisible(), contents:GetPos() }).to.deepEqual({ true, 4, 4 })
				panel:Remove()
				frisket.Advance(0.05)
				expect({ contents:IsValid(), contents:IsVisible(), shownTooltip() }).to.deepEqual({ true, false })
			end,
		},
		{
			name = "another class can show it",
			func = function()
				local panel, opened = hoverable(), nil
				vgui.Register(
					"TestTooltip",
					{ OpenForPanel = function(self, owner) opened = { self:GetText(), owner } end },
					"Label"
				)
				panel:SetTooltip("Help")
				panel:SetTooltipPanelOverride("TestTooltip")
				frisket.MoveMouse(150, 210)
				expect(opened).to.deepEqual({ "Help", panel })
			end,
		},
	},
}
