-- Frisket's own additions, for setting a scene from `--exec` or a test.

local check = require("runtime.arguments").check
local spawning = require("engine.entities.spawning")
local views = require("engine.views")

---@class (partial) FrisketLibrary
local frisket = {}

---Moves the player so that their eyes are the camera. What is left out stays.
---@api client unverified
---@param origin? Vector
---@param angles? Angle
---@param fov? number
function frisket.SetCamera(origin, angles, fov)
	origin, angles =
		origin and check(origin, "Vector", 1, "SetCamera"), angles and check(angles, "Angle", 2, "SetCamera")
	views.placeEyes(origin, angles, fov and check(fov, "number", 3, "SetCamera"))
end

---Spawns an entity with both its halves. Without a place, it goes where the spawn menu would put it.
---@api client exact
---@param class string
---@param origin? Vector
---@param angles? Angle
---@return Entity
function frisket.Spawn(class, origin, angles)
	class = check(class, "string", 1, "Spawn")
	if not spawning.knows(class) then error("there is no entity class named '" .. class .. "'", 2) end
	return spawning.spawn(
		class,
		origin and check(origin, "Vector", 2, "Spawn"),
		angles and check(angles, "Angle", 3, "Spawn")
	)
end

return frisket
