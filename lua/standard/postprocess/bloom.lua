-- A glow around what is bright.

local cover = require("standard.postprocess.cover").cover

---@api client approximate See `g_downsample` and `g_bloom`.
---@param darken number
---@param multiply number
---@param sizeX number
---@param sizeY number
---@param passes integer
---@param saturation number
---@param r number
---@param g number
---@param b number
function DrawBloom(darken, multiply, sizeX, sizeY, passes, saturation, r, g, b)
	local glow, add = render.GetBloomTex0(), Material("pp/bloom")
	render.UpdateScreenEffectTexture()
	render.PushRenderTarget(glow)
	cover(Material("pp/downsample"), { ["$darken"] = darken, ["$multiply"] = multiply })
	render.BlurRenderTarget(glow, sizeX, sizeY, passes)
	render.PopRenderTarget()
	add:SetTexture("$basetexture", glow)
	cover(add, { ["$levelr"] = r, ["$levelg"] = g, ["$levelb"] = b, ["$colormul"] = saturation })
end

return {}
