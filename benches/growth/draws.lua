-- COUNT translucent squares over the middle of the screen.
local COUNT = 200

hook.Add("HUDPaint", "draws", function()
	for index = 1, COUNT do
		surface.SetDrawColor(index % 255, 0, 0, 50)
		surface.DrawRect(600 - index % 50, 320 - index % 40, 100, 100)
	end
end)
