-- When a panel's hooks begin to fire, and when it stops existing.

local function render() return frisket.Render({ width = 64, height = 64, world = "none" }) end

return {
	groupName = "a panel's life",
	cases = {
		{
			name = "OnChildAdded does not see the children that Init makes",
			func = function()
				local seen = {}
				local class = { Init = function(self) self:Add("Panel") end }
				function class:OnChildAdded(child) table.insert(seen, child) end
				local later = vgui.CreateFromTable(vgui.RegisterTable(class)):Add("Panel")
				expect(seen).to.deepEqual({ later })
			end,
		},
		{
			name = "a removed panel is invalid and unseen at once, but NULL only in the next frame",
			func = function()
				local panel = vgui.Create("Panel")
				panel.score, panel.Paint = 7, function() draw.RoundedBox(0, 0, 0, 9, 9, color_white) end
				panel:Remove()
				expect({ panel.score, panel:GetWide(), panel:IsMarkedForDeletion() }).to.deepEqual({ 7, 64, true })
				expect(panel).to.beInvalid()
				local orphan = panel:Add("Panel")
				expect(render():Pixel(1, 1)).to.equal(Color(0, 0, 0))
				expect(orphan).to.beInvalid()
				expect(panel.GetWide, panel).to.errWith("Tried to use a NULL Panel!")
			end,
		},
		{
			name = "a parent that is going does not hear of its children going",
			func = function()
				local parent, removed = vgui.Create("Panel"), stub()
				parent.OnChildRemoved = function() removed() end
				parent:Add("Panel"):Remove()
				parent:Add("Panel")
				parent:Remove()
				expect(removed.callCount).to.equal(1)
			end,
		},
		{
			name = "any panel gets its scheme once, before its first layout",
			func = function()
				local panel, events = vgui.Create("Panel"), {}
				panel.ApplySchemeSettings = function() table.insert(events, "scheme") end
				panel.PerformLayout = function() table.insert(events, "layout") end
				panel:InvalidateLayout(true)
				panel:InvalidateLayout(true)
				expect(events).to.deepEqual({ "scheme", "layout", "layout" })
			end,
		},
		{
			name = "a label keeps the colour that it is given after its scheme",
			func = function()
				local label = vgui.Create("Label")
				function label:ApplySchemeSettings() self:SetFGColor(255, 0, 0, 255) end
				render()
				label:SetFGColor(0, 255, 0, 255)
				render()
				expect(label:GetFGColor()).to.equal(Color(0, 255, 0))
			end,
		},
		{
			name = "a layout that asks for another gets it in the next frame",
			func = function()
				local panel, runs = vgui.Create("Panel"), {}
				function panel:PerformLayout()
					table.insert(runs, FrameNumber())
					if #runs == 1 then self:InvalidateLayout() end
				end
				frisket.Advance(0.1)
				expect(runs).to.deepEqual({ 1, 2 })
			end,
		},
		{
			name = "it hears of a new size of the screen",
			func = function()
				render()
				local panel, heard = vgui.Create("Panel"):Add("Panel"), nil
				function panel.OnScreenSizeChanged(_, ...) heard = { ... } end
				frisket.Render({ width = 80, height = 48 })
				expect(heard).to.deepEqual({ 64, 64, 80, 48 })
			end,
		},
		{
			name = "while it paints, the scissor is what its parent leaves of it",
			func = function()
				local parent, scissor = vgui.Create("Panel"), nil
				parent:SetPos(4, 6)
				parent:SetSize(20, 20)
				local child = parent:Add("Panel")
				child:SetPos(5, 10)
				child.Paint = function() scissor = { surface.GetScissorRect() } end
				render()
				expect(scissor).to.deepEqual({ true, 9, 16, 24, 26 })
			end,
		},
	},
}
