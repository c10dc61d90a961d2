local controls = include("support/controls.lua")

local sized, create, settle = controls.sized, controls.create, controls.settle
local click, hover, record = controls.click, controls.hover, controls.record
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
	{
		name = "its shade comes from the skin, unless it has a colour of its own",
		func = function()
			local label, shades = vgui.Create("DLabel"), derma.GetDefaultSkin().Colours.Label
			label:SetDark(true)
			label:SetBright(true)
			settle()
			expect({ label:GetDark(), label:GetBright(), label:GetColor() }).to.deepEqual({
				false,
				true,
				shades.Bright,
			})
			label:SetTextColor(RED)
			expect({ label:GetFGColor(), label:GetTextColor(), label:GetFont(), label:GetSize() }).to.deepEqual({
				RED,
				RED,
				"DermaDefault",
				64,
				20,
			})
		end,
	},
	{
		name = "it stretches to its wrapped text, even with a layout of the script's own",
		func = function()
			local label = Label("one\ntwo\nthree")
			label:SetWrap(true)
			label:SetAutoStretchVertical(true)
			label.PerformLayout = function() end
			settle()
			expect(label:GetTall()).to.equal(3 * draw.GetFontHeight("DermaDefault"))
		end,
	},
	{
		name = "a click toggles it, and a double click takes the place of the second",
		func = function()
			local label = sized("DLabel", 50, 20)
			label:SetMouseInputEnabled(true)
			label:SetIsToggle(true)
			local toggles, doubles = record(label, "OnToggled"), record(label, "DoDoubleClick")
			hover(label)
			frisket.Click(5, 5)
			frisket.Click(5, 5)
			expect({ toggles, #doubles, label:GetToggle() }).to.deepEqual({ { { true } }, 1, true })
			label:SetDisabled(true)
			click(label, 5, 5, MOUSE_MIDDLE)
			expect({ label:IsEnabled(), label:GetDisabled(), #toggles }).to.deepEqual({ false, true, 1 })
		end,
	},
}

return { groupName = "DLabel", beforeEach = controls.screen, cases = cases }
