local function newEntry()
	local frame = vgui.Create("EditablePanel")
	frame:SetSize(200, 100)
	frame:MakePopup()
	local entry = frame:Add("DTextEntry")
	entry:SetWide(150)
	frisket.Advance(0.02)
	frisket.Click(10, 10)
	return entry
end

local function tap(key)
	frisket.Press(key)
	frisket.Release(key)
end

local function listen(entry, ...)
	local heard = {}
	for _, event in ipairs({ ... }) do
		entry[event] = function(_, value) table.insert(heard, event .. " " .. tostring(value or "")) end
	end
	return heard
end

return {
	groupName = "DTextEntry",
	cases = {
		{
			name = "it starts 20 high, and ready for any text",
			func = function()
				local entry = vgui.Create("DTextEntry")
				expect({ entry:GetTall(), entry:GetFont(), entry:IsEditing() }).to.deepEqual({
					20,
					"DermaDefault",
					false,
				})
				expect({ entry:GetEnterAllowed(), entry:GetDrawBorder(), entry:GetPaintBackground() }).to.deepEqual({
					true,
					true,
					true,
				})
				expect({
					entry:GetNumeric(),
					entry:GetHistoryEnabled(),
					entry:GetUpdateOnType(),
					entry:GetDisabled(),
				}).to.deepEqual({ false, false, false, false })
			end,
		},
		{
			name = "each character is a change, and Enter gives the value and the focus up",
			func = function()
				local entry = newEntry()
				local heard = listen(entry, "OnChange", "OnValueChange", "OnLoseFocus")
				frisket.Type("aя\n")
				expect(heard).to.deepEqual({ "OnChange ", "OnChange ", "OnValueChange aя", "OnLoseFocus " })
				expect(entry:IsEditing()).to.beFalse()
			end,
		},
		{
			name = "it can give its value as it is typed, and keep Enter from ending that",
			func = function()
				local entry = newEntry()
				local heard = listen(entry, "OnValueChange", "OnEnter", "OnKeyCode")
				entry:SetUpdateOnType(true)
				entry:SetEnterAllowed(false)
				frisket.Type("a\n")
				expect(heard).to.deepEqual({ "OnKeyCode " .. KEY_A, "OnValueChange a", "OnKeyCode " .. KEY_ENTER })
			end,
		},
		{
			name = "with several lines, Enter is one more",
			func = function()
				local entry = newEntry()
				entry:SetMultiline(true)
				frisket.Type("a\nb")
				expect({ entry:GetValue(), entry:IsEditing() }).to.deepEqual({ "a\nb", true })
			end,
		},
		{
			name = "a numeric one takes only what numbers are made of",
			func = function()
				local entry = newEntry()
				entry:SetNumeric(true)
				frisket.Type("-1a2 .7%")
				expect({ entry:GetFloat(), entry:GetInt() }).to.deepEqual({ -12.7, -13 })
			end,
		},
		{
			name = "the arrow keys go round its history, which has no repeats",
			func = function()
				local entry, seen = newEntry(), {}
				entry:SetHistoryEnabled(true)
				for _, text in ipairs({ "two", "one", "", "two" }) do
					entry:AddHistory(text)
				end
				for index, key in ipairs({ KEY_UP, KEY_UP, KEY_UP, KEY_DOWN }) do
					tap(key)
					seen[index] = entry:GetText()
				end
				frisket.Type("!")
				expect({ seen, entry:GetText() }).to.deepEqual({ { "two", "one", "", "one" }, "one!" })
			end,
		},
		{
			name = "suggestions open under it without taking the keyboard, and a key or a click picks one",
			func = function()
				local entry = newEntry()
				function entry.GetAutoComplete(_, text) return #text < 3 and { "apple", "apricot" } or nil end
				frisket.Type("ap")
				frisket.Advance(0.05)
				expect({ entry.Menu:GetWide(), entry.Menu:LocalToScreen(0, 0) }).to.deepEqual({ 150, 0, 20 })
				frisket.Click(20, 20 + entry.Menu:GetTall() - 5)
				frisket.Advance(0.05)
				expect({ entry:GetText(), entry:IsEditing(), IsValid(entry.Menu) }).to.deepEqual({
					"apricot",
					true,
					false,
				})
				frisket.Type("\b\b\b\b\b")
				tap(KEY_DOWN)
				frisket.Type("s")
				expect({ entry:GetText(), IsValid(entry.Menu) }).to.deepEqual({ "apples", false })
			end,
		},
		{
			name = "a click beside it ends the editing, and only then can a script set its value",
			func = function()
				local entry, heard = newEntry(), {}
				hook.Add("OnTextEntryLoseFocus", "test", function(panel) table.insert(heard, panel) end)
				frisket.Type("typed")
				entry:SetValue("set")
				expect(entry:GetText()).to.equal("typed")
				frisket.Click(100, 80)
				entry:SetValue("set")
				expect({ entry:GetText(), heard }).to.deepEqual({ "set", { entry } })
			end,
		},
		{
			name = "a click tells a menu that has no keyboard to take it",
			func = function()
				local entry = newEntry()
				local frame = entry:GetParent()
				frame:SetKeyboardInputEnabled(false)
				hook.Add("OnTextEntryGetFocus", "test", function() frame:SetKeyboardInputEnabled(true) end)
				frisket.Click(30, 10)
				expect(entry:IsEditing()).to.beTrue()
			end,
		},
		{
			name = "it follows a console variable, and sets it on Enter",
			func = function()
				local variable, entry = CreateClientConVar("test_entry", "old", false), newEntry()
				entry:KillFocus()
				entry:SetConVar("test_entry")
				frisket.Advance(0.05)
				frisket.Click(140, 10)
				frisket.Type("er\n")
				frisket.Advance(0.05)
				expect({ variable:GetString(), entry:GetText() }).to.deepEqual({ "older", "older" })
			end,
		},
		{
			name = "one that is disabled or not editable cannot be clicked into",
			func = function()
				for _, lock in ipairs({ { "SetDisabled", true }, { "SetEditable", false } }) do
					local entry = newEntry()
					entry:KillFocus()
					entry[lock[1]](entry, lock[2])
					frisket.Click(30, 10)
					expect(entry:IsEditing()).to.beFalse()
				end
			end,
		},
	},
}
