local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local drag = controls.drag

local cases = {
	{
		name = "its top has a maximum, and gives way to the bottom's minimum",
		func = function()
			local divider, top, bottom =
				sized("DVerticalDivider", 100, 300), vgui.Create("DPanel"), vgui.Create("DPanel")
			divider:SetTop(top)
			divider:SetBottom(bottom)
			divider:SetTopMax(120)
			drag(divider.m_DragBar, 3, 3, 0, 40)
			expect(bounds(top, divider.m_DragBar, bottom)).to.equal("0 0 100 120 | 0 120 100 8 | 0 128 100 172")
			divider:SetTall(80)
			settle()
			expect(bounds(top, bottom)).to.equal("0 0 100 22 | 0 30 100 50")
		end,
	},
}

return { groupName = "DVerticalDivider", beforeEach = controls.screen, cases = cases }
