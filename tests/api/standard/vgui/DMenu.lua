local controls = include("support/controls.lua")

local bounds = controls.bounds
local create, settle = controls.create, controls.settle
local click, hover, record, textWidth = controls.click, controls.hover, controls.record, controls.textWidth

local cases = {
	{
		name = "its rows are stacked, and as wide as the longest",
		func = function()
			local menu, text = DermaMenu(), "A rather long entry here"
			local first, spacer, last = menu:AddOption("One"), menu:AddSpacer(), menu:AddOption(text)
			first:SetIcon("icon16/add.png")
			menu:Open(50, 60)
			settle()
			local width = textWidth(text) + 70
			expect(bounds(menu, first, spacer, last)).to.equal(
				("50 60 W 45 | 0 0 W 22 | 0 22 W 1 | 0 23 W 22"):gsub("W", width):Trim()
			)
			expect(bounds(first.m_Image)).to.equal("3 3 16 16")
			expect({ menu:ChildCount(), menu:GetChild(1) }).to.deepEqual({ 3, first })
		end,
	},
	{
		name = "it stays on the screen, and scrolls beyond its greatest height",
		func = function()
			local menu = DermaMenu()
			for index = 1, 3 do
				menu:AddOption(index)
			end
			menu:SetMaxHeight(40)
			menu:Open(630, 470)
			settle()
			expect(bounds(menu, menu:GetVBar())).to.equal("540 440 100 40 | 85 0 15 40")
		end,
	},
	{
		name = "choosing an option calls back, and closes every menu",
		func = function()
			local menu, chosen = DermaMenu(), stub()
			local option = menu:AddOption("One", function() chosen() end)
			local selections = record(menu, "OptionSelected")
			menu:Open(10, 10)
			click(option)
			expect({ chosen.callCount, selections[1][2], menu:IsValid() }).to.deepEqual({ 1, "One", false })
		end,
	},
	{
		name = "a click elsewhere closes it",
		func = function()
			local elsewhere, menu = create("DPanel", nil, 300, 300, 20, 20), DermaMenu()
			menu:AddOption("One")
			menu:SetDeleteSelf(false)
			menu:Open(10, 10)
			click(elsewhere)
			expect({ menu:IsValid(), menu:IsVisible() }).to.deepEqual({ true, false })
		end,
	},
	{
		name = "a submenu is open while the cursor is on its option",
		func = function()
			local menu = DermaMenu()
			local plain, submenu, option = menu:AddOption("One"), menu:AddSubMenu("Two")
			submenu:AddOption("Deep")
			menu:Open(50, 60)
			hover(option, 5, 5)
			expect(bounds(submenu, option.SubMenuArrow)).to.equal("147 82 100 22 | 81 3 15 15")
			expect(submenu:IsVisible()).to.equal(true)
			hover(plain)
			expect(submenu:IsVisible()).to.equal(false)
		end,
	},
}

return { groupName = "DMenu", beforeEach = controls.screen, cases = cases }
