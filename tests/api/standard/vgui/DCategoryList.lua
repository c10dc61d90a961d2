local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click = controls.click

local cases = {
	{
		name = "its categories are stacked, and one of their lines is selected",
		func = function()
			local list = sized("DCategoryList", 200, 200)
			local first, second = list:Add("A"), list:Add("B")
			local x, y, z = first:Add("x"), first:Add("y"), second:Add("z")
			settle()
			expect(bounds(first, second, y)).to.equal("2 2 196 54 | 2 58 196 37 | 1 37 194 17")
			click(x)
			click(z)
			expect({ x.m_bSelected, z.m_bSelected, x.AltLine, y.AltLine }).to.deepEqual({ false, true, true, false })
		end,
	},
}

return { groupName = "DCategoryList", beforeEach = controls.screen, cases = cases }
