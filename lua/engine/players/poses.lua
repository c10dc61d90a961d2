-- Letting the gamemode choose a player's sequence, in a frame in which the player is drawn.

local animation = require("engine.entities.animation")
local enums = require("engine.enums")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local world = require("engine.world.entities")

local poses = {}

---@param player PlayerState
function poses.update(player)
	if player.animatedInFrame == native.FrameNumber() or not world.modelOf(player) then return end
	player.animatedInFrame = native.FrameNumber()
	if not player.parent then player.angles = native.Angle(0, player.eyeAngles.y, 0) end
	local entity, velocity = handles.entityOf(player), native.Vector(player.velocity)
	---@api hook GM:CalcMainActivity shared approximate Fired on the client alone, for a player who is drawn.
	local activity, sequence = events.fire("CalcMainActivity", entity, velocity)
	if type(sequence) ~= "number" or sequence < 0 then
		activity = tonumber(activity) or enums.ACT_MP_STAND_IDLE
		---@api hook GM:TranslateActivity shared approximate Fired on the client alone, for a player who is drawn.
		activity = tonumber((events.fire("TranslateActivity", entity, activity))) or activity
		sequence = animation.choose(player, math.floor(activity), 0)
	end
	if sequence and sequence ~= animation.sequenceOf(player) then
		animation.restart(player, math.floor(sequence))
	end
	---@api hook GM:UpdateAnimation shared approximate Fired on the client alone, for a player who is drawn.
	events.fire("UpdateAnimation", entity, velocity, 0)
end

return poses
