local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, create, settle = controls.sized, controls.create, controls.settle
local hover = controls.hover

local cases = {
	{
		name = "it waits, and then stands above the cursor round its contents",
		func = function()
			local target = create("DPanel", nil, 200, 200, 100, 30)
			hover(target, 20, 10)
			local tooltip, contents = vgui.Create("DTooltip"), sized("DPanel", 50, 40)
			tooltip:SetContents(contents)
			tooltip:OpenForPanel(target)
			expect(tooltip:IsVisible()).to.equal(false)
			frisket.Advance(0.6)
			expect(bounds(tooltip, contents)).to.equal("191 142 58 48 | 4 4 50 40")
			expect(tooltip:IsVisible()).to.equal(true)
			tooltip:Close()
			settle()
			expect({ tooltip:IsValid(), contents:IsValid() }).to.deepEqual({ false, true })
		end,
	},
}

return { groupName = "DTooltip", beforeEach = controls.screen, cases = cases }
