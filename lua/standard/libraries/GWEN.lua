-- `GWEN`: what a skin cuts its texture up with.

local slices = require("standard.derma.slices")

---@class GwenLibrary
local GWEN = {}
_G.GWEN = GWEN

---The material that was given, or else that of the skin which is being defined.
---@param material? IMaterial
---@return Atlas
local function atlasOf(material)
	local found = material or (SKIN or {}).GwenTexture
	if not found then error("there is no texture to cut: set SKIN.GwenTexture first, or pass a material", 3) end
	return function() return found end
end

---@api client exact
---@param x number
---@param y number
---@param width number
---@param height number
---@param left number
---@param top number
---@param right number
---@param bottom number
---@param material? IMaterial
---@return SkinPart
function GWEN.CreateTextureBorder(x, y, width, height, left, top, right, bottom, material)
	return slices.bordered(atlasOf(material), { x, y, width, height }, { left, top, right, bottom })
end

---@api client exact
---@param x number
---@param y number
---@param width number
---@param height number
---@param material? IMaterial
---@return SkinPart
function GWEN.CreateTextureNormal(x, y, width, height, material)
	return slices.stretched(atlasOf(material), x, y, width, height)
end

---@api client exact
---@param x number
---@param y number
---@param width number
---@param height number
---@param material? IMaterial
---@return SkinPart
function GWEN.CreateTextureCentered(x, y, width, height, material)
	return slices.centered(atlasOf(material), x, y, width, height)
end

---@api client exact
---@param x integer
---@param y integer
---@return Color
function GWEN.TextureColor(x, y) return atlasOf()():GetColor(x, y) end

return GWEN
