local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized = controls.sized

local cases = {
	{
		name = "its items stack from a corner, fade in, and go when their time is up",
		func = function()
			local notify, brief, lasting =
				sized("DNotify", 200, 100), sized("DPanel", 50, 20), sized("DPanel", 30, 10)
			notify:SetAlignment(3)
			notify:AddItem(brief, 1)
			notify:AddItem(lasting)
			frisket.Advance(0.15)
			expect(bounds(brief, lasting)).to.equal("150 80 50 20 | 170 66 30 10")
			expect(brief:GetAlpha()).to.aboutEqual(127, 15)
			frisket.Advance(1.2)
			expect({ brief:IsValid(), lasting:GetAlpha(), lasting:GetY() }).to.deepEqual({ false, 255, 90 })
		end,
	},
}

return { groupName = "DNotify", beforeEach = controls.screen, cases = cases }
