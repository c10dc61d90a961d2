-- A glow around what is bright.

local cover = require("standard.postprocess.cover").cover

---@api client approximate The threshold and the blur are Frisket's own.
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
	local glow = render.GetBloomTex0()
	local threshold =
		CreateMaterial("frisket/bloom_threshold", "g_colourmodify", { ["$basetexture"] = "_rt_fullframefb" })
	threshold:SetFloat("$pp_colour_brightness", -darken)
	threshold:SetFloat("$pp_colour_contrast", multiply)
	threshold:SetFloat("$pp_colour_colour", saturation)
	render.UpdateScreenEffectTexture()
	render.PushRenderTarget(glow)
	cover(threshold)
	render.PopRenderTarget()
	render.BlurRenderTarget(glow, sizeX / 2, sizeY / 2, passes)

	local add =
		CreateMaterial("frisket/bloom", "UnlitGeneric", { ["$basetexture"] = glow:GetName(), ["$additive"] = 1 })
	add:SetVector("$color", Vector(r, g, b))
	cover(add)
end

return {}
