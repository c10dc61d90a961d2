-- Effects over the whole frame.
local lib = ...

local function cover(material)
	render.SetMaterial(material)
	render.DrawScreenQuad()
end

---Settings that are left out keep their last value, as in the game.
---@param settings table
function DrawColorModify(settings)
	local material = Material("pp/colour")
	for name, value in pairs(settings) do material:SetFloat(name, value) end
	render.UpdateScreenEffectTexture()
	cover(material)
end
lib.approximate("", "DrawColorModify", "The formula is inferred from the documentation.")

---@param name string
---@param refraction number
function DrawMaterialOverlay(name, refraction)
	local material = Material(name)
	if material:IsError() then return end
	material:SetFloat("$refractamount", refraction or 0)
	render.UpdateScreenEffectTexture()
	cover(material)
end
lib.approximate("", "DrawMaterialOverlay", "Nothing is refracted, and a missing overlay is left out.")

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
	local threshold = CreateMaterial("frisket/bloom_threshold", "g_colourmodify", { ["$basetexture"] = "_rt_fullframefb" })
	threshold:SetFloat("$pp_colour_brightness", -darken)
	threshold:SetFloat("$pp_colour_contrast", multiply)
	threshold:SetFloat("$pp_colour_colour", saturation)
	render.UpdateScreenEffectTexture()
	render.PushRenderTarget(glow)
	cover(threshold)
	render.PopRenderTarget()
	render.BlurRenderTarget(glow, sizeX / 2, sizeY / 2, passes)

	local add = CreateMaterial("frisket/bloom", "UnlitGeneric", { ["$basetexture"] = glow:GetName(), ["$additive"] = 1 })
	add:SetVector("$color", Vector(r, g, b))
	cover(add)
end
lib.approximate("", "DrawBloom", "The threshold and the blur are Frisket's own.")

---@param addAlpha number
---@param drawAlpha number
---@param delay number
function DrawMotionBlur(addAlpha, drawAlpha, delay)
	local trail = render.GetMoBlurTex0()
	local material = CreateMaterial("frisket/motion_blur", "UnlitGeneric")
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
