local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click = controls.click

local cases = {
	{
		name = "choosing an icon sets its variable",
		func = function()
			local list, convar = sized("DModelSelect", 200, 10), CreateClientConVar("test_model", "")
			local first, second = "models/hunter/blocks/cube025x025x025.mdl", "models/hunter/blocks/cube1x1x1.mdl"
			list:SetModelList({ [first] = {}, [second] = {} }, "test_model")
			list:SetHeight(1)
			settle()
			expect(bounds(list, unpack(list:GetItems()))).to.equal("0 0 200 68 | 2 2 64 64 | 68 2 64 64")
			click(list:GetItems()[2])
			expect({ convar:GetString(), list.SelectedPanel }).to.deepEqual({ second, list:GetItems()[2] })
		end,
	},
}

return { groupName = "DModelSelect", beforeEach = controls.screen, cases = cases }
