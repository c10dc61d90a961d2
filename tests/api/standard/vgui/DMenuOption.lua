local controls = include("support/controls.lua")

local click, record = controls.click, controls.record

local cases = {
	{
		name = "radio options uncheck each other",
		func = function()
			local menu, options = DermaMenu(), {}
			menu:SetDeleteSelf(false)
			for index = 1, 2 do
				options[index] = menu:AddOption(index)
				options[index]:SetIsCheckable(true)
				options[index]:SetRadio(true)
			end
			local checks = record(options[1], "OnChecked")
			for _, index in ipairs({ 1, 2, 2 }) do
				menu:Open(10, 10)
				click(options[index])
			end
			expect({ checks, options[2]:GetChecked() }).to.deepEqual({ { { true }, { false } }, true })
		end,
	},
	{
		name = "an option shows and sets a variable, and the right button leaves the menu open",
		func = function()
			local menu, convar = DermaMenu(), CreateClientConVar("test_option", "on")
			local option = menu:AddCVar("Switch", "test_option", "on", "off")
			menu:Open(10, 10)
			frisket.Advance(0.2)
			expect(option:GetChecked()).to.equal(true)
			click(option, 5, 5, MOUSE_RIGHT)
			expect({ convar:GetString(), option:GetChecked(), menu:IsVisible() }).to.deepEqual({
				"off",
				false,
				true,
			})
		end,
	},
}

return { groupName = "DMenuOption", beforeEach = controls.screen, cases = cases }
