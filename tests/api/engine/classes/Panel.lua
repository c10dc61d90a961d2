-- What the engine keeps of a panel.

return {
	groupName = "Panel",
	cases = {
		{
			name = "sizes and z positions are whole",
			func = function()
				local panel = vgui.Create("Panel")
				panel:SetSize(10.9, 5)
				panel:SetZPos(2.7)
				expect({ panel:GetWide(), panel:GetZPos() }).to.deepEqual({ 10, 2 })
			end,
		},
		{
			name = "a hidden panel is not painted, and a removed one is not valid",
			func = function()
				local panel, painted = vgui.Create("Panel"), 0
				panel.Paint = function() painted = painted + 1 end
				panel:SetVisible(false)
				frisket.Render()
				expect({ panel:IsVisible(), panel:IsValid(), painted }).to.deepEqual({ false, true, 0 })
				panel:SetVisible(true)
				frisket.Render()
				expect(painted).to.beGreaterThan(0)
				panel:Remove()
				frisket.Advance(0.05)
				expect(panel:IsValid()).to.equal(false)
			end,
		},
		{
			name = "a label measures its text in its font",
			func = function()
				local label = vgui.Create("Label")
				label:SetFontInternal("DermaLarge")
				label:SetText("Hello")
				surface.SetFont("DermaLarge")
				expect({ label:GetText(), label:GetValue(), label:GetFont(), label:GetTextSize() }).to.deepEqual({
					"Hello",
					"Hello",
					"DermaLarge",
					surface.GetTextSize("Hello"),
				})
			end,
		},
		{
			name = "switches",
			func = function()
				local panel = vgui.Create("Panel")
				panel:SetEnabled(false)
				panel:SetKeyboardInputEnabled(false)
				expect({ panel:IsEnabled(), panel:IsKeyboardInputEnabled() }).to.deepEqual({ false, false })
				panel:SetKeyBoardInputEnabled(true)
				expect(panel:IsKeyboardInputEnabled()).to.equal(true)
			end,
		},
		{
			name = "a popup shows the cursor, and one that captures the mouse hears a release outside it",
			func = function()
				local panel, heard = vgui.Create("EditablePanel"), {}
				function panel:OnMousePressed(button)
					heard.pressed = button
					self:MouseCapture(true)
				end
				function panel:OnMouseReleased(button)
					heard.released = button
					self:MouseCapture(false)
				end
				panel:SetPos(20, 10)
				expect(vgui.CursorVisible()).to.equal(false)
				panel:MakePopup()
				frisket.MoveMouse(25, 17)
				frisket.Advance(0.05)
				expect({ vgui.CursorVisible(), panel:IsHovered(), vgui.IsHoveringWorld(), panel:CursorPos() }).to.deepEqual({
					true,
					true,
					false,
					5,
					7,
				})
				frisket.Press(MOUSE_RIGHT)
				frisket.MoveMouse(120, 100)
				frisket.Release(MOUSE_RIGHT)
				frisket.Advance(0.05)
				expect(heard).to.deepEqual({ pressed = MOUSE_RIGHT, released = MOUSE_RIGHT })
				expect({ panel:IsHovered(), vgui.IsHoveringWorld() }).to.deepEqual({ false, true })
			end,
		},
	},
}
