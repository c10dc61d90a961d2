local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, settle = controls.sized, controls.settle
local click, drag, record = controls.click, controls.drag, controls.record

local function barOf(visible, total)
	local holder = sized("Panel", 100, 100)
	local bar = sized("DVScrollBar", 15, 100, holder)
	local offsets = record(holder, "OnVScroll")
	bar:SetUp(visible, total)
	settle()
	return bar, offsets
end

local cases = {
	{
		name = "its arrows push the grip in, unless they are hidden",
		func = function()
			local bar = barOf(100, 320)
			expect(bounds(bar.btnUp, bar.btnGrip, bar.btnDown)).to.equal("0 0 15 15 | 0 15 15 21 | 0 85 15 15")
			bar:SetHideButtons(true)
			bar:SetScroll(90)
			settle()
			expect(bounds(bar.btnGrip)).to.equal("0 28 15 31")
			expect({ bar.btnUp:IsVisible(), bar:BarScale(), bar:GetOffset() }).to.deepEqual({
				false,
				100 / 320,
				-90,
			})
		end,
	},
	{
		name = "an arrow steps, the track turns a page, and the parent is told",
		func = function()
			local bar, offsets = barOf(100, 320)
			click(bar.btnDown)
			click(bar, 5, 80)
			click(bar.btnUp)
			expect(offsets).to.deepEqual({ { -25 }, { -125 }, { -100 } })
			expect({ bar:AddScroll(99), bar:GetScroll(), bar:AddScroll(1) }).to.deepEqual({ true, 220, false })
		end,
	},
	{
		name = "its grip is dragged",
		func = function()
			local bar = barOf(100, 320)
			drag(bar.btnGrip, 3, 3, 0, 20)
			-- The grip has 70 - 21 pixels in which to cover 220.
			expect(bar:GetScroll()).to.aboutEqual(20 / 49 * 220, 0.01)
		end,
	},
}

return { groupName = "DVScrollBar", beforeEach = controls.screen, cases = cases }
