local support = include("support/panel_tree.lua")

local create, block = support.create, support.block
local fill, area = support.fill, support.area
local WHITE, RED, GREEN, BLUE = support.WHITE, support.RED, support.GREEN, support.BLUE

local cases = {
	{
		name = "Paint is given the size, and draws from the panel's corner",
		func = function()
			local panel = create("Panel", create("Panel", nil, 4, 6, 50, 50), 10, 20, 12, 8)
			function panel.Paint(_, width, height) fill(RED, 1, 1, width - 2, height - 2) end
			expect(area(support.render(), RED)).to.equal("10x6 at 15,27")
			expect({ panel:LocalToScreen(1, 1) }).to.deepEqual({ 15, 27 })
			expect({ panel:ScreenToLocal(15, 27) }).to.deepEqual({ 1, 1 })
		end,
	},
	{
		name = "drawing is clipped to the panel and its ancestors",
		func = function()
			block(RED, create("Panel", nil, 4, 6, 20, 20), 10, -5, 30, 10)
			expect(area(support.render(), RED)).to.equal("10x5 at 14,6")
		end,
	},
	{
		name = "text and polygons are clipped too",
		func = function()
			create("Panel", nil, 8, 8, 12, 20).Paint = function()
				surface.SetDrawColor(BLUE)
				surface.DrawPoly(support.square(-8, -8, 64))
				draw.SimpleText("WWW", "DermaLarge", -4, -4)
			end
			expect(area(support.render())).to.equal("12x20 at 8,8")
		end,
	},
	{
		name = "DisableClipping and NoClipping let a panel draw outside",
		func = function()
			local panel = create("Panel", nil, 8, 8, 4, 4)
			function panel.Paint()
				local old = DisableClipping(true)
				fill(RED, -4, -4, 12, 12)
				DisableClipping(old)
				fill(GREEN, -4, -4, 12, 12)
			end
			local frame = support.render()
			expect({ area(frame), area(frame, GREEN) }).to.deepEqual({ "12x12 at 4,4", "4x4 at 8,8" })
			panel:NoClipping(true)
			expect(area(support.render(), GREEN)).to.equal("12x12 at 4,4")
		end,
	},
	{
		name = "GetPanelPaintState tells the origin and the clip",
		func = function()
			local state
			create("Panel", create("Panel", nil, 4, 6, 20, 20), 10, -5, 30, 10).Paint = function()
				state = surface.GetPanelPaintState()
			end
			support.render()
			expect(state).to.deepEqual({
				translate_x = 14,
				translate_y = 1,
				scissor_enabled = true,
				scissor_left = 14,
				scissor_top = 6,
				scissor_right = 24,
				scissor_bottom = 11,
			})
		end,
	},
	{
		name = "the HUD is painted first, then Paint, the children and PaintOver",
		func = function()
			local parent = block(RED, nil, 0, 0, 32, 1)
			block(GREEN, parent, 8, 0, 16, 1)
			function parent.PaintOver() fill(BLUE, 16, 0, 16, 1) end
			local frame = support.paint(function() fill(WHITE) end)
			expect({ area(frame, RED), area(frame, GREEN), area(frame, BLUE) }).to.deepEqual({
				"8x1 at 0,0",
				"8x1 at 8,0",
				"16x1 at 16,0",
			})
		end,
	},
	{
		name = "siblings stack by z position, and then by age",
		func = function()
			local first, second = block(RED, nil, 0, 0, 8, 8), block(GREEN, nil, 0, 0, 8, 8)
			expect(support.render():Pixel(0, 0)).to.equal(GREEN)
			first:MoveToFront()
			expect(support.render():Pixel(0, 0)).to.equal(RED)
			second:SetZPos(1)
			expect(support.render():Pixel(0, 0)).to.equal(GREEN)
			first:MakePopup()
			expect(support.render():Pixel(0, 0)).to.equal(RED)
		end,
	},
	{
		name = "alpha multiplies down the tree, and stops at its edge",
		func = function()
			local parent = create("Panel", nil, 0, 0, 8, 8)
			parent:SetAlpha(102)
			block(WHITE, parent, 0, 0, 8, 8):SetAlpha(128)
			hook.Add("DrawOverlay", "test", function() fill(WHITE, 20, 20, 1, 1) end)
			local frame = support.render()
			-- A fifth of the light, as an sRGB byte.
			expect(frame:Pixel(0, 0)).to.aboutEqual(Color(124, 124, 124), 2)
			expect(frame:Pixel(20, 20)).to.equal(WHITE)
		end,
	},
	{
		name = "a hidden panel's children neither think nor paint",
		func = function()
			local parent, think = create("Panel", nil, 0, 0, 8, 8), stub()
			block(RED, parent, 0, 0, 8, 8).Think = function() think() end
			parent:Hide()
			expect({ area(support.render()), think.callCount }).to.deepEqual({ "nothing", 0 })
			parent:Show()
			expect({ area(support.render()), think.callCount }).to.deepEqual({ "8x8 at 0,0", 1 })
		end,
	},
	{
		name = "Remove takes the children too, and tells each",
		func = function()
			local parent, removed = block(RED, nil, 0, 0, 8, 8), stub()
			local child = block(GREEN, parent, 0, 0, 4, 4)
			function child.OnRemove() removed() end
			parent:Remove()
			expect({ area(support.render()), IsValid(parent), IsValid(child), removed.callCount }).to.deepEqual({
				"nothing",
				false,
				false,
				1,
			})
			expect(function() child:SetPos(0, 0) end).to.errWith("Tried to use a NULL Panel!")
		end,
	},
	{
		name = "SetParent moves a panel in the tree and on the screen",
		func = function()
			local first, second = create("Panel", nil, 0, 0, 20, 20), create("Panel", nil, 30, 30, 20, 20)
			local child = block(RED, first, 1, 2, 4, 4)
			child:SetParent(second)
			expect({ first:GetChildren(), second:GetChildren() }).to.deepEqual({ {}, { child } })
			expect(area(support.render())).to.equal("4x4 at 31,32")
		end,
	},
	{
		name = "a panel that is painted manually shows only when asked",
		func = function()
			local panel = block(RED, nil, 4, 6, 8, 8)
			panel:SetPaintedManually(true)
			expect(area(support.render())).to.equal("nothing")
			expect(area(support.paint(function() panel:PaintManual() end))).to.equal("8x8 at 4,6")
			expect(area(support.paint(function() panel:PaintAt(20, 30) end))).to.equal("8x8 at 20,30")
		end,
	},
	{
		name = "a stencil in Paint masks an avatar that is painted manually",
		func = function()
			local holder = create("Panel", nil, 8, 8, 32, 32)
			local avatar = create("AvatarImage", holder, 0, 0, 32, 32)
			avatar:SetPlayer(LocalPlayer(), 32)
			avatar:SetPaintedManually(true)
			function holder.Paint()
				support.stencil({ compare = STENCIL_NEVER, fail = STENCIL_REPLACE, reference = 1 })
				fill(WHITE, 4, 6, 10, 12)
				support.stencil({ compare = STENCIL_EQUAL, reference = 1 })
				avatar:PaintManual()
				render.SetStencilEnable(false)
				fill(RED, 12, 16, 2, 2)
			end
			local frame = support.render()
			expect({ area(frame), area(frame, RED) }).to.deepEqual({ "10x12 at 12,14", "2x2 at 20,24" })
		end,
	},
	{
		name = "docking takes strips in order, within padding and margins",
		func = function()
			local parent, docked = create("Panel", nil, 0, 0, 60, 50), {}
			parent:DockPadding(1, 2, 3, 4)
			for _, side in ipairs({ TOP, LEFT, BOTTOM, RIGHT, FILL }) do
				docked[side] = create("Panel", parent, 0, 0, 10, 8)
				docked[side]:Dock(side)
			end
			docked[LEFT]:DockMargin(1, 1, 2, 1)
			support.render()
			for side, expected in pairs({
				[TOP] = { 1, 2, 56, 8 },
				[LEFT] = { 2, 11, 10, 34 },
				[BOTTOM] = { 14, 38, 43, 8 },
				[RIGHT] = { 47, 10, 10, 28 },
				[FILL] = { 14, 10, 33, 28 },
			}) do
				expect({ docked[side]:GetBounds() }).to.deepEqual(expected)
			end
			docked[TOP]:Hide()
			support.render()
			expect({ docked[FILL]:GetBounds() }).to.deepEqual({ 14, 2, 33, 36 })
		end,
	},
	{
		name = "PerformLayout runs when the size changes or it is asked for",
		func = function()
			local panel, layOut = create("Panel", nil, 0, 0, 10, 10), stub()
			function panel.PerformLayout(_, width, height) layOut(width, height) end
			support.render()
			support.render()
			panel:SetWide(20)
			support.render()
			panel:InvalidateLayout(true)
			expect(layOut.callHistory).to.deepEqual({ { 10, 10 }, { 20, 10 }, { 20, 10 } })
		end,
	},
	{
		name = "the topmost panel that takes the mouse is hovered, while the cursor shows",
		func = function()
			local back, front = create("Panel", nil, 0, 0, 20, 20), create("Panel", nil, 10, 10, 20, 20)
			local function hoveredAt(x, y)
				frisket.MoveMouse(x, y)
				return vgui.GetHoveredPanel() or false
			end
			expect(hoveredAt(15, 15)).to.beFalse()
			gui.EnableScreenClicker(true)
			expect({ hoveredAt(5, 5), hoveredAt(15, 15), hoveredAt(30, 30) }).to.deepEqual({ back, front, false })
			front:SetMouseInputEnabled(false)
			expect(hoveredAt(15, 15)).to.equal(back)
		end,
	},
}

return { groupName = "panels", beforeEach = support.render, cases = cases }
