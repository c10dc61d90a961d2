-- The frame in eight patterns, by brightness.

local filter = require("standard.postprocess.cover").filter

local PATTERNS, PATTERN_SIDE = 8, 64

---@api client approximate See `g_texturize`.
---@param scale number
---@param patterns IMaterial
function DrawTexturize(scale, patterns)
	local material, repeats = Material("pp/texturize"), scale / PATTERN_SIDE
	material:SetTexture("$basetexture", patterns:GetTexture("$basetexture"))
	filter(material, { ["$scalex"] = ScrW() * repeats, ["$scaley"] = ScrH() * repeats / PATTERNS })
end

return {}
