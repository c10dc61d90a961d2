local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized, create, block, settle = controls.sized, controls.create, controls.block, controls.settle
local area = controls.area
local RED, GREEN = controls.RED, controls.GREEN

local function scrolling()
	local scroll, rows = sized("DScrollPanel", 200, 100), {}
	for index = 1, 10 do
		rows[index] = sized("Panel", 10, 32, scroll)
		rows[index]:Dock(TOP)
	end
	settle()
	return scroll, rows
end

local cases = {
	{
		name = "a DScrollPanel clips its contents, and scrolls to their end with the wheel",
		func = function()
			local scroll = create("DScrollPanel", nil, 0, 0, 40, 20)
			block(RED, scroll, 0, 0, 10, 30):Dock(TOP)
			block(GREEN, scroll, 0, 0, 10, 10):Dock(TOP)
			local frame = controls.render()
			expect({ area(frame, RED), area(frame, GREEN) }).to.deepEqual({ "25x20 at 0,0", "nothing" })
			gui.EnableScreenClicker(true)
			frisket.MoveMouse(5, 5)
			frisket.Scroll(-5)
			expect(area(controls.render(), GREEN)).to.equal("25x10 at 0,10")
		end,
	},
	{
		name = "its bar comes when the contents are too tall, and goes with them",
		func = function()
			local scroll = scrolling()
			expect(bounds(scroll:GetCanvas(), scroll:GetVBar())).to.equal("0 0 185 320 | 185 0 15 100")
			scroll:Clear()
			settle()
			expect({ scroll:GetVBar():IsVisible(), scroll:InnerWidth() }).to.deepEqual({ false, 200 })
		end,
	},
	{
		name = "it scrolls a child to its middle",
		func = function()
			local scroll, rows = scrolling()
			scroll:ScrollToChild(rows[6])
			frisket.Advance(0.6)
			expect(scroll:GetCanvas():GetY()).to.equal(-(5 * 32 + 16 - 50))
		end,
	},
}

return { groupName = "DScrollPanel", beforeEach = controls.screen, cases = cases }
