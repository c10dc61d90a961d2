local controls = include("support/controls.lua")

local create = controls.create
local drag = controls.drag

local cases = {
	{
		name = "dragging to the right raises its number",
		func = function()
			local scratch = create("DNumberScratch", nil, 100, 100, 16, 16)
			scratch:SetValue(3.456)
			expect({ scratch:GetTextValue(), scratch:GetRange(), scratch:IdealZoom() }).to.deepEqual({
				"3.46",
				10,
				40,
			})
			drag(scratch, 8, 8, 40, 0)
			expect(scratch:GetFloatValue()).to.aboutEqual(3.656, 0.02)
		end,
	},
}

return { groupName = "DNumberScratch", beforeEach = controls.screen, cases = cases }
