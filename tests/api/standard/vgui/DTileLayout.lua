local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized = controls.sized

local cases = {
	{
		name = "small panels fill the gaps that large ones leave",
		func = function()
			local layout = sized("DTileLayout", 100, 60)
			layout:SetBaseSize(16)
			layout:SetBorder(3)
			layout:SetSpaceX(2)
			layout:SetSpaceY(4)
			local a, b, c, d, e =
				controls.fillWith(layout, "Add", { { 30, 20 }, { 50, 10 }, { 30, 40 }, { 90, 10 }, { 10, 10 } })
			expect(bounds(a, b, c, d, e, layout)).to.equal(
				"3 3 30 20 | 39 3 50 10 | 3 23 30 40 | 3 63 90 10 | 39 23 10 10 | 0 0 100 76"
			)
		end,
	},
}

return { groupName = "DTileLayout", beforeEach = controls.screen, cases = cases }
