-- luacheck: globals EFFECT
if not EFFECT then return end

function EFFECT:Init(data) data:GetEntity().markedBy = self:GetClass() end
