-- Sharper edges.

---Blends in how much brighter the copied frame is at one diagonal offset than at another.
---@param from number
---@param to number
---@param strength number
---@param operation integer
local function blendDifference(from, to, strength, operation)
	local scratch = GetRenderTarget(("frisket/difference/%dx%d"):format(ScrW(), ScrH()), ScrW(), ScrH())
	local material = CreateMaterial("frisket/difference", "UnlitGeneric")
	---@param texture ITexture
	---@param offset number
	---@param scale number
	---@param how integer
	local function blend(texture, offset, scale, how)
		material:SetTexture("$basetexture", texture)
		material:SetVector("$color", Vector(scale, scale, scale))
		render.SetMaterial(material)
		render.OverrideBlend(true, BLEND_ONE, BLEND_ONE, how, BLEND_ZERO, BLEND_ONE, BLENDFUNC_ADD)
		render.DrawScreenQuadEx(-offset, -offset, ScrW(), ScrH())
		render.OverrideBlend(false)
	end
	render.PushRenderTarget(scratch)
	render.Clear(0, 0, 0, 255)
	blend(render.GetScreenEffectTexture(), from, 1, BLENDFUNC_ADD)
	blend(render.GetScreenEffectTexture(), to, 1, BLENDFUNC_REVERSE_SUBTRACT)
	render.PopRenderTarget()
	blend(scratch, 0, strength, operation)
end

---@api client approximate A formula of Frisket's own, which also marks the edges of the screen.
---@param contrast number
---@param distance number
function DrawSharpen(contrast, distance)
	if contrast <= 0 then return end
	render.UpdateScreenEffectTexture()
	blendDifference(distance, -distance, contrast, BLENDFUNC_ADD)
	blendDifference(-distance, distance, contrast, BLENDFUNC_REVERSE_SUBTRACT)
end

return {}
