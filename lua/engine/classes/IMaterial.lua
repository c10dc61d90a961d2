-- What a material has beyond its bindings.

local metatables = require("engine.metatables")

---@class (partial) IMaterial
local IMaterial = {}

metatables.of("IMaterial").__tostring = function(material) return "Material [" .. material:GetName() .. "]" end

---@api shared exact
---@param x integer
---@param y integer
---@return Color
function IMaterial:GetColor(x, y)
	local texture = self:GetTexture("$basetexture")
	return texture and texture:GetColor(x, y) or metatables.newColor(255, 255, 255)
end

return IMaterial
