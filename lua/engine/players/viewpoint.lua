-- Where the local player looks from, and whether they can see their own body.

local checkpoint = require("runtime.checkpoint")
local enums = require("engine.enums")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local world = require("engine.world.entities")

local Angle = native.Angle

local viewpoint = {}

local CHASE_DISTANCE = 100

---@type { drawsViewer: boolean, isAsking: boolean }
viewpoint.state = checkpoint.track({ drawsViewer = false, isAsking = false }, 1)
local state = viewpoint.state

---@param player PlayerState
---@return number
function viewpoint.fovOf(player)
	local zoom = player.zoom
	if not zoom then return player.fov end
	local progress = numbers.clamp((native.CurTime() - zoom.start) / zoom.duration, 0, 1)
	return zoom.from + (player.fov - zoom.from) * progress * progress * (3 - 2 * progress)
end

---The entity through whose eyes the player sees.
---@return EntityState
function viewpoint.subject()
	local player, mode = world.player, world.player.observerMode
	local target = (mode == enums.OBS_MODE_IN_EYE or mode == enums.OBS_MODE_CHASE) and player.observerTarget
	return target and not target.isRemoved and target or world.viewEntityOf(player)
end

---@return boolean
local function isChasing() return world.player.isThirdPerson or world.player.observerMode == enums.OBS_MODE_CHASE end

---@return Vector
---@return Angle
function viewpoint.place()
	local subject = viewpoint.subject() --[[@as PlayerState]]
	local origin, angles = world.shownAt(subject, true)
	if subject.kind == "Player" then
		origin, angles = origin + subject.viewOffset, subject.eyeAngles
	end
	if not isChasing() then return origin, Angle(angles) end
	return origin - world.player.eyeAngles:Forward() * CHASE_DISTANCE, Angle(world.player.eyeAngles)
end

---@return boolean
function viewpoint.isThirdPerson()
	if state.drawsViewer or isChasing() or world.viewEntityOf(world.player) ~= world.player then return true end
	-- A hook may ask this very question.
	if state.isAsking then return false end
	state.isAsking = true
	---@api hook GM:ShouldDrawLocalPlayer client exact
	local answer = events.fire("ShouldDrawLocalPlayer", handles.entityOf(world.player))
	state.isAsking = false
	return answer and true or false
end

return viewpoint
