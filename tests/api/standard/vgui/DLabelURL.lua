local controls = include("support/controls.lua")

local settle = controls.settle
local RED, BLUE = controls.RED, controls.BLUE

local cases = {
	{
		name = "it is blue, unless it is given a colour",
		func = function()
			local link = vgui.Create("DLabelURL")
			settle()
			expect({ link:GetFGColor(), link:GetTall() }).to.deepEqual({ BLUE, 20 })
			link:SetColor(RED)
			expect(link:GetColor()).to.equal(RED)
		end,
	},
}

return { groupName = "DLabelURL", beforeEach = controls.screen, cases = cases }
