-- Depth of field, as the average of views from around the eye that all look at one point.

local cover = require("standard.postprocess.cover").cover

---@api client approximate The views lie on rings of Frisket's own, and are averaged in 8 bits.
---@param origin Vector
---@param angles Angle
---@param focus Vector
---@param aperture number The angle, in degrees, that the lens has as seen from the focus.
---@param steps integer Views on each ring.
---@param rings integer
---@param _ boolean Whether to show progress.
---@param view? ViewData
---@param fov? number
function RenderDoF(origin, angles, focus, aperture, steps, rings, _, view, fov)
	local average, copy = render.GetSuperFPTex(), CreateMaterial("frisket/lens", "UnlitGeneric")
	local radius, count = origin:Distance(focus) * math.tan(math.rad(aperture) / 2), steps * rings
	copy:SetTexture("$basetexture", render.GetScreenEffectTexture())
	for index = 0, count do
		local turn, reach = 2 * math.pi * index / steps, radius * math.ceil(index / steps) / math.max(rings, 1)
		local eye = origin + (angles:Right() * math.cos(turn) + angles:Up() * math.sin(turn)) * reach
		local own = table.Merge({ fov = fov }, view or {}) --[[@as ViewData]]
		own.origin, own.angles = eye, angles + (focus - eye):Angle() - (focus - origin):Angle()
		render.RenderView(own)
		render.UpdateScreenEffectTexture()
		render.PushRenderTarget(average)
		cover(copy, { ["$alpha"] = 1 / (index + 1) })
		render.PopRenderTarget()
	end
	render.DrawTextureToScreen(average)
end

---@api client approximate There is no window to set it up in. It focuses on what lies ahead, or 256 units away.
---@param origin Vector
---@param angles Angle
---@param fov number
function RenderSuperDoF(origin, angles, fov)
	local focus =
		util.TraceLine({ start = origin, endpos = origin + angles:Forward() * 256, filter = LocalPlayer() }).HitPos
	RenderDoF(origin, angles, focus, 0.5, 4, 2, false, nil, fov)
end

return {}
