-- A material over the frame.

local cover = require("standard.postprocess.cover").cover

---@api client approximate Nothing is refracted, and a missing overlay is left out.
---@param name string
---@param refraction number
function DrawMaterialOverlay(name, refraction)
	local material = Material(name)
	if material:IsError() then return end
	material:SetFloat("$refractamount", refraction or 0)
	render.UpdateScreenEffectTexture()
	cover(material)
end

return {}
