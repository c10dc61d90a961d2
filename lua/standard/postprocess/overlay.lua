-- A material over the frame.

local filter = require("standard.postprocess.cover").filter

---@api client approximate A missing overlay is left out.
---@param name string
---@param refraction? number
function DrawMaterialOverlay(name, refraction)
	local material = Material(name)
	if not material:IsError() then filter(material, { ["$refractamount"] = refraction or 0 }) end
end

return {}
