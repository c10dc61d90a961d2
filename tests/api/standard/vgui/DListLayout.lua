local controls = include("support/controls.lua")

local sized, arrange = controls.sized, controls.arrange
local drag, record = controls.drag, controls.record

local cases = {
	{
		name = "a DListLayout stacks its children and fits them",
		func = function()
			local column = sized("DListLayout", 30, 1)
			expect(arrange(column, "Add")).to.deepEqual({ "0 0 30 8", "0 8 30 8", "0 16 30 8" })
			expect(column:GetTall()).to.equal(24)
		end,
	},
	{
		name = "a dragged row lands beside the one that it is dropped on",
		func = function()
			local column = sized("DListLayout", 100, 1)
			column:MakeDroppable("rows")
			local first, second, third = column:Add("DPanel"), column:Add("DPanel"), column:Add("DPanel")
			local changes = record(column, "OnModified")
			drag(first, 50, 10, 0, 58)
			expect({ first:GetY(), second:GetY(), third:GetY(), #changes }).to.deepEqual({ 48, 0, 24, 1 })
		end,
	},
}

return { groupName = "DListLayout", beforeEach = controls.screen, cases = cases }
