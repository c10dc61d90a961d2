local controls = include("support/controls.lua")

local bounds = controls.bounds
local create, settle = controls.create, controls.settle
local click, drag = controls.click, controls.drag

local cases = {
	{
		name = "a press brings the knob, along the axes that are not locked",
		func = function()
			local slider = create("DSlider", nil, 20, 20, 100, 20)
			click(slider, 25, 5)
			expect({ slider:GetSlideX(), slider:GetSlideY() }).to.deepEqual({ 0.25, 0.5 })
			expect(bounds(slider.Knob)).to.equal("17 2 15 15")
			slider:SetTrapInside(true)
			slider:SetSlideX(1)
			settle()
			expect(bounds(slider.Knob)).to.equal("85 2 15 15")
			drag(slider.Knob, 7, 7, -200, 0)
			expect(slider:GetSlideX()).to.equal(0)
		end,
	},
}

return { groupName = "DSlider", beforeEach = controls.screen, cases = cases }
