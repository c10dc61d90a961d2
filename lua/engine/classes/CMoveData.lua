-- A player's movement in one tick. Hooks can read and change it, but nobody moves.

local check = require("runtime.arguments").check
local metatables = require("engine.metatables")
local native = require("runtime.native")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector

---@class (partial) CMoveData
local CMoveData = {}

---@class MovementFacts: CommandFacts
---@field origin Vector
---@field velocity Vector
---@field moveAngles Angle
---@field oldAngles Angle
---@field oldButtons integer
---@field maxSpeed number
---@field maxClientSpeed number

---@type table<CMoveData, MovementFacts?>
local facts = tables.weak()

---@param movement CMoveData
---@return MovementFacts
local function factsOf(movement) return facts[movement] or error("Tried to use a NULL CMoveData!", 3) end

---@param player PlayerState
---@param command CommandFacts
---@return CMoveData
function CMoveData.of(player, command)
	local movement = metatables.newObject("CMoveData")
	facts[movement] = tables.merge({
		origin = world.placeOf(player),
		velocity = player.velocity,
		moveAngles = command.viewAngles,
		oldAngles = command.viewAngles,
		oldButtons = player.heldButtons,
		maxSpeed = player.maxSpeed,
		maxClientSpeed = player.maxSpeed,
	}, command) --[[@as MovementFacts]]
	return movement
end

---@api shared unverified
---@return Vector
function CMoveData:GetOrigin() return Vector(factsOf(self).origin) end

---@api shared approximate Stored; nobody moves.
---@param origin Vector
function CMoveData:SetOrigin(origin) factsOf(self).origin = Vector(check(origin, "Vector", 1, "SetOrigin")) end

---@api shared unverified
---@return Vector
function CMoveData:GetVelocity() return Vector(factsOf(self).velocity) end

---@api shared approximate Stored; nobody moves.
---@param velocity Vector
function CMoveData:SetVelocity(velocity)
	factsOf(self).velocity = Vector(check(velocity, "Vector", 1, "SetVelocity"))
end

---@api shared unverified
---@return Angle
function CMoveData:GetAngles() return Angle(factsOf(self).viewAngles) end

---@api shared approximate Stored; nobody moves.
---@param viewAngles Angle
function CMoveData:SetAngles(viewAngles)
	factsOf(self).viewAngles = Angle(check(viewAngles, "Angle", 1, "SetAngles"))
end

---@api shared unverified
---@return Angle
function CMoveData:GetMoveAngles() return Angle(factsOf(self).moveAngles) end

---@api shared approximate Stored; nobody moves.
---@param moveAngles Angle
function CMoveData:SetMoveAngles(moveAngles)
	factsOf(self).moveAngles = Angle(check(moveAngles, "Angle", 1, "SetMoveAngles"))
end

---@api shared unverified
---@return Angle
function CMoveData:GetOldAngles() return Angle(factsOf(self).oldAngles) end

---@api shared approximate Stored; nobody moves.
---@param oldAngles Angle
function CMoveData:SetOldAngles(oldAngles)
	factsOf(self).oldAngles = Angle(check(oldAngles, "Angle", 1, "SetOldAngles"))
end

---@api shared unverified
---@return number
function CMoveData:GetForwardSpeed() return factsOf(self).forward end

---@api shared approximate Stored; nobody moves.
---@param forward number
function CMoveData:SetForwardSpeed(forward) factsOf(self).forward = check(forward, "number", 1, "SetForwardSpeed") end

---@api shared unverified
---@return number
function CMoveData:GetSideSpeed() return factsOf(self).side end

---@api shared approximate Stored; nobody moves.
---@param side number
function CMoveData:SetSideSpeed(side) factsOf(self).side = check(side, "number", 1, "SetSideSpeed") end

---@api shared unverified
---@return number
function CMoveData:GetUpSpeed() return factsOf(self).up end

---@api shared approximate Stored; nobody moves.
---@param up number
function CMoveData:SetUpSpeed(up) factsOf(self).up = check(up, "number", 1, "SetUpSpeed") end

---@api shared unverified
---@return number
function CMoveData:GetMaxSpeed() return factsOf(self).maxSpeed end

---@api shared approximate Stored; nobody moves.
---@param maxSpeed number
function CMoveData:SetMaxSpeed(maxSpeed) factsOf(self).maxSpeed = check(maxSpeed, "number", 1, "SetMaxSpeed") end

---@api shared unverified
---@return number
function CMoveData:GetMaxClientSpeed() return factsOf(self).maxClientSpeed end

---@api shared approximate Stored; nobody moves.
---@param maxClientSpeed number
function CMoveData:SetMaxClientSpeed(maxClientSpeed)
	factsOf(self).maxClientSpeed = check(maxClientSpeed, "number", 1, "SetMaxClientSpeed")
end

---@api shared unverified
---@return integer
function CMoveData:GetImpulseCommand() return factsOf(self).impulse end

---@api shared approximate Stored; nobody moves.
---@param impulse integer
function CMoveData:SetImpulseCommand(impulse)
	factsOf(self).impulse = check(impulse, "number", 1, "SetImpulseCommand")
end

---@api shared unverified
---@return integer
function CMoveData:GetButtons() return factsOf(self).buttons end

---@api shared approximate Stored; nobody moves.
---@param buttons integer
function CMoveData:SetButtons(buttons) factsOf(self).buttons = check(buttons, "number", 1, "SetButtons") end

---@api shared unverified
---@return integer
function CMoveData:GetOldButtons() return factsOf(self).oldButtons end

---@api shared approximate Stored; nobody moves.
---@param oldButtons integer
function CMoveData:SetOldButtons(oldButtons)
	factsOf(self).oldButtons = check(oldButtons, "number", 1, "SetOldButtons")
end

---@api shared unverified
---@param keys integer
function CMoveData:AddKey(keys) factsOf(self).buttons = bit.bor(factsOf(self).buttons, keys) end

---@api shared unverified
---@param keys integer
---@return boolean
function CMoveData:KeyDown(keys) return bit.band(factsOf(self).buttons, keys) ~= 0 end

---@api shared unverified
---@param keys integer
---@return boolean
function CMoveData:KeyWasDown(keys) return bit.band(factsOf(self).oldButtons, keys) ~= 0 end

---@api shared exact
---@param keys integer
---@return boolean
function CMoveData:KeyPressed(keys) return CMoveData.KeyDown(self, keys) and not CMoveData.KeyWasDown(self, keys) end

---@api shared unverified
---@param keys integer
---@return boolean
function CMoveData:KeyReleased(keys) return CMoveData.KeyWasDown(self, keys) and not CMoveData.KeyDown(self, keys) end

return CMoveData
