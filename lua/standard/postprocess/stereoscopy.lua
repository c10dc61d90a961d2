-- Two views side by side, one for each eye.

local HALF_SEPARATION, HALF_GAP, SHARE = 6, 10, 5 / 11

---@api client approximate The eyes are always 12 units apart: there is no `pp_stereoscopy_size`.
---@param origin Vector
---@param angles Angle
function RenderStereoscopy(origin, angles)
	local width, height = math.floor(ScrW() * SHARE + 0.5), math.floor(ScrH() * SHARE + 0.5)
	render.Clear(0, 0, 0, 255)
	-- The picture on the left is the right eye's, for looking at them cross-eyed.
	for side = -1, 1, 2 do
		render.RenderView({
			origin = origin - angles:Right() * (side * HALF_SEPARATION),
			angles = angles,
			x = math.floor((ScrW() - width) / 2 + side * (width / 2 + HALF_GAP)),
			y = math.floor((ScrH() - height) / 2),
			w = width,
			h = height,
		})
	end
end

return {}
