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

---@param target ITexture
---@param material IMaterial
---@param source ITexture
local function drawInto(target, material, source)
	use(material, source)
	render.PushRenderTarget(target)
	render.DrawScreenQuad()
	render.PopRenderTarget()
end

---@api client exact
---@param from ITexture
---@param to ITexture
function render.CopyTexture(from, to)
	drawInto(check(to, "ITexture", 2, "CopyTexture"), COPY, check(from, "ITexture", 1, "CopyTexture"))
end

local BLUR_X, BLUR_Y = CreateMaterial("frisket/blur_x", "g_blurx"), CreateMaterial("frisket/blur_y", "g_blury")
-- More passes than this change nothing that can be seen.
local MOST_BLUR_PASSES = 32
-- The texture flags for clamping in both directions, without mips.
local CLAMPED = 4 + 8 + 256

---@api client approximate The kernel is Frisket's own.
---@param target ITexture
---@param sizeX number
---@param sizeY number
---@param passes integer
function render.BlurRenderTarget(target, sizeX, sizeY, passes)
	local width, height = check(target, "ITexture", 1, "BlurRenderTarget"):Width(), target:Height()
	local name = string.format("frisket/blur/%dx%d", width, height)
	local scratch = GetRenderTargetEx(
		name,
		width,
		height,
		RT_SIZE_LITERAL,
		MATERIAL_RT_DEPTH_NONE,
		CLAMPED,
		0,
		IMAGE_FORMAT_RGBA8888
	)
	BLUR_X:SetFloat("$size", check(sizeX, "number", 2, "BlurRenderTarget"))
	BLUR_Y:SetFloat("$size", check(sizeY, "number", 3, "BlurRenderTarget"))
	-- The game counts its passes from zero.
	for _ = 0, math.min(check(passes, "number", 4, "BlurRenderTarget"), MOST_BLUR_PASSES) do
		drawInto(scratch, BLUR_X, target)
		drawInto(target, BLUR_Y, scratch)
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
