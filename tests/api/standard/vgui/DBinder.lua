local controls = include("support/controls.lua")

local bounds = controls.bounds
local settle = controls.settle
local click, record = controls.click, controls.record

local cases = {
	{
		name = "it takes the next key after a click, and the right button clears it",
		func = function()
			local binder = vgui.Create("DBinder")
			local changes = record(binder, "OnChange")
			expect(bounds(binder)).to.equal("0 0 60 30")
			click(binder)
			expect(input.IsKeyTrapping()).to.equal(true)
			frisket.Press(KEY_G)
			settle()
			expect({ binder:GetValue(), binder:GetText(), input.IsKeyTrapping() }).to.deepEqual({
				KEY_G,
				"g",
				false,
			})
			click(binder, 5, 5, MOUSE_RIGHT)
			expect({ changes, binder:GetText() }).to.deepEqual({ { { KEY_G }, { KEY_NONE } }, "NONE" })
		end,
	},
	{
		name = "an addon may include the game's file of it",
		func = function()
			include("vgui/dbinder.lua")
			expect(vgui.Create("DBinder"):GetText()).to.equal("NONE")
		end,
	},
	{
		name = "it follows its variable",
		func = function()
			local binder = vgui.Create("DBinder")
			binder:SetConVar(CreateClientConVar("test_key", tostring(KEY_F)):GetName())
			settle()
			expect(binder:GetSelectedNumber()).to.equal(KEY_F)
		end,
	},
}

return { groupName = "DBinder", beforeEach = controls.screen, cases = cases }
