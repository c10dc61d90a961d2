local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, arrange, settle = controls.sized, controls.arrange, controls.settle
local hover = controls.hover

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
	{
		name = "each arrow shows while there is more on its side",
		func = function()
			local strip = sized("DHorizontalScroller", 100, 30)
			local _, middle = controls.fillWith(strip, "AddPanel", { { 90, 5 }, { 20, 5 }, { 90, 5 } })
			expect(bounds(strip.btnLeft, strip.btnRight)).to.equal("4 10 15 15 | 81 10 15 15")
			expect({ strip.btnLeft:IsVisible(), strip.btnRight:IsVisible() }).to.deepEqual({ false, true })
			strip:ScrollToChild(middle)
			settle()
			expect({ strip:GetCanvas():GetX(), strip.btnLeft:IsVisible() }).to.deepEqual({ -50, true })
			hover(strip.btnRight)
			frisket.Press(MOUSE_LEFT)
			frisket.Advance(0.2)
			expect({ strip:GetCanvas():GetX(), strip.btnRight:IsVisible() }).to.deepEqual({ -100, false })
		end,
	},
}

return { groupName = "DHorizontalScroller", beforeEach = controls.screen, cases = cases }
