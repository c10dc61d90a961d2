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

---@api shared approximate Always the game's defaults.
---@return table<string, number>
function physenv.GetPerformanceSettings()
	return {
		LookAheadTimeObjectsVsObject = 0.5,
		LookAheadTimeObjectsVsWorld = 1,
		MaxAngularVelocity = 7272.7275,
		MaxCollisionChecksPerTimestep = 50000,
		MaxCollisionsPerObjectPerTimestep = 10,
		MaxFrictionMass = 2500,
		MaxVelocity = 4000,
		MinFrictionMass = 10,
	}
end

---@api shared approximate Physics is not simulated.
function physenv.SetPerformanceSettings() end

---@api shared approximate Always the game's default.
---@return number
function physenv.GetAirDensity() return 2 end

return physenv
