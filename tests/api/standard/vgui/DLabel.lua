local controls = include("support/controls.lua")

local create = controls.create
local RED = controls.RED

local cases = {
	{
		name = "a DLabel aligns its text like a keypad, and can fit it",
		func = function()
			local label = create("DLabel", nil, 4, 4, 50, 40)
			label:SetText("Hi")
			label:SetTextColor(RED)
			local function expectedAt(...)
				local arguments = { ... }
				label:Hide()
				local frame = controls.paint(
					function() draw.SimpleText("Hi", "DermaDefault", unpack(arguments)) end
				)
				label:Show()
				return frame
			end
			label:SetContentAlignment(7)
			expect(controls.difference(controls.render(), expectedAt(4, 4, RED))).to.equal(0)
			label:SetContentAlignment(3)
			expect(
				controls.difference(controls.render(), expectedAt(54, 44, RED, TEXT_ALIGN_RIGHT, TEXT_ALIGN_BOTTOM))
			).to.equal(0)
			label:SizeToContents()
			expect({ label:GetSize() }).to.deepEqual({ surface.GetTextSize("Hi") })
		end,
	},
}

return { groupName = "DLabel", beforeEach = controls.render, cases = cases }
