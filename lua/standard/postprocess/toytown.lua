-- A blur at the top and the bottom of the frame.

---@api client approximate The blur fades inwards along a generated ramp.
---@param passes integer
---@param height number
function DrawToyTown(passes, height)
	cam.Start2D()
	surface.SetDrawColor(255, 255, 255)
	surface.SetMaterial(Material("pp/toytown-top"))
	for _ = 1, passes do
		render.UpdateScreenEffectTexture()
		for side = 0, 1 do
			surface.DrawTexturedRectUV(0, side * (ScrH() - height), ScrW(), height, 0, side, 1, 1 - side)
		end
	end
	cam.End2D()
end

return {}
