local controls = include("support/controls.lua")

local sized = controls.sized
local area = controls.area
local RED = controls.RED

local cases = {
	{
		name = "a DTextEntry draws its value, or else its placeholder",
		func = function()
			local entry = sized("DTextEntry", 60, 20)
			entry:SetPaintBackground(false)
			entry:SetTextColor(RED)
			entry:SetPlaceholderColor(RED)
			entry:SetPlaceholderText("12")
			local hinted = controls.render()
			entry:SetValue(12)
			expect(entry:GetInt()).to.equal(12)
			expect(area(hinted)).toNot.equal("nothing")
			expect(controls.difference(hinted, controls.render())).to.equal(0)
		end,
	},
}

return { groupName = "DTextEntry", beforeEach = controls.render, cases = cases }
