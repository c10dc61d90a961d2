-- The game's additions to `render`, and its short names for the stencil's constants.

local check = require("standard.arguments").check

---@class (partial) RenderLibrary
local render = render

---@api shared value
STENCIL_NEVER = STENCILCOMPARISONFUNCTION_NEVER
---@api shared value
STENCIL_LESS = STENCILCOMPARISONFUNCTION_LESS
---@api shared value
STENCIL_EQUAL = STENCILCOMPARISONFUNCTION_EQUAL
---@api shared value
STENCIL_LESSEQUAL = STENCILCOMPARISONFUNCTION_LESSEQUAL
---@api shared value
STENCIL_GREATER = STENCILCOMPARISONFUNCTION_GREATER
---@api shared value
STENCIL_NOTEQUAL = STENCILCOMPARISONFUNCTION_NOTEQUAL
---@api shared value
STENCIL_GREATEREQUAL = STENCILCOMPARISONFUNCTION_GREATEREQUAL
---@api shared value
STENCIL_ALWAYS = STENCILCOMPARISONFUNCTION_ALWAYS
---@api shared value
STENCIL_KEEP = STENCILOPERATION_KEEP
---@api shared value
STENCIL_ZERO = STENCILOPERATION_ZERO
---@api shared value
STENCIL_REPLACE = STENCILOPERATION_REPLACE
---@api shared value
STENCIL_INCRSAT = STENCILOPERATION_INCRSAT
---@api shared value
STENCIL_DECRSAT = STENCILOPERATION_DECRSAT
---@api shared value
STENCIL_INVERT = STENCILOPERATION_INVERT
---@api shared value
STENCIL_INCR = STENCILOPERATION_INCR
---@api shared value
STENCIL_DECR = STENCILOPERATION_DECR

-- The constants are in both realms, as all are here.
if SERVER then return {} end

local COLOR, COLOR_IGNORE_Z = Material("color"), Material("color_ignorez")

---@api client exact
function render.SetColorMaterial() render.SetMaterial(COLOR) end

---@api client exact
function render.SetColorMaterialIgnoreZ() render.SetMaterial(COLOR_IGNORE_Z) end

---@api client exact
---@param target ITexture
---@param color RGBA
function render.ClearRenderTarget(target, color)
	check(color, "table", 2, "ClearRenderTarget")
	render.PushRenderTarget(check(target, "ITexture", 1, "ClearRenderTarget"))
	render.Clear(color.r, color.g, color.b, color.a or 255)
	render.PopRenderTarget()
end

local COPY = CreateMaterial("frisket/copy", "UnlitGeneric")

---@param material IMaterial
---@param texture ITexture
local function use(material, texture)
	material:SetTexture("$basetexture", texture)
	render.SetMaterial(material)
end

---@api client exact
---@param texture ITexture
function render.DrawTextureToScreen(texture)
	use(COPY, check(texture, "ITexture", 1, "DrawTextureToScreen"))
	render.DrawScreenQuad()
end

---@api client exact
---@param texture ITexture
---@param x number
---@param y number
---@param width number
---@param height number
function render.DrawTextureToScreenRect(texture, x, y, width, height)
	use(COPY, check(texture, "ITexture", 1, "DrawTextureToScreenRect"))
	render.DrawScreenQuadEx(x, y, width, height)
end

---@api client exact
---@param from? ITexture The screen, if it is left out.
---@param to ITexture
function render.CopyTexture(from, to)
	check(to, "ITexture", 2, "CopyTexture")
	render.PushRenderTarget(from and check(from, "ITexture", 1, "CopyTexture"))
	render.CopyRenderTargetToTexture(to)
	render.PopRenderTarget()
end

local BLUR_X, BLUR_Y = Material("pp/blurx"), Material("pp/blury")
-- Each pass brightens, and after this many all that is not black is white.
local MOST_BLUR_PASSES = 32

---As in the game, it goes through the second bloom texture, and leaves `target` as the render target.
---@api client exact
---@param target ITexture
---@param sizeX number
---@param sizeY number
---@param passes integer
function render.BlurRenderTarget(target, sizeX, sizeY, passes)
	check(target, "ITexture", 1, "BlurRenderTarget")
	BLUR_X:SetFloat("$size", check(sizeX, "number", 2, "BlurRenderTarget"))
	BLUR_Y:SetFloat("$size", check(sizeY, "number", 3, "BlurRenderTarget"))
	local steps = {
		{ material = BLUR_X, from = target, to = render.GetBloomTex1() },
		{ material = BLUR_Y, from = render.GetBloomTex1(), to = target },
	}
	-- The game counts its passes from zero.
	for _ = 0, math.min(check(passes, "number", 4, "BlurRenderTarget"), MOST_BLUR_PASSES) do
		for _, step in ipairs(steps) do
			render.SetRenderTarget(step.to)
			use(step.material, step.from)
			render.DrawScreenQuad()
		end
	end
end

---@api client approximate Always false.
---@return boolean
function render.SupportsHDR() return false end

---@api client exact
---@param settings { model: string, pos?: Vector, angle?: Angle }
---@param entity? Entity
function render.Model(settings, entity)
	local model = entity or ClientsideModel(check(settings.model, "string", 1, "Model"))
	model:SetModel(settings.model)
	model:SetNoDraw(true)
	model:SetPos(Vector(settings.pos))
	model:SetAngles(Angle(settings.angle))
	model:DrawModel()
	if not entity then model:Remove() end
end

return render
