local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized = controls.sized
local click, record = controls.click, controls.record

local function rowOf(sheet, category, kind, settings)
	local row = sheet:CreateRow(category, kind)
	row:Setup(kind, settings)
	return row
end

local cases = {
	{
		name = "its rows lie under their categories, which can be closed",
		func = function()
			local sheet = sized("DProperties", 300, 200)
			local first, second = rowOf(sheet, "A", "Generic"), rowOf(sheet, "A", "Int", { min = 0, max = 9 })
			rowOf(sheet, "B", "VectorColor", {}):SetValue(Vector(1, 0, 0))
			frisket.Advance(0.1)
			expect(bounds(first, second, first.Label, first.Container)).to.equal(
				"0 0 284 20 | 0 20 284 20 | 4 2 127 16 | 133 0 151 20"
			)
			expect(bounds(sheet:GetCategory("A"), sheet:GetCategory("B"))).to.equal("0 0 300 64 | 0 64 300 44")
			click(sheet:GetCategory("A").Expand)
			expect(bounds(sheet:GetCategory("B"))).to.equal("0 24 300 44")
		end,
	},
	{
		name = "an editor tells its row of a change",
		func = function()
			local sheet = sized("DProperties", 300, 200)
			local switch, choice =
				rowOf(sheet, "A", "Boolean"), rowOf(sheet, "A", "Combo", { values = { One = 1 } })
			local switches, choices = record(switch, "DataChanged"), record(choice, "DataChanged")
			switch:SetValue(true)
			frisket.Advance(0.1)
			click(switch.Inner:GetChild(0))
			choice:AddChoice("Two", 2, true)
			expect({ switches, choices }).to.deepEqual({ { { 0 } }, { { 2 } } })
		end,
	},
}

return { groupName = "DProperties", beforeEach = controls.screen, cases = cases }
