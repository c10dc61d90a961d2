local controls = include("support/controls.lua")

local create = controls.create
local RED = controls.RED

local cases = {
	{
		name = "a DImage stretches its picture",
		func = function()
			local image = create("DImage", nil, 8, 8, 32, 20)
			image:SetImage("vgui/white")
			image:SetImageColor(RED)
			expect(controls.area(controls.render(), RED)).to.equal("32x20 at 8,8")
		end,
	},
	{
		name = "a picture may load when it is first seen",
		func = function()
			local image = vgui.Create("DImage")
			image:SetOnViewMaterial("icon16/add.png")
			expect({ image:Unloaded(), image:GetImage() }).to.deepEqual({ true, "icon16/add.png" })
			controls.render()
			image:SizeToContents()
			expect({ image:Unloaded(), image:GetSize() }).to.deepEqual({ false, 16, 16 })
		end,
	},
}

return { groupName = "DImage", beforeEach = controls.screen, cases = cases }
