-- Which panel has the keyboard, which popup is in front, and what a modal one shuts out.

local function popup(x, class)
	local panel = vgui.Create(class or "EditablePanel")
	panel:SetPos(x, 10)
	panel:SetSize(60, 40)
	panel:MakePopup()
	return panel
end

local function tap(key)
	frisket.Press(key)
	frisket.Release(key)
end

return {
	groupName = "the keyboard's focus",
	cases = {
		{
			name = "it is the front popup's, and goes back when that hides or declines it",
			func = function()
				local back = popup(0)
				local entry, front = back:Add("TextEntry"), popup(100)
				entry:RequestFocus()
				expect(vgui.GetKeyboardFocus()).to.equal(front)
				front:SetKeyboardInputEnabled(false)
				expect(vgui.GetKeyboardFocus()).to.equal(entry)
				expect({ vgui.FocusedHasParent(back), vgui.FocusedHasParent(front) }).to.deepEqual({ true, false })
				back:KillFocus()
				expect(vgui.GetKeyboardFocus()).to.equal(back)
				back:SetVisible(false)
				expect(vgui.GetKeyboardFocus()).to.beNil()
			end,
		},
		{
			name = "only an EditablePanel that is a popup hands it on, even to one that asked earlier",
			func = function()
				local plain = popup(0, "Panel")
				plain:Add("TextEntry"):RequestFocus()
				expect(vgui.GetKeyboardFocus()).to.equal(plain)
				plain:Remove()
				local entry = vgui.Create("EditablePanel"):Add("TextEntry")
				entry:RequestFocus()
				expect(pcall(frisket.Type, "a")).to.beFalse()
				entry:GetParent():MakePopup()
				frisket.Type("a")
				expect(entry:GetText()).to.equal("a")
			end,
		},
		{
			name = "panels hear of a move, but not of one that is taken back within the frame",
			func = function()
				local entry, heard = popup(0):Add("TextEntry"), {}
				function entry.OnFocusChanged(_, isGained) table.insert(heard, isGained) end
				entry:RequestFocus()
				frisket.Advance(0.02)
				popup(100):SetKeyboardInputEnabled(false)
				frisket.Advance(0.02)
				expect(heard).to.deepEqual({ true })
				entry:KillFocus()
				frisket.Advance(0.02)
				expect(heard).to.deepEqual({ true, false })
			end,
		},
		{
			name = "a key goes up the tree until a panel takes it, and a text entry keeps its letters",
			func = function()
				local frame, heard = popup(0), {}
				local child, entry = frame:Add("Panel"), frame:Add("TextEntry")
				function frame.OnKeyCodePressed(_, key) table.insert(heard, key) end
				function frame.OnKeyCodeReleased(_, key) table.insert(heard, -key) end
				function child.OnKeyCodePressed(_, key) return key == KEY_B end
				child:RequestFocus()
				tap(KEY_A)
				tap(KEY_B)
				entry:RequestFocus()
				tap(KEY_C)
				tap(KEY_F4)
				expect(heard).to.deepEqual({ KEY_A, -KEY_A, -KEY_B, KEY_F4, -KEY_F4 })
			end,
		},
		{
			name = "the game hears a key's release only if it heard the press",
			func = function()
				local heard = {}
				hook.Add("PlayerButtonUp", "test", function(_, key) table.insert(heard, key) end)
				frisket.Press(KEY_G)
				popup(0)
				frisket.Release(KEY_G)
				tap(KEY_H)
				expect(heard).to.deepEqual({ KEY_G })
			end,
		},
		{
			name = "Tab follows the tab positions round their group, past what is disabled",
			func = function()
				local group, entries = popup(0):Add("Panel"), {}
				group:SetFocusTopLevel(true)
				group:GetParent():Add("TextEntry"):SetTabPosition(5)
				for _, position in ipairs({ 3, 1, 4, 2 }) do
					entries[position] = group:Add("TextEntry")
					entries[position]:SetTabPosition(position)
				end
				entries[2]:SetEnabled(false)
				entries[1]:RequestFocus()
				frisket.Type("a\tb\tc\td")
				expect({ entries[1]:GetText(), entries[3]:GetText(), entries[4]:GetText() }).to.deepEqual({
					"ad",
					"b",
					"c",
				})
				entries[1]:FocusPrevious()
				expect(entries[4]:HasFocus()).to.beTrue()
				entries[4]:FocusNext()
				expect(entries[1]:HasFocus()).to.beTrue()
			end,
		},
		{
			name = "a click raises a popup, unless it stays at the back",
			func = function()
				local back, front = popup(0), popup(30)
				back:SetPopupStayAtBack(true)
				frisket.Click(10, 20)
				frisket.MoveMouse(40, 20)
				expect(vgui.GetHoveredPanel()).to.equal(front)
				back:SetPopupStayAtBack(false)
				frisket.Click(10, 20)
				frisket.MoveMouse(40, 20)
				expect({ vgui.GetHoveredPanel(), back:HasFocus(), back:IsPopup() }).to.deepEqual({
					back,
					true,
					true,
				})
			end,
		},
		{
			name = "a modal popup shuts out all but the popups in it, until it goes",
			func = function()
				local other, modal = popup(0), popup(100)
				modal:DoModal()
				other:MakePopup()
				local menu = popup(200)
				menu:SetParent(modal)
				menu:SetKeyboardInputEnabled(false)
				other.OnMousePressed = stub()
				frisket.Click(10, 20)
				expect({ other.OnMousePressed.callCount, modal:HasFocus(), modal:IsModal() }).to.deepEqual({
					0,
					true,
					true,
				})
				frisket.MoveMouse(210, 20)
				expect(vgui.GetHoveredPanel()).to.equal(menu)
				modal:Remove()
				frisket.Click(10, 20)
				expect(other.OnMousePressed.callCount).to.equal(1)
			end,
		},
		{
			name = "scripts can play the keyboard's part",
			func = function()
				local entry, heard = popup(0):Add("TextEntry"), {}
				function entry.OnKeyCodePressed(_, key) table.insert(heard, key) end
				function entry.OnKeyCodeReleased(_, key) table.insert(heard, -key) end
				entry:RequestFocus()
				gui.InternalKeyTyped(65)
				gui.InternalKeyTyped(66)
				gui.InternalKeyCodeTyped(KEY_BACKSPACE)
				gui.InternalKeyCodePressed(KEY_X)
				gui.InternalKeyCodeReleased(KEY_X)
				expect({ entry:GetText(), heard }).to.deepEqual({ "A", { KEY_X, -KEY_X } })
			end,
		},
	},
}
