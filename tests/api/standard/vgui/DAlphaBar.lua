local controls = include("support/controls.lua")

local sized = controls.sized
local click, record = controls.click, controls.record

local cases = {
	{
		name = "it is opaque at the top",
		func = function()
			local bar = sized("DAlphaBar", 20, 100)
			local changes = record(bar, "OnChange")
			click(bar, 5, 25)
			expect({ changes[1], bar:GetValue() }).to.deepEqual({ { 0.75 }, 0.75 })
		end,
	},
}

return { groupName = "DAlphaBar", beforeEach = controls.screen, cases = cases }
