local controls = include("support/controls.lua")

local bounds = controls.bounds
local create, settle = controls.create, controls.settle
local click, record = controls.click, controls.record

local function fruits()
	local box = create("DComboBox", nil, 10, 10, 120, 22)
	box:AddChoice("Pear", "p")
	box:AddChoice("Apple", 5)
	box:AddChoice("Fig")
	return box
end

local cases = {
	{
		name = "a click drops its choices down in order, and another chooses",
		func = function()
			local box = fruits()
			local selections = record(box, "OnSelect")
			click(box)
			expect(bounds(box.DropButton, box.Menu)).to.equal("101 3 15 15 | 10 32 120 66")
			click(box.Menu:GetChild(1))
			expect({ selections, box:IsMenuOpen(), box:GetValue(), box:GetSelectedID() }).to.deepEqual({
				{ { 2, "Apple", 5 } },
				false,
				"Apple",
				2,
			})
			expect({ box:GetSelected() }).to.deepEqual({ "Apple", 5 })
		end,
	},
	{
		name = "unsorted, it keeps its order and its spacers",
		func = function()
			local box = fruits()
			box:AddSpacer()
			box:AddChoice("Date")
			box:SetSortItems(false)
			box:OpenMenu()
			expect({ box.Menu:GetChild(1):GetText(), box.Menu:GetChild(5):GetText(), box.Menu:GetTall() }).to.deepEqual({
				"Pear",
				"Date",
				89,
			})
		end,
	},
	{
		name = "choices are found by their data, and can be removed",
		func = function()
			local box = fruits()
			expect({ box:GetOptionTextByData("5"), box:GetOptionTextByData("none"), box:GetOptionData(1) }).to.deepEqual({
				"Apple",
				"none",
				"p",
			})
			expect({ box:RemoveChoice(1) }).to.deepEqual({ "Pear", "p" })
			box:ChooseOptionID(2)
			expect(box:GetText()).to.equal("Fig")
			box:Clear()
			expect({ box:GetText(), box.Choices }).to.deepEqual({ "", {} })
		end,
	},
	{
		name = "it shows the choice that its variable names",
		func = function()
			local box = fruits()
			box:SetConVar(CreateClientConVar("test_fruit", "p"):GetName())
			settle()
			expect(box:GetValue()).to.equal("Pear")
		end,
	},
}

return { groupName = "DComboBox", beforeEach = controls.screen, cases = cases }
