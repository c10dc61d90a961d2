-- `halo`. It goes through the stencil and redraws each entity as the game's does, and leaves the same state behind,
-- so that a script which breaks under the physgun's halo breaks here too.
local lib = ...

local native = lib.native
local queue, rendered = lib.remember({}, 1), NULL

halo = {}

---@param entities Entity[]
---@param color Color
---@param blurX? number
---@param blurY? number
---@param passes? integer
---@param isAdditive? boolean
---@param ignoreZ? boolean
function halo.Add(entities, color, blurX, blurY, passes, isAdditive, ignoreZ)
	if table.IsEmpty(lib.check(entities, "table", 1, "Add")) then return end
	queue[#queue + 1] = {
		Ents = entities,
		Color = color,
		BlurX = blurX or 2,
		BlurY = blurY or 2,
		DrawPasses = passes or 1,
		Additive = isAdditive ~= false,
		IgnoreZ = ignoreZ,
	}
end
lib.approximate("halo.", "Add Render", "The blur is Frisket's own.")

---@return Entity
function halo.RenderedEntity() return rendered end

local function setStencil(reference, compare, pass)
	render.SetStencilEnable(true)
	render.SetStencilTestMask(1)
	render.SetStencilWriteMask(1)
	render.SetStencilReferenceValue(reference)
	render.SetStencilCompareFunction(compare)
	render.SetStencilPassOperation(pass)
	render.SetStencilFailOperation(STENCIL_KEEP)
	render.SetStencilZFailOperation(STENCIL_KEEP)
end

local function markEntities(entry)
	cam.Start3D()
	render.SuppressEngineLighting(true)
	cam.IgnoreZ(entry.IgnoreZ)
	setStencil(1, STENCIL_ALWAYS, STENCIL_REPLACE)
	for _, entity in pairs(entry.Ents) do
		if IsValid(entity) and not entity:GetNoDraw() then
			rendered = entity
			native.markHalo(true)
			lib.protect(entity.DrawModel, entity)
			native.markHalo(false)
		end
	end
	rendered = NULL
	cam.IgnoreZ(false)
	render.SuppressEngineLighting(false)
	cam.End3D()
end

local COPY, ADD, MULTIPLY =
	Material("pp/copy"),
	Material("pp/add"),
	CreateMaterial("frisket/halo", "Modulate", { ["$basetexture"] = "color/white" })

local function cover(material, texture)
	local own = material:GetTexture("$basetexture")
	material:SetTexture("$basetexture", texture)
	render.SetMaterial(material)
	render.DrawScreenQuad()
	material:SetTexture("$basetexture", own)
end

---@param entry table
function halo.Render(entry)
	local scene, glow = render.GetScreenEffectTexture(0), render.GetScreenEffectTexture(1)
	local background = entry.Additive and 0 or 255
	render.CopyRenderTargetToTexture(scene)
	render.Clear(background, background, background, 255, false, true)
	markEntities(entry)

	-- Only the comparison changes here: an entity that switched the stencil off gets the whole screen filled.
	render.SetStencilCompareFunction(STENCIL_EQUAL)
	render.SetStencilPassOperation(STENCIL_KEEP)
	cam.Start2D()
	surface.SetDrawColor(entry.Color)
	surface.DrawRect(0, 0, ScrW(), ScrH())
	cam.End2D()
	render.SetStencilEnable(false)

	render.CopyRenderTargetToTexture(glow)
	render.BlurRenderTarget(glow, entry.BlurX, entry.BlurY, 1)
	cover(COPY, scene)

	render.SetStencilEnable(true)
	render.SetStencilCompareFunction(STENCIL_NOTEQUAL)
	for _ = 0, math.min(entry.DrawPasses, 32) do
		cover(entry.Additive and ADD or MULTIPLY, glow)
	end
	render.SetStencilEnable(false)
	render.SetStencilTestMask(0)
	render.SetStencilWriteMask(0)
	render.SetStencilReferenceValue(0)
end

-- Addons take this hook off by its name while they render views of their own.
hook.Add("PostDrawEffects", "RenderHalos", function()
	hook.Run("PreDrawHalos")
	local entries = table.Add({}, queue)
	table.Empty(queue)
	for _, entry in ipairs(entries) do
		lib.protect(halo.Render, entry)
	end
end)
