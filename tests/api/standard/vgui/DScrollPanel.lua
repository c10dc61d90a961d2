local controls = include("support/controls.lua")

local create, block = controls.create, controls.block
local area = controls.area
local RED, GREEN = controls.RED, controls.GREEN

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
}

return { groupName = "DScrollPanel", beforeEach = controls.render, cases = cases }
