local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized = controls.sized
local click = controls.click

local cases = {
	{
		name = "its pictures take their share of its width, and a click sets its variable",
		func = function()
			local convar = CreateClientConVar("test_material", "vgui/white")
			local panel = sized("ControlPanel", 300, 20)
			local fitted = panel:MatSelect("test_material", { "vgui/white", "icon16/add.png" }, true, 0.25, 0.25)
			local fixed = panel:MatSelect("test_material", { White = "vgui/white" }, false, 40, 50)
			frisket.Advance(0.1)
			local second = fitted:FindMaterialByValue("icon16/add.png")
			expect(bounds(fitted, second, fixed, fixed.List)).to.equal(
				"10 10 280 78 | 71 3 67 67 | 10 10 280 112 | 0 0 280 107"
			)
			click(second)
			expect(convar:GetString()).to.equal("icon16/add.png")
		end,
	},
}

return { groupName = "MatSelect", beforeEach = controls.screen, cases = cases }
