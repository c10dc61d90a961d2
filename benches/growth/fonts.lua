-- Twelve fonts of about COUNT pixels, drawn in every frame.
local COUNT = 200

for index = 1, 12 do
	surface.CreateFont("font" .. index, { font = "Roboto", size = COUNT + index * COUNT / 50 })
end

hook.Add("HUDPaint", "fonts", function()
	for index = 1, 12 do
		draw.SimpleText("The quick brown fox jumps over the lazy dog 0123456789", "font" .. index, 0, index * 20)
	end
end)
