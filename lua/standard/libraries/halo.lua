-- `halo`. It goes through the stencil and redraws each entity as the game's does, and leaves the same state behind,
-- so that a script which breaks under the physgun's halo breaks here too.

local check = require("standard.arguments").check
local hook = require("standard.libraries.hook")

---@class (partial) HaloLibrary
local halo = {}
_G.halo = halo

---@class Halo
---@field Ents Entity[]
---@field Color RGBA
---@field BlurX number
---@field BlurY number
---@field DrawPasses integer
---@field Additive boolean
---@field IgnoreZ? boolean

---@type Halo[]
local queue = {}
local rendered = NULL

---@api client exact
---@param entities Entity[]
---@param color RGBA
---@param blurX? number
---@param blurY? number
---@param passes? integer
---@param isAdditive? boolean
---@param ignoreZ? boolean
function halo.Add(entities, color, blurX, blurY, passes, isAdditive, ignoreZ)
	if table.IsEmpty(check(entities, "table", 1, "Add")) then return end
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

---@api client exact
---@return Entity
function halo.RenderedEntity() return rendered end

---@param entry Halo
local function markEntities(entry)
	cam.Start3D()
	render.SuppressEngineLighting(true)
	cam.IgnoreZ(entry.IgnoreZ)
	render.SetStencilEnable(true)
	render.SetStencilTestMask(1)
	render.SetStencilWriteMask(1)
	render.SetStencilReferenceValue(1)
	render.SetStencilCompareFunction(STENCIL_ALWAYS)
	render.SetStencilPassOperation(STENCIL_REPLACE)
	render.SetStencilFailOperation(STENCIL_KEEP)
	render.SetStencilZFailOperation(STENCIL_KEEP)
	for _, entity in pairs(entry.Ents) do
		if IsValid(entity) and not entity:GetNoDraw() then
			rendered = entity
			ProtectedCall(entity.DrawModel, entity)
		end
	end
	rendered = NULL
	cam.IgnoreZ(false)
	render.SuppressEngineLighting(false)
	cam.End3D()
end

local COPY, ADD, MULTIPLY = Material("pp/copy"), Material("pp/add"), Material("pp/sub")

---@param material IMaterial
---@param texture ITexture
local function cover(material, texture)
	local own = material:GetTexture("$basetexture")
	material:SetTexture("$basetexture", texture)
	render.SetMaterial(material)
	render.DrawScreenQuad()
	material:SetTexture("$basetexture", own)
end

---@api client unverified
---@param entry Halo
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
	render.PushRenderTarget(glow)
	render.BlurRenderTarget(glow, entry.BlurX, entry.BlurY, 1)
	render.PopRenderTarget()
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
	---@api hook GM:PreDrawHalos client exact
	hook.Run("PreDrawHalos")
	local entries = table.Add({}, queue)
	table.Empty(queue)
	for _, entry in ipairs(entries) do
		ProtectedCall(halo.Render, entry)
	end
end)

return halo, { [queue] = 1 }
