-- Classes of panels that scripts define.

return {
	groupName = "vgui",
	cases = {
		{
			name = "a registered class inherits, and each Init runs from the base up",
			func = function()
				local order = {}
				local base = { Init = function() table.insert(order, "base") end }
				function base:Describe() return self.color end
				vgui.Register("TestBase", base, "EditablePanel")
				local derived = { Init = function() table.insert(order, "derived") end, color = "blue" }
				vgui.Register("TestDerived", derived, "TestBase")
				expect(vgui.Create("TestDerived"):Describe()).to.equal("blue")
				expect(order).to.deepEqual({ "base", "derived" })
			end,
		},
	},
}
