local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click, record, textWidth = controls.click, controls.record, controls.textWidth

local function sheetOfTwo()
	local sheet = sized("DPropertySheet", 300, 200)
	local first = sheet:AddSheet("One", vgui.Create("DPanel"), "icon16/add.png")
	local second = sheet:AddSheet("Two", sized("DPanel", 30, 30), nil, true, true)
	settle()
	return sheet, first, second
end

local cases = {
	{
		name = "its tabs overlap, the active one is taller, and its page fills the rest",
		func = function()
			local sheet, first, second = sheetOfTwo()
			local width = textWidth("One") + 36
			expect(bounds(first.Tab, second.Tab)).to.equal(
				("0 0 %d 28 | %d 0 %d 20"):format(width, width - 5, textWidth("Two") + 20)
			)
			expect(bounds(sheet.tabScroller, first.Tab.Image, first.Panel)).to.equal(
				"3 0 294 28 | 7 3 16 16 | 8 28 284 164"
			)
		end,
	},
	{
		name = "a click on a tab fades to its page",
		func = function()
			local sheet, first, second = sheetOfTwo()
			local changes = record(sheet, "OnActiveTabChanged")
			click(second.Tab)
			frisket.Advance(0.15)
			expect({ changes, sheet:GetActiveTab() }).to.deepEqual({ { { first.Tab, second.Tab } }, second.Tab })
			expect({ first.Panel:IsVisible(), second.Panel:IsVisible(), second.Panel:GetAlpha() }).to.deepEqual({
				false,
				true,
				255,
			})
			expect(bounds(second.Panel)).to.equal("135 85 30 30")
		end,
	},
	{
		name = "closing the active tab shows the last one",
		func = function()
			local sheet, first, second = sheetOfTwo()
			sheet:SwitchToName("Two")
			frisket.Advance(0.2)
			sheet:CloseTab(second.Tab, true)
			frisket.Advance(0.2)
			expect({ #sheet:GetItems(), first.Tab:IsActive(), first.Panel:IsVisible(), second.Panel:IsValid() }).to.deepEqual({
				1,
				true,
				true,
				false,
			})
		end,
	},
}

return { groupName = "DPropertySheet", beforeEach = controls.screen, cases = cases }
