-- 200 small snapshot cases: a masked bar and a label over the stage, each after a second on the clock.
local stencil = include("frisket/stencil.lua")

local cases = {}
for health = 1, 200 do
	cases[health] = {
		name = "health " .. health,
		func = function()
			hook.Add("HUDPaint", "bar", function()
				stencil.Clear()
				stencil.Set({ 1 }, function() draw.RoundedBox(0, 60, 70, health, 40, color_white) end)
				stencil.Test({ 1 }, function() draw.RoundedBox(8, 60, 70, 200, 40, Color(200, 60, 60)) end, true)
				draw.SimpleText(health, "DermaLarge", 160, 90, color_white, TEXT_ALIGN_CENTER, TEXT_ALIGN_CENTER)
			end)
			expect(frisket.Render({ width = 320, height = 180, time = 1 })).to.matchSnapshot("health " .. health)
		end,
	}
end
return { cases = cases }
