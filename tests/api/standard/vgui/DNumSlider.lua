local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local drag, record = controls.drag, controls.record

local function size()
	local slider = sized("DNumSlider", 300, 32)
	slider:SetText("Size")
	slider:SetMinMax(0, 20)
	slider:SetDecimals(1)
	slider:SetValue(5.26)
	settle()
	return slider
end

local cases = {
	{
		name = "its label, track and field share its width",
		func = function()
			local slider = size()
			expect(bounds(slider.Label, slider.Slider, slider:GetTextArea(), slider.Slider.Knob)).to.equal(
				"0 0 125 32 | 125 0 130 32 | 255 0 45 32 | 30 8 15 15"
			)
			expect({ slider:GetRange(), slider.Slider:GetNotches() }).to.deepEqual({ 20, 20 })
			expect({ slider:GetValue(), slider.TextArea:GetText() }).to.deepEqual({
				5.26,
				"5.3",
			})
		end,
	},
	{
		name = "the knob sets its value, within its limits",
		func = function()
			local slider = size()
			local changes = record(slider, "OnValueChanged")
			drag(slider.Slider.Knob, 7, 7, 300, 0)
			expect({ slider:GetValue(), changes[#changes] }).to.deepEqual({ 20, { 20 } })
			slider:SetValue(-3)
			expect(slider:GetValue()).to.equal(0)
			slider:SetDefaultValue(12)
			slider:ResetToDefaultValue()
			expect(slider:GetValue()).to.equal(12)
		end,
	},
	{
		name = "it follows its variable, and sets it rounded",
		func = function()
			local slider, convar = size(), CreateClientConVar("test_size", "7")
			slider:SetConVar("test_size")
			settle()
			expect(slider:GetValue()).to.equal(7)
			slider:SetValue(3.14)
			settle()
			expect(convar:GetString()).to.equal("3.1")
		end,
	},
}

return { groupName = "DNumSlider", beforeEach = controls.screen, cases = cases }
