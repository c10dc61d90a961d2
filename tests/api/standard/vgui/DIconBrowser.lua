local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized = controls.sized

local cases = {
	{
		name = "it remembers the icon that is selected, and leaves filling to the script if told to",
		func = function()
			local browser = sized("DIconBrowser", 200, 100)
			browser:SetManual(true)
			browser:SelectIcon("icon16/cog.png")
			controls.render()
			expect(bounds(browser.IconLayout)).to.equal("0 0 200 0")
			expect(browser:GetSelectedIcon()).to.equal("icon16/cog.png")
		end,
	},
}

return { groupName = "DIconBrowser", beforeEach = controls.screen, cases = cases }
