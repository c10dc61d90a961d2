-- `constraint`.

---@class (partial) ConstraintLibrary
local constraint = {}
_G.constraint = constraint

---@api server (client too) approximate Nothing is joined, and no rope is drawn.
function constraint.Weld() end

---@api server (client too) approximate Nothing is joined, and no rope is drawn.
function constraint.NoCollide() end

---@api server (client too) approximate Nothing is joined, and no rope is drawn.
function constraint.Rope() end

---@api server (client too) approximate Nothing is joined, and no rope is drawn.
function constraint.Axis() end

---@api server (client too) approximate Nothing is joined, and no rope is drawn.
function constraint.Ballsocket() end

---@api server (client too) approximate Nothing is joined, and no rope is drawn.
function constraint.RemoveAll() end

---@api server (client too) approximate Nothing is joined, and no rope is drawn.
function constraint.RemoveConstraints() end

---@api server (client too) approximate Always empty.
---@return any[]
function constraint.GetAllConstrainedEntities() return {} end

---@api server (client too) approximate Always empty.
---@return any[]
function constraint.GetTable() return {} end

---@api server (client too) approximate Always empty.
---@return any[]
function constraint.FindConstraints() return {} end

return constraint
