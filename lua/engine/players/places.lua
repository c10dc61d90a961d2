-- Where bots stand and where a gamemode finds spawn points: in rows before the camera.

local lifecycle = require("engine.entities.lifecycle")
local native = require("runtime.native")
local stage = require("engine.world.stage")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector

local places = {}

local FIRST_ROW, ROW_DEPTH, SPACING, ROW_LENGTH = 200, 80, 56, 5
local FEWEST_SPAWN_POINTS = 4

---The first place is under the crosshair, and the next ones go to its right and left in turn. All face the camera.
---@param number integer From 1.
---@return Vector
---@return Angle
function places.before(number)
	local row, seat = math.floor((number - 1) / ROW_LENGTH), (number - 1) % ROW_LENGTH
	local side = math.ceil(seat / 2) * (seat % 2 == 1 and -1 or 1) + row % 2 / 2
	local feet, facing = world.placeOf(world.player), Angle(0, world.player.eyeAngles.y, 0)
	local offset = Vector(FIRST_ROW + row * ROW_DEPTH, side * SPACING, stage.isShown and -feet.z or 0)
	return native.LocalToWorld(offset, Angle(0, 180, 0), feet, facing)
end

---A gamemode expects the map to have some. Players keep their own places all the same.
function places.addSpawnPoints()
	for number = 1, math.max(world.maxPlayers, FEWEST_SPAWN_POINTS) do
		local point = lifecycle.create("info_player_start")
		world.place(point, places.before(number + 2 * ROW_LENGTH))
		lifecycle.spawn(point)
	end
end

return places
