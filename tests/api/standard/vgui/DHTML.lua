return {
	groupName = "DHTML",
	cases = {
		{
			name = "a page's call reaches the function that was added",
			func = function()
				local page = vgui.Create("DHTML")
				page:AddFunction("maths", "add", function(a, b) return a + b end)
				page:QueueJavascript("maths.add(1, 2)")
				expect(page:OnCallback("maths", "add", { 1, 2 })).to.equal(3)
			end,
		},
		{
			name = "a page runs Lua only if it is allowed to",
			func = function()
				local page, runs = vgui.Create("DHTML"), 0
				hook.Add("FromPage", "test", function() runs = runs + 1 end)
				page:ConsoleMessage("RUNLUA:hook.Run('FromPage')")
				page:SetAllowLua(true)
				page:ConsoleMessage("RUNLUA:hook.Run('FromPage')")
				expect({ runs, page:GetAllowLua(), page:GetScrollbars() }).to.deepEqual({ 1, true, true })
			end,
		},
		{
			name = "its controls open what is typed into their address bar",
			func = function()
				local frame, page, opened = vgui.Create("EditablePanel"), vgui.Create("DHTML"), nil
				local bar = frame:Add("DHTMLControls")
				function page.OpenURL(_, address) opened = address end
				bar:SetHTML(page)
				frame:MakePopup()
				bar.AddressBar:RequestFocus()
				bar.AddressBar:SelectAll()
				frisket.Type("https://example.org\n")
				expect({ opened, bar:GetTall() }).to.deepEqual({ "https://example.org", 36 })
			end,
		},
	},
}
