local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, create, settle = controls.sized, controls.create, controls.settle
local click, hover, textWidth = controls.click, controls.hover, controls.textWidth

local cases = {
	{
		name = "Button is a DButton",
		func = function() expect(vgui.Create("Button"):IsDown()).to.beNil() end,
	},
	{
		name = "a DButton clicks when pressed and released on it, unless disabled",
		func = function()
			local button, clicked = create("DButton", nil, 10, 10, 20, 20), stub()
			function button.DoClick() clicked("left") end
			function button.DoRightClick() clicked("right") end
			gui.EnableScreenClicker(true)
			frisket.Click(15, 15)
			frisket.Click(15, 15, MOUSE_RIGHT)
			frisket.Advance(0.3)
			frisket.Press(MOUSE_LEFT)
			expect(button:IsDown()).to.beTrue()
			frisket.MoveMouse(50, 50)
			frisket.Release(MOUSE_LEFT)
			button:SetEnabled(false)
			frisket.Click(15, 15)
			expect(clicked.callHistory).to.deepEqual({ { "left" }, { "right" } })
		end,
	},
	{
		name = "its picture shrinks to fit, and pushes the text aside",
		func = function()
			local button = sized("DButton", 100, 30)
			button:SetImage("icon16/add.png")
			settle()
			expect(bounds(button.m_Image)).to.equal("7 7 16 16")
			expect(button:GetTextInset()).to.equal(20)
			button:SetTall(14)
			settle()
			expect(bounds(button.m_Image)).to.equal("2 2 10 10")
			button:SetImage()
			expect(IsValid(button.m_Image)).to.equal(false)
		end,
	},
	{
		name = "it fits its text with a margin",
		func = function()
			local button = vgui.Create("DButton")
			button:SetText("Press")
			button:SizeToContents()
			expect({ button:GetSize() }).to.deepEqual({
				textWidth("Press") + 8,
				draw.GetFontHeight("DermaDefault") + 4,
			})
			button:SizeToContentsX(10)
			expect(button:GetWide()).to.equal(textWidth("Press") + 18)
		end,
	},
	{
		name = "its text follows its state",
		func = function()
			local button, shades = create("DButton", nil, 20, 20, 50, 20), derma.GetDefaultSkin().Colours.Button
			expect(button:GetColor()).to.equal(shades.Normal)
			hover(button)
			expect(button:GetColor()).to.equal(shades.Hover)
			button:SetEnabled(false)
			settle()
			expect(button:GetColor()).to.equal(shades.Disabled)
		end,
	},
	{
		name = "it can run a console command",
		func = function()
			local button, convar = sized("DButton", 50, 20), CreateClientConVar("test_button", "0")
			button:SetConsoleCommand("test_button", "7")
			click(button)
			expect(convar:GetInt()).to.equal(7)
		end,
	},
}

return { groupName = "DButton", beforeEach = controls.screen, cases = cases }
