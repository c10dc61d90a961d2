local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click = controls.click

local cases = {
	{
		name = "its buttons stand on the left, and show their pages",
		func = function()
			local sheet = sized("DColumnSheet", 300, 200)
			local first = sheet:AddSheet("One", vgui.Create("DPanel"), "icon16/add.png")
			local second = sheet:AddSheet("Two", vgui.Create("DPanel"), "icon16/add.png")
			settle()
			expect(bounds(sheet.Navigation, sheet.Content, second.Button)).to.equal(
				"10 10 100 190 | 120 0 180 200 | 0 24 100 22"
			)
			click(second.Button)
			expect({ first.Panel:IsVisible(), second.Panel:IsVisible(), sheet:GetActiveButton() }).to.deepEqual({
				false,
				true,
				second.Button,
			})
		end,
	},
}

return { groupName = "DColumnSheet", beforeEach = controls.screen, cases = cases }
