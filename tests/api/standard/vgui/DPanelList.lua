local controls = include("support/controls.lua")

local sized, arrange = controls.sized, controls.arrange

local cases = {
	{
		name = "a DPanelList stretches its items, and leaves room for its bar",
		func = function()
			local list = sized("DPanelList", 40, 20)
			list:SetPadding(2)
			list:SetSpacing(1)
			list:EnableVerticalScrollbar()
			expect(arrange(list, "AddItem")).to.deepEqual({ "2 2 23 8", "2 11 23 8", "2 20 23 8" })
		end,
	},
}

return { groupName = "DPanelList", beforeEach = controls.render, cases = cases }
