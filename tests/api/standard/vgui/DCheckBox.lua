local controls = include("support/controls.lua")

local bounds = controls.bounds
local click, record = controls.click, controls.record

local cases = {
	{
		name = "a click or SetValue tells OnChange, and SetChecked does not",
		func = function()
			local box = vgui.Create("DCheckBox")
			local changes = record(box, "OnChange")
			expect(bounds(box)).to.equal("0 0 15 15")
			click(box)
			box:SetValue("0")
			box:SetChecked(true)
			expect({ changes, box:GetChecked() }).to.deepEqual({ { { true }, { false } }, true })
		end,
	},
}

return { groupName = "DCheckBox", beforeEach = controls.screen, cases = cases }
