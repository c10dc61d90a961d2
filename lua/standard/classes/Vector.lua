-- The game's addition to vectors.

---@class (partial) Vector
local Vector = FindMetaTable("Vector")

---@api shared exact
---@return Color
function Vector:ToColor() return Color(self.x * 255, self.y * 255, self.z * 255) end

return Vector
