local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized = controls.sized
local click, record = controls.click, controls.record

local cases = {
	{
		name = "its arrows step it",
		func = function()
			local field = sized("DNumberWang", 60, 20)
			local changes = record(field, "OnValueChanged")
			field:SetInterval(5)
			click(field.Up)
			click(field.Up)
			click(field.Down)
			expect(bounds(field.Up, field.Down)).to.equal("47 0 10 9 | 47 9 10 9")
			expect(changes).to.deepEqual({ { 5 }, { 10 }, { 5 } })
		end,
	},
	{
		name = "it is clamped, and shows no more decimals than it needs",
		func = function()
			local field = vgui.Create("DNumberWang")
			field:SetValue(3.456)
			expect({ field:GetText(), field:GetValue() }).to.deepEqual({ "3.46", 3.46 })
			field:SetValue(500)
			expect(field:GetText()).to.equal("100")
			field:SetMinMax(10, 20)
			field:SetDecimals(3)
			field:SetFraction(0.5)
			field:SizeToContents()
			expect({ field:GetText(), field:GetWide() }).to.deepEqual({ "15", 56 })
		end,
	},
}

return { groupName = "DNumberWang", beforeEach = controls.screen, cases = cases }
