local controls = include("support/controls.lua")

local sized, arrange = controls.sized, controls.arrange

local cases = {
	{
		name = "a DHorizontalScroller lines its panels up, and scrolls no further than their end",
		func = function()
			local strip = sized("DHorizontalScroller", 20, 12)
			strip:SetOverlap(-2)
			expect(arrange(strip, "AddPanel")).to.deepEqual({ "0 0 10 12", "12 0 10 12", "24 0 10 12" })
			strip:SetScroll(99)
			expect(strip:GetCanvas():GetX()).to.equal(-14)
		end,
	},
}

return { groupName = "DHorizontalScroller", beforeEach = controls.render, cases = cases }
