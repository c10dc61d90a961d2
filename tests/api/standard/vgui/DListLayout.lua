local controls = include("support/controls.lua")

local sized, arrange = controls.sized, controls.arrange

local cases = {
	{
		name = "a DListLayout stacks its children and fits them",
		func = function()
			local column = sized("DListLayout", 30, 1)
			expect(arrange(column, "Add")).to.deepEqual({ "0 0 30 8", "0 8 30 8", "0 16 30 8" })
			expect(column:GetTall()).to.equal(24)
		end,
	},
}

return { groupName = "DListLayout", beforeEach = controls.render, cases = cases }
