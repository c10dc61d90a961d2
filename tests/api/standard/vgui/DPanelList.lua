local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, arrange, settle = controls.sized, controls.arrange, controls.settle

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
	{
		name = "it can flow sideways, and fit its items",
		func = function()
			local list = sized("DPanelList", 100, 10)
			list:SetPadding(3)
			list:SetSpacing(2)
			list:EnableHorizontal(true)
			list:SetAutoSize(true)
			local a, b, c = controls.fillWith(list, "AddItem", { { 40, 20 }, { 40, 20 }, { 40, 20 } })
			expect(bounds(a, b, c, list)).to.equal("3 3 40 20 | 45 3 40 20 | 3 25 40 20 | 0 0 100 48")
			list:InsertAtTop(c)
			list:InsertBefore(a, b)
			expect(list:GetItems()).to.deepEqual({ c, b, a })
		end,
	},
	{
		name = "clearing hides its items, unless it is told to remove them",
		func = function()
			local list = vgui.Create("DPanelList")
			local hidden = controls.fillWith(list, "AddItem", { { 5, 5 } })
			list:Clear()
			local removed = controls.fillWith(list, "AddItem", { { 5, 5 } })
			list:Clear(true)
			settle()
			expect({ hidden:IsValid(), hidden:IsVisible(), removed:IsValid() }).to.deepEqual({ true, false, false })
		end,
	},
}

return { groupName = "DPanelList", beforeEach = controls.screen, cases = cases }
