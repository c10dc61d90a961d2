local controls = include("support/controls.lua")

local sized, arrange = controls.sized, controls.arrange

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
}

return { groupName = "DIconLayout", beforeEach = controls.render, cases = cases }
