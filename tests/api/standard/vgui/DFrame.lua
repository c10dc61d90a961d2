local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, create, settle = controls.sized, controls.create, controls.settle
local drag, record = controls.drag, controls.record

local cases = {
	{
		name = "a DFrame is dragged by its title, and closed by its button",
		func = function()
			frisket.Render({ width = 256, height = 128 })
			local frame = create("DFrame", nil, 0, 0, 160, 80)
			frame:MakePopup()
			frisket.MoveMouse(10, 10)
			frisket.Press(MOUSE_LEFT)
			frisket.MoveMouse(30, 15)
			frisket.Advance(0.05)
			frisket.Release(MOUSE_LEFT)
			expect({ frame:GetPos() }).to.deepEqual({ 20, 5 })
			frisket.Click(frame.btnClose:LocalToScreen(4, 4))
			expect(frame).to.beInvalid()
		end,
	},
	{
		name = "its title, icon and three buttons lie along the top",
		func = function()
			local frame = sized("DFrame", 200, 100)
			frame:SetTitle("Title")
			frame:SetIcon("icon16/add.png")
			frame:Center()
			expect(bounds(frame, frame.lblTitle, frame.imgIcon)).to.equal(
				"220 190 200 100 | 24 2 159 20 | 5 5 16 16"
			)
			expect(bounds(frame.btnClose, frame.btnMaxim, frame.btnMinim)).to.equal(
				"165 0 31 24 | 134 0 31 24 | 103 0 31 24"
			)
			frame:ShowCloseButton(false)
			expect({ frame:GetTitle(), frame.btnMinim:IsVisible() }).to.deepEqual({ "Title", false })
		end,
	},
	{
		name = "it is resized by its corner, within its limits, and can be kept on the screen",
		func = function()
			local frame = sized("DFrame", 200, 100)
			frame:MakePopup()
			frame:SetSizable(true)
			frame:SetScreenLock(true)
			frame:SetMinWidth(120)
			drag(frame, 195, 95, -150, 20)
			expect(bounds(frame)).to.equal("0 0 120 120")
			drag(frame, 10, 10, 600, 450)
			expect(bounds(frame)).to.equal("520 360 120 120")
		end,
	},
	{
		name = "closing may only hide it",
		func = function()
			local frame = vgui.Create("DFrame")
			local closes = record(frame, "OnClose")
			frame:SetDeleteOnClose(false)
			frame:Close()
			settle()
			expect({ #closes, frame:IsValid(), frame:IsVisible() }).to.deepEqual({ 1, true, false })
		end,
	},
}

return { groupName = "DFrame", beforeEach = controls.screen, cases = cases }
