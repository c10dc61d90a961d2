local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, create, settle = controls.sized, controls.create, controls.settle

local cases = {
	{
		name = "it fits its children along the chosen axes",
		func = function()
			local holder = sized("DSizeToContents", 100, 100)
			holder:SetSizeX(false)
			create("Panel", holder, 5, 6, 10, 20)
			settle()
			expect(bounds(holder)).to.equal("0 0 100 26")
		end,
	},
}

return { groupName = "DSizeToContents", beforeEach = controls.screen, cases = cases }
