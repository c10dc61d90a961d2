-- The parts of `render` that are not native: the game's own targets, and what the hardware is said to be.
local lib, client = ...

local native = lib.native

local TARGETS = {
	GetSmallTex0 = "smallfb0",
	GetSmallTex1 = "smallfb1",
	GetBloomTex0 = "smallfb0",
	GetBloomTex1 = "smallfb1",
	GetMoBlurTex0 = "moblur0",
	GetMoBlurTex1 = "moblur1",
	GetMorphTex0 = "morph0",
	GetMorphTex1 = "morph1",
	GetSuperFPTex = "supertexture1",
	GetSuperFPTex2 = "supertexture2",
	GetPowerOfTwoTexture = "poweroftwofb",
	GetRefractTexture = "poweroftwofb",
	GetFullScreenDepthTexture = "fullframedepth",
	GetResolvedFullFrameDepth = "resolvedfullframedepth",
}
for getter, name in pairs(TARGETS) do
	render[getter] = function() return native.loadTexture("_rt_" .. name) end
end
lib.approximate("render.", "GetSuperFPTex GetSuperFPTex2", "Has 8 bits a channel, not floating point.")
lib.approximate("render.", "GetPowerOfTwoTexture GetRefractTexture", "Has the screen's size.")
lib.approximate(
	"render.",
	"GetFullScreenDepthTexture GetResolvedFullFrameDepth UpdateFullScreenDepthTexture",
	"The depth textures never hold depth; updating copies the frame, as the game does."
)

---@param index? integer
---@return ITexture
function render.GetScreenEffectTexture(index)
	return native.loadTexture(index == 1 and "_rt_fullframefb1" or "_rt_fullframefb")
end

---@param index? integer
function render.UpdateScreenEffectTexture(index)
	render.CopyRenderTargetToTexture(render.GetScreenEffectTexture(index))
end

---@return ITexture
function render.UpdatePowerOfTwoTexture()
	render.CopyRenderTargetToTexture(render.GetPowerOfTwoTexture())
	return render.GetPowerOfTwoTexture()
end
render.UpdateRefractTexture = render.UpdatePowerOfTwoTexture

function render.UpdateFullScreenDepthTexture() render.CopyRenderTargetToTexture(render.GetFullScreenDepthTexture()) end

---@param centre Vector
---@param radius number
---@return number
function render.ComputePixelDiameterOfSphere(centre, radius)
	local reach = EyeAngles():Up() * radius
	return math.abs((centre - reach):ToScreen().y - (centre + reach):ToScreen().y)
end

RenderAngles = EyeAngles

lib.fixed(client, "render.", "GetDXLevel", 95)
lib.fixed(client, "render.", "SupportsPixelShaders_1_4 SupportsPixelShaders_2_0 SupportsVertexShaders_2_0", true)
lib.fixed(client, "render.", "SupportsHDR GetHDREnabled", false)
lib.fixed(
	client,
	"render.",
	"GetToneMappingScaleLinear",
	function() return Vector(1, 1, 1) end,
	"There is no HDR, so always 1."
)
lib.fixed(
	client,
	"render.",
	"SetToneMappingScaleLinear SetGoalToneMappingScale ResetToneMappingScale TurnOnToneMapping",
	nil,
	"No effect, as in the game without HDR."
)
lib.fixed(
	client,
	"render.",
	"RenderFlashlights PushFlashlightMode PopFlashlightMode",
	nil,
	"No flashlight is ever on, so nothing more is drawn."
)
lib.fixed(
	client,
	"render.",
	"SetShadowColor SetShadowDirection SetShadowDistance SetShadowsDisabled",
	nil,
	"Nothing casts a shadow."
)
lib.fixed(
	client,
	"render.",
	"SetLightingOrigin SetLightmapTexture",
	nil,
	"The stage has one light, the same everywhere."
)
lib.fixed(client, "render.", "BrushMaterialOverride", nil, "The stage has no brush entities.")
lib.fixed(client, "render.", "SetWriteDepthToDestAlpha", nil, "Opaque draws always write their own alpha, never depth.")
lib.fixed(client, "cam.", "ApplyShake", nil, "The screen never shakes.")
lib.inert(client, "render.", "Spin RedownloadAllLightmaps")
