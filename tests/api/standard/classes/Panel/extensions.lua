-- Cookies, GWEN files, and the less usual animations.

return {
	groupName = "the game's additions to panels",
	cases = {
		{
			name = "cookies go under the panel's cookie name, which loads them",
			func = function()
				local panel, loaded = vgui.Create("Panel"), nil
				function panel:LoadCookies() loaded = self:GetCookieNumber("width", 1) end
				panel:SetCookie("lost", "a")
				cookie.Set("test_panel.width", 40)
				panel:SetCookieName("test_panel")
				panel:SetCookie("tab", "b")
				expect({ loaded, panel:GetCookie("lost", "none"), cookie.GetString("test_panel.tab") }).to.deepEqual({
					40,
					"none",
					"b",
				})
				panel:DeleteCookie("tab")
				expect({ panel:GetCookie("tab", "none"), panel:GetCookieName() }).to.deepEqual({
					"none",
					"test_panel",
				})
			end,
		},
		{
			name = "a GWEN file builds controls",
			func = function()
				local panel = vgui.Create("Panel")
				local label = { ControlName = "title", Text = "Hi", Dock = "Top", HorizontalAlign = "Right" }
				label.Margin = { left = 1, top = 2, right = 3, bottom = 4 }
				local box = { ControlName = "notes", Position = { x = 5, y = 6 }, Size = { w = 70, h = 80 } }
				local children =
					{ { Type = "Label", Properties = label }, { Type = "TextBoxMultiline", Properties = box } }
				file.Write("form.json", util.TableToJSON({ Controls = { Properties = {}, Children = children } }))
				panel:LoadGWENFile("form.json", "DATA")
				local title, notes = panel:Find("title"), panel:Find("notes")
				expect({ title:GetText(), title:GetDock(), title:GetContentAlignment(), title:GetDockMargin() }).to.deepEqual({
					"Hi",
					TOP,
					6,
					1,
					2,
					3,
					4,
				})
				expect({ notes:IsMultiline(), notes:GetBounds() }).to.deepEqual({ true, 5, 6, 70, 80 })
			end,
		},
		{
			name = "a label and its control make a row, and the nearest child is found by its centre",
			func = function()
				local parent = vgui.Create("Panel")
				local label, control, copy = parent:Add("Panel"), parent:Add("Panel"), vgui.Create("Panel")
				control:SetTall(30)
				expect({ parent:PositionLabel(50, 5, 10, label, control), control:GetPos() }).to.deepEqual({
					40,
					55,
					10,
				})
				expect({ parent:GetClosestChild(90, 29) }).to.deepEqual({ control, 5 })
				control:Dock(LEFT)
				copy:CopyBase(control)
				expect({ copy:GetDock(), copy:GetBounds() }).to.deepEqual({ LEFT, 55, 10, 64, 30 })
			end,
		},
		{
			name = "a panel's own AnimationThink runs the animations, or does not",
			func = function()
				local panel, runs = vgui.Create("Panel"), false
				function panel:AnimationThink()
					if runs then self:AnimationThinkInternal() end
				end
				panel:AlphaTo(0, 0.05)
				frisket.Advance(0.1)
				expect(panel:GetAlpha()).to.equal(255)
				runs = true
				frisket.Advance(0.1)
				expect(panel:GetAlpha()).to.equal(0)
				panel:SetAnimationEnabled(false)
				expect(panel.AnimationThink).to.beNil()
			end,
		},
		{
			name = "a move by an amount starts from where the panel is when its turn comes",
			func = function()
				local panel = vgui.Create("Panel")
				panel:MoveTo(10, 20, 0.05)
				panel:MoveBy(5, -7, 0.05, 0.1)
				frisket.Advance(0.2)
				expect({ panel:GetPos() }).to.deepEqual({ 15, 13 })
			end,
		},
		{
			name = "a panel can glide to wherever it is put",
			func = function()
				local panel = vgui.Create("Panel")
				frisket.Advance(0.05)
				panel:LerpPositions(0.63, false)
				panel:SetPos(100, 0)
				frisket.Advance(0.05)
				expect({ panel.x, panel:GetPos() }).to.deepEqual({ 30, 100, 0 })
				frisket.Advance(0.2)
				expect(panel.x).to.equal(100)
				panel:DisableLerp()
				panel:SetPos(7, 0)
				expect(panel.x).to.equal(7)
			end,
		},
	},
}
