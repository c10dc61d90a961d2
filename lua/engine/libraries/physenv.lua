-- `physenv`.

local native = require("runtime.native")

local Vector = native.Vector

---@class (partial) PhysenvLibrary
local physenv = {}

---@api shared approximate Physics is not simulated.
function physenv.SetGravity() end

---@api shared approximate Physics is not simulated.
function physenv.AddSurfaceData() end

---@api shared approximate Always the game's default.
---@return Vector
function physenv.GetGravity() return Vector(0, 0, -600) end

return physenv
