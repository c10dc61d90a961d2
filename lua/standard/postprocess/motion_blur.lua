-- Earlier frames, fading over this one.

local cover = require("standard.postprocess.cover").cover

---@api client approximate The trail fades by a formula of Frisket's own.
---@param addAlpha number
---@param drawAlpha number
---@param delay number
function DrawMotionBlur(addAlpha, drawAlpha, delay)
	local trail = render.GetMoBlurTex0()
	local material = CreateMaterial("frisket/motion_blur", "UnlitGeneric")
	---@param texture ITexture
	---@param alpha number
	local function blend(texture, alpha)
		material:SetTexture("$basetexture", texture)
		material:SetFloat("$alpha", alpha)
		cover(material)
	end
	local isStale = FrameNumber() > (material:GetFloat("$lastframe") or -2) + 1
	material:SetFloat("$lastframe", FrameNumber())
	if isStale or CurTime() >= material:GetFloat("$nextupdate") then
		material:SetFloat("$nextupdate", CurTime() + delay)
		render.UpdateScreenEffectTexture()
		render.PushRenderTarget(trail)
		blend(render.GetScreenEffectTexture(), isStale and 1 or addAlpha)
		render.PopRenderTarget()
	end
	blend(trail, drawAlpha)
end

return {}
