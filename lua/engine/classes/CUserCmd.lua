-- What a player asks for in one tick.

local check = require("runtime.arguments").check
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local tables = require("runtime.tables")

local Angle = native.Angle

---@class (partial) CUserCmd
local CUserCmd = {}

---@class CommandFacts
---@field buttons integer
---@field viewAngles Angle
---@field forward number
---@field side number
---@field up number
---@field impulse integer
---@field mouseX integer
---@field mouseY integer
---@field wheel integer
---@field weapon? WeaponState

-- What the game's movement keys ask for, before the player's top speed cuts it down.
local FULL_SPEED = 10000

---@type table<CUserCmd, CommandFacts?>
local facts = tables.weak()

---@param command CUserCmd
---@return CommandFacts
local function factsOf(command) return facts[command] or error("Tried to use a NULL CUserCmd!", 3) end
CUserCmd.factsOf = factsOf

---What a player's keys ask for. A bot has none.
---@param player PlayerState
---@return CommandFacts
function CUserCmd.factsFor(player)
	-- A key that went down and up between two ticks still counts in one.
	local buttons = player.isBot and 0 or bit.bor(player.keysDown, player.keysPressed)
	---@param flag integer
	---@return number
	local function speed(flag) return bit.band(buttons, flag) ~= 0 and FULL_SPEED or 0 end
	return {
		buttons = buttons,
		viewAngles = player.eyeAngles,
		weapon = player.wantedWeapon,
		forward = speed(enums.IN_FORWARD) - speed(enums.IN_BACK),
		side = speed(enums.IN_MOVERIGHT) - speed(enums.IN_MOVELEFT),
		up = 0,
		impulse = 0,
		mouseX = 0,
		mouseY = 0,
		wheel = 0,
	}
end

---@param given CommandFacts
---@return CUserCmd
function CUserCmd.from(given)
	local command = metatables.newObject("CUserCmd")
	facts[command] = tables.copy(given)
	return command
end

---@api shared exact
---@return integer
function CUserCmd:GetButtons() return factsOf(self).buttons end

---@api shared unverified
---@param buttons integer
function CUserCmd:SetButtons(buttons) factsOf(self).buttons = check(buttons, "number", 1, "SetButtons") end

---@api shared exact
---@param keys integer
---@return boolean
function CUserCmd:KeyDown(keys) return bit.band(factsOf(self).buttons, keys) ~= 0 end

---@api shared exact
---@param keys integer
function CUserCmd:AddKey(keys) factsOf(self).buttons = bit.bor(factsOf(self).buttons, keys) end

---@api shared exact
---@param keys integer
function CUserCmd:RemoveKey(keys) factsOf(self).buttons = bit.band(factsOf(self).buttons, bit.bnot(keys)) end

---@api shared unverified
function CUserCmd:ClearButtons() factsOf(self).buttons = 0 end

---@api shared unverified
---@return Angle
function CUserCmd:GetViewAngles() return Angle(factsOf(self).viewAngles) end

---@api shared exact
---@param viewAngles Angle
function CUserCmd:SetViewAngles(viewAngles)
	factsOf(self).viewAngles = Angle(check(viewAngles, "Angle", 1, "SetViewAngles"))
end

---@api shared exact
---@return number
function CUserCmd:GetForwardMove() return factsOf(self).forward end

---@api shared unverified
---@param forward number
function CUserCmd:SetForwardMove(forward) factsOf(self).forward = check(forward, "number", 1, "SetForwardMove") end

---@api shared unverified
---@return number
function CUserCmd:GetSideMove() return factsOf(self).side end

---@api shared unverified
---@param side number
function CUserCmd:SetSideMove(side) factsOf(self).side = check(side, "number", 1, "SetSideMove") end

---@api shared unverified
---@return number
function CUserCmd:GetUpMove() return factsOf(self).up end

---@api shared unverified
---@param up number
function CUserCmd:SetUpMove(up) factsOf(self).up = check(up, "number", 1, "SetUpMove") end

---@api shared unverified
function CUserCmd:ClearMovement() tables.merge(factsOf(self), { forward = 0, side = 0, up = 0 }) end

---@api shared unverified
---@return integer
function CUserCmd:GetImpulse() return factsOf(self).impulse end

---@api shared unverified
---@param impulse integer
function CUserCmd:SetImpulse(impulse) factsOf(self).impulse = check(impulse, "number", 1, "SetImpulse") end

---@api shared approximate It starts at 0, whatever the mouse does.
---@return integer
function CUserCmd:GetMouseX() return factsOf(self).mouseX end

---@api shared unverified
---@param mouseX integer
function CUserCmd:SetMouseX(mouseX) factsOf(self).mouseX = check(mouseX, "number", 1, "SetMouseX") end

---@api shared approximate It starts at 0, whatever the mouse does.
---@return integer
function CUserCmd:GetMouseY() return factsOf(self).mouseY end

---@api shared unverified
---@param mouseY integer
function CUserCmd:SetMouseY(mouseY) factsOf(self).mouseY = check(mouseY, "number", 1, "SetMouseY") end

---@api shared approximate It starts at 0, whatever the mouse does.
---@return integer
function CUserCmd:GetMouseWheel() return factsOf(self).wheel end

---@api shared unverified
---@param wheel integer
function CUserCmd:SetMouseWheel(wheel) factsOf(self).wheel = check(wheel, "number", 1, "SetMouseWheel") end

---@api shared unverified
---@param weapon Weapon
function CUserCmd:SelectWeapon(weapon) factsOf(self).weapon = handles.weaponOf(weapon) end

---@api shared approximate The frame's number.
---@return integer
function CUserCmd:CommandNumber() return native.FrameNumber() end

---@api shared approximate The frame's number.
---@return integer
function CUserCmd:TickCount() return native.FrameNumber() end

---@api shared approximate Always false.
---@return boolean
function CUserCmd:IsForced() return false end

return CUserCmd
