local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local drag = controls.drag

local cases = {
	{
		name = "its bar is dragged, as far as each side's minimum",
		func = function()
			local divider, left, right =
				sized("DHorizontalDivider", 300, 100), vgui.Create("DPanel"), vgui.Create("DPanel")
			divider:SetLeft(left)
			divider:SetRight(right)
			settle()
			expect(bounds(left, divider.m_DragBar, right)).to.equal("0 0 100 100 | 100 0 8 100 | 108 0 192 100")
			drag(divider.m_DragBar, 3, 3, 40, 0)
			expect(divider:GetLeftWidth()).to.equal(140)
			drag(divider.m_DragBar, 3, 3, 300, 0)
			expect(bounds(left, right)).to.equal("0 0 242 100 | 250 0 50 100")
		end,
	},
}

return { groupName = "DHorizontalDivider", beforeEach = controls.screen, cases = cases }
