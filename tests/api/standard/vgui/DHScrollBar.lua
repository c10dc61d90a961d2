local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click, record = controls.click, controls.record

local cases = {
	{
		name = "it is a DVScrollBar on its side",
		func = function()
			local holder = sized("Panel", 200, 50)
			local bar, offsets = sized("DHScrollBar", 200, 15, holder), record(holder, "OnHScroll")
			bar:SetUp(200, 800)
			bar:SetScroll(100)
			settle()
			expect(bounds(bar.btnLeft, bar.btnGrip, bar.btnRight)).to.equal("0 0 15 15 | 36 0 42 15 | 185 0 15 15")
			click(bar.btnRight)
			expect(offsets).to.deepEqual({ { -100 }, { -125 } })
		end,
	},
}

return { groupName = "DHScrollBar", beforeEach = controls.screen, cases = cases }
