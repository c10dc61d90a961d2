local controls = include("support/controls.lua")

local arrange = controls.arrange

local cases = {
	{
		name = "a DGrid has cells of one size",
		func = function()
			local grid = vgui.Create("DGrid")
			grid:SetCols(2)
			grid:SetColWide(12)
			grid:SetRowHeight(9)
			expect(arrange(grid, "AddItem")).to.deepEqual({ "0 0 10 8", "12 0 10 8", "0 9 10 8" })
			expect({ grid:GetSize() }).to.deepEqual({ 24, 18 })
		end,
	},
}

return { groupName = "DGrid", beforeEach = controls.render, cases = cases }
