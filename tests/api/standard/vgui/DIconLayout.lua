local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, arrange, settle = controls.sized, controls.arrange, controls.settle

local cases = {
	{
		name = "a DIconLayout wraps rows or columns",
		func = function()
			local rows, columns = sized("DIconLayout", 25, 1), sized("DIconLayout", 40, 20)
			rows:SetSpaceX(2)
			rows:SetSpaceY(3)
			rows:SetBorder(1)
			expect(arrange(rows, "Add")).to.deepEqual({ "1 1 10 8", "13 1 10 8", "1 12 10 8" })
			columns:SetLayoutDir(LEFT)
			columns:SetStretchHeight(false)
			columns:SetTall(20)
			expect(arrange(columns, "Add")).to.deepEqual({ "0 0 10 8", "0 8 10 8", "10 0 10 8" })
		end,
	},
	{
		name = "a line is as tall as its tallest item, and an item may have a line to itself",
		func = function()
			local layout = sized("DIconLayout", 100, 60)
			layout:SetBorder(3)
			layout:SetSpaceX(2)
			layout:SetSpaceY(4)
			local a, b, c, d, e =
				controls.fillWith(layout, "Add", { { 30, 20 }, { 50, 10 }, { 30, 40 }, { 10, 10 }, { 10, 10 } })
			d.OwnLine = true
			layout:Layout()
			settle()
			expect(bounds(a, b, c, d, e, layout)).to.equal(
				"3 3 30 20 | 35 3 50 10 | 3 27 30 40 | 3 71 10 10 | 3 85 10 10 | 0 0 100 95"
			)
		end,
	},
}

return { groupName = "DIconLayout", beforeEach = controls.screen, cases = cases }
