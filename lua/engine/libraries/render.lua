-- What `render` has beyond its bindings: views, the game's own targets, and what the hardware is said to be.

local check = require("runtime.arguments").check
local enums = require("engine.enums")
local native = require("runtime.native")
local tables = require("runtime.tables")
local traces = require("engine.entities.traces")
local views = require("engine.views")

local Vector = native.Vector
local loadTexture, copyFrameTo = native.loadTexture, native.render.CopyRenderTargetToTexture

---@class (partial) RenderLibrary
local render = {}

---Clears colour, depth and stencil, and draws the scene again with all its 3D hooks.
---@api client approximate There are no monitors to draw.
---@param view? ViewData
function render.RenderView(view)
	local own = tables.copy(check(view or {}, "table", 1, "RenderView"))
	own.w, own.h = own.w or native.ScrW(), own.h or native.ScrH()
	views.render(own)
end

---@api client exact
---@param x integer
---@param y integer
---@param width integer
---@param height integer
function render.RenderHUD(x, y, width, height) views.renderHud(x, y, width, height) end

---@api client exact
---@param index? integer
---@return ITexture
function render.GetScreenEffectTexture(index)
	return loadTexture(index == 1 and "_rt_fullframefb1" or "_rt_fullframefb")
end

---@api client exact
---@param index? integer
function render.UpdateScreenEffectTexture(index) copyFrameTo(render.GetScreenEffectTexture(index)) end

---@api client unverified
---@return ITexture
function render.GetSmallTex0() return loadTexture("_rt_smallfb0") end

---@api client exact
---@return ITexture
function render.GetSmallTex1() return loadTexture("_rt_smallfb1") end

---@api client unverified
---@return ITexture
function render.GetBloomTex0() return loadTexture("s_pBloomTex0") end

---@api client exact
---@return ITexture
function render.GetBloomTex1() return loadTexture("s_pBloomTex1") end

---@api client unverified
---@return ITexture
function render.GetMoBlurTex0() return loadTexture("s_pMoBlurTex0") end

---@api client unverified
---@return ITexture
function render.GetMoBlurTex1() return loadTexture("s_pMoBlurTex1") end

---@api client unverified
---@return ITexture
function render.GetMorphTex0() return loadTexture("s_pMorphTexture0") end

---@api client unverified
---@return ITexture
function render.GetMorphTex1() return loadTexture("s_pMorphTexture1") end

---@api client approximate Has 8 bits a channel, not floating point.
---@return ITexture
function render.GetSuperFPTex() return loadTexture("__rt_SuperTexture1") end

---@api client approximate Has 8 bits a channel, not floating point.
---@return ITexture
function render.GetSuperFPTex2() return loadTexture("__rt_SuperTexture2") end

---@api client approximate Has the screen's size.
---@return ITexture
function render.GetPowerOfTwoTexture() return loadTexture("_rt_poweroftwofb") end

---@api client approximate Has the screen's size.
---@return ITexture
function render.GetRefractTexture() return loadTexture("_rt_poweroftwofb") end

---@api client approximate It never holds depth; updating copies the frame, as the game does.
---@return ITexture
function render.GetFullScreenDepthTexture() return loadTexture("_rt_fullframedepth") end

---The distance over 4000, in frames for which the hook `NeedsDepthPass` returns true.
---@api client approximate Has 8 bits, not floating point.
---@return ITexture
function render.GetResolvedFullFrameDepth() return loadTexture("_rt_resolvedfullframedepth") end

---@api client exact
---@return ITexture
function render.UpdatePowerOfTwoTexture()
	copyFrameTo(render.GetPowerOfTwoTexture())
	return render.GetPowerOfTwoTexture()
end

---@api client exact
function render.UpdateRefractTexture() copyFrameTo(render.GetPowerOfTwoTexture()) end

---@api client approximate It never holds depth; updating copies the frame, as the game does.
function render.UpdateFullScreenDepthTexture() copyFrameTo(render.GetFullScreenDepthTexture()) end

---@api client exact
---@param center Vector
---@param radius number
---@return number
function render.ComputePixelDiameterOfSphere(center, radius)
	local reach = native.EyeAngles():Up() * radius
	return math.abs((center - reach):ToScreen().y - (center + reach):ToScreen().y)
end

---@api client approximate The tint of the part of the stage that is hit.
---@param start Vector
---@param finish Vector
---@return Vector
function render.GetSurfaceColor(start, finish)
	local _, box = traces.run({ start = start, endpos = finish, mask = enums.CONTENTS_SOLID })
	return Vector(box and box.color)
end

---@api client approximate Always 95.
---@return integer
function render.GetDXLevel() return 95 end

---@api client approximate Always true.
---@return boolean
function render.SupportsPixelShaders_1_4() return true end

---@api client approximate Always true.
---@return boolean
function render.SupportsPixelShaders_2_0() return true end

---@api client approximate Always true.
---@return boolean
function render.SupportsVertexShaders_2_0() return true end

---@api client approximate Always false.
---@return boolean
function render.GetHDREnabled() return false end

---@api client approximate There is no HDR, so always 1.
---@return Vector
function render.GetToneMappingScaleLinear() return Vector(1, 1, 1) end

---@api client approximate No effect, as in the game without HDR.
function render.SetToneMappingScaleLinear() end

---@api client approximate No effect, as in the game without HDR.
function render.SetGoalToneMappingScale() end

---@api client approximate No effect, as in the game without HDR.
function render.ResetToneMappingScale() end

---@api client approximate No effect, as in the game without HDR.
function render.TurnOnToneMapping() end

---@api client approximate No flashlight is ever on, so nothing more is drawn.
function render.RenderFlashlights() end

---@api client approximate No flashlight is ever on, so nothing more is drawn.
function render.PushFlashlightMode() end

---@api client approximate No flashlight is ever on, so nothing more is drawn.
function render.PopFlashlightMode() end

---@api client approximate Nothing casts a shadow.
function render.SetShadowColor() end

---@api client approximate Nothing casts a shadow.
function render.SetShadowDirection() end

---@api client approximate Nothing casts a shadow.
function render.SetShadowDistance() end

---@api client approximate Nothing casts a shadow.
function render.SetShadowsDisabled() end

---@api client approximate The stage has one light, the same everywhere.
function render.SetLightingOrigin() end

---@api client approximate The stage has one light, the same everywhere.
function render.SetLightmapTexture() end

---@api client approximate The stage has no brush entities.
function render.BrushMaterialOverride() end

---@api client approximate Opaque draws always write their own alpha, never depth.
function render.SetWriteDepthToDestAlpha() end

---@api client inert
function render.Spin() end

---@api client approximate The stage has no lightmaps, so its light never changes.
function render.RedownloadAllLightmaps() end

return render
