CreateClientConVar("stored_value", "0")

hook.Add("HUDPaint", "square", function()
	surface.SetDrawColor(255, 0, 0)
	surface.DrawRect(8, 8, 16, 16)
end)
