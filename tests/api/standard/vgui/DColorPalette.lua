local controls = include("support/controls.lua")

local bounds = controls.bounds
local settle = controls.settle
local click, record, area = controls.click, controls.record, controls.area
local BLACK, RED, GREEN = controls.BLACK, controls.RED, controls.GREEN

local cases = {
	{
		name = "it starts with hues and greys, and a click chooses one",
		func = function()
			local palette = vgui.Create("DColorPalette")
			local changes = record(palette, "OnValueChanged")
			click(palette:GetChild(8))
			expect(bounds(palette, palette:GetChild(8))).to.equal("0 0 80 60 | 0 10 10 10")
			expect({ palette:ChildCount(), changes, palette:GetChild(47):GetColor() }).to.deepEqual({
				48,
				{ { Color(0, 255, 255) } },
				BLACK,
			})
		end,
	},
	{
		name = "it can be given its colours",
		func = function()
			local palette = vgui.Create("DColorPalette")
			palette:SetButtonSize(20)
			palette:SetColorButtons({ RED, GREEN })
			settle()
			expect(area(controls.render(), GREEN)).to.equal("18x18 at 21,1")
		end,
	},
}

return { groupName = "DColorPalette", beforeEach = controls.screen, cases = cases }
