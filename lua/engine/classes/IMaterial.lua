-- What a material has beyond its bindings.

local metatables = require("engine.metatables")
local proxies = require("engine.proxies")

---@class (partial) IMaterial
local IMaterial = {}

metatables.of("IMaterial").__tostring = function(material) return "Material [" .. material:GetName() .. "]" end
-- The bindings that bind a material call this, if it has proxies that are not the engine's.
metatables.of("IMaterial").__bind = proxies.bind

---@api shared exact
---@param x integer
---@param y integer
---@return Color
function IMaterial:GetColor(x, y)
	local texture = self:GetTexture("$basetexture")
	return texture and texture:GetColor(x, y) or metatables.newColor(255, 255, 255)
end

return IMaterial
