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

local TOY_TOWN_BANDS = 8

---Blurs `height` pixels at the top and the bottom, more towards the edges.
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
lib.approximate("", "DrawToyTown", "The blur is Frisket's own, and grows in steps.")

---Blends in how much brighter the copied frame is at one diagonal offset than at another.
local function blendDifference(from, to, strength, operation)
	local scratch = GetRenderTarget(("frisket/difference/%dx%d"):format(ScrW(), ScrH()), ScrW(), ScrH())
	local material = CreateMaterial("frisket/difference", "UnlitGeneric")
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

---@param contrast number
---@param distance number
function DrawSharpen(contrast, distance)
	if contrast <= 0 then return end
	render.UpdateScreenEffectTexture()
	blendDifference(distance, -distance, contrast, BLENDFUNC_ADD)
	blendDifference(-distance, distance, contrast, BLENDFUNC_REVERSE_SUBTRACT)
end
lib.approximate("", "DrawSharpen", "A formula of Frisket's own, which also marks the edges of the screen.")
