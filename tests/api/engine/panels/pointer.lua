-- Hover, movement and the wheel.

local function popup()
	local panel = vgui.Create("EditablePanel")
	panel:SetPos(20, 10)
	panel:SetSize(60, 40)
	panel:MakePopup()
	return panel
end

return {
	groupName = "the cursor over panels",
	cases = {
		{
			name = "a panel hears the cursor come, move and go",
			func = function()
				local panel, heard = popup(), {}
				function panel.OnCursorEntered() heard[#heard + 1] = "in" end
				function panel.OnCursorMoved(_, x, y) heard[#heard + 1] = x .. "," .. y end
				function panel.OnCursorExited() heard[#heard + 1] = "out" end
				frisket.MoveMouse(25, 17)
				expect({ panel:LocalCursorPos() }).to.deepEqual({ 5, 7 })
				frisket.MoveMouse(100, 17)
				expect(heard).to.deepEqual({ "in", "5,7", "out" })
			end,
		},
		{
			name = "the wheel goes up to the parent, unless the child takes it",
			func = function()
				local parent, heard, takes = popup(), {}, false
				local child = vgui.Create("Panel", parent)
				function parent.OnMouseWheeled(_, steps) heard[#heard + 1] = steps end
				function child.OnMouseWheeled() return takes end
				gui.SetMousePos(25, 17)
				frisket.Advance(0.05)
				expect({ parent:IsChildHovered(), child:IsChildHovered() }).to.deepEqual({ true, false })
				frisket.Scroll(-1)
				takes = true
				frisket.Scroll(1)
				expect(heard).to.deepEqual({ -1 })
			end,
		},
		{
			name = "a child's focus is its parent's only through the hierarchy",
			func = function()
				local parent = popup()
				local child = vgui.Create("TextEntry", parent)
				child:RequestFocus()
				expect({ child:HasFocus(), parent:HasFocus(), parent:HasHierarchicalFocus() }).to.deepEqual({
					true,
					false,
					true,
				})
			end,
		},
		{
			name = "while a panel has captured the mouse, no other hears of it",
			func = function()
				local parent, heard = popup(), {}
				local child = parent:Add("Panel")
				child:SetSize(10, 10)
				function child.OnMouseReleased() table.insert(heard, "released") end
				function parent.OnCursorEntered() table.insert(heard, "parent") end
				frisket.MoveMouse(25, 15)
				child:MouseCapture(true)
				frisket.Click(70, 40)
				expect({ heard, parent:IsHovered() }).to.deepEqual({ { "released" }, true })
			end,
		},
		{
			name = "TestHover can make a hole, and being drawn on top wins no clicks",
			func = function()
				local back, front, top = popup(), popup(), vgui.Create("Panel")
				top:SetSize(200, 200)
				top:SetDrawOnTop(true)
				function front.TestHover(_, x) return x < 50 end
				frisket.MoveMouse(49, 20)
				expect(vgui.GetHoveredPanel()).to.equal(front)
				frisket.MoveMouse(50, 20)
				expect(vgui.GetHoveredPanel()).to.equal(back)
			end,
		},
		{
			name = "a click beside every panel is the world panel's, and a hook may swallow any click",
			func = function()
				local panel, heard = popup(), {}
				hook.Add("VGUIMousePressed", "test", function(clicked) table.insert(heard, clicked) end)
				hook.Add("VGUIMousePressAllowed", "test", function(button) return button == MOUSE_RIGHT end)
				frisket.Click(5, 5)
				frisket.Click(25, 17, MOUSE_RIGHT)
				gui.InternalMousePressed(MOUSE_LEFT)
				gui.InternalMouseReleased(MOUSE_LEFT)
				expect(heard).to.deepEqual({ vgui.GetWorldPanel(), panel })
			end,
		},
		{
			name = "a click on a world clicker reaches the game too",
			func = function()
				local panel, presses = popup(), 0
				hook.Add("PlayerButtonDown", "test", function() presses = presses + 1 end)
				frisket.Click(25, 17)
				panel:SetWorldClicker(true)
				frisket.Click(25, 17)
				expect({ presses, panel:IsWorldClicker() }).to.deepEqual({ 1, true })
			end,
		},
		{
			name = "keys and mouse buttons are both buttons",
			func = function()
				frisket.Press(KEY_G)
				frisket.Press(MOUSE_MIDDLE)
				expect({ input.IsButtonDown(KEY_G), input.IsButtonDown(MOUSE_MIDDLE), input.IsButtonDown(KEY_H) }).to.deepEqual({
					true,
					true,
					false,
				})
			end,
		},
	},
}
