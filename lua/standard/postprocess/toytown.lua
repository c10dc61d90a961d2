-- A blur at the top and the bottom of the frame.

local TOY_TOWN_BANDS = 8

---Blurs `height` pixels at the top and the bottom, more towards the edges.
---@api client approximate The blur is Frisket's own, and grows in steps.
---@param passes integer
---@param height number
function DrawToyTown(passes, height)
	local blur = Material("pp/blurscreen")
	local before, bandHeight = blur:GetFloat("$blur") or 0, height / TOY_TOWN_BANDS
	if passes < 1 or height <= 0 then return end
	render.UpdateScreenEffectTexture()
	surface.SetMaterial(blur)
	surface.SetDrawColor(255, 255, 255)
	for band = 1, TOY_TOWN_BANDS do
		blur:SetFloat("$blur", math.sqrt(passes) * band / TOY_TOWN_BANDS)
		local inset = height - band * bandHeight
		for _, top in ipairs({ inset, ScrH() - inset - bandHeight }) do
			render.SetScissorRect(0, top, ScrW(), top + bandHeight, true)
			surface.DrawTexturedRect(0, 0, ScrW(), ScrH())
		end
	end
	render.SetScissorRect(0, 0, 0, 0, false)
	blur:SetFloat("$blur", before)
end

return {}
