-- A player's plain properties. Everything that a HUD reads can be set, on the client too.

local check = require("runtime.arguments").check
local commands = require("engine.commands")
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local messages = require("engine.messages")
local native = require("runtime.native")
local realm = require("engine.realm")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector
local playerOf = handles.playerOf

---@class (partial) Player
local Player = {}

---@api shared exact
---@return string
function Player:Nick() return playerOf(self).name end

---@api shared approximate Frisket's own, to set what a HUD reads.
---@param name string
function Player:SetName(name) playerOf(self).name = check(name, "string", 1, "SetName") end

---@api shared approximate Frisket's own, to set what a HUD reads.
Player.SetNick = Player.SetName

---@api shared exact
---@return number
function Player:Armor() return playerOf(self).armor end

---@api server (client too) exact
---@param armor number
function Player:SetArmor(armor) playerOf(self).armor = check(armor, "number", 1, "SetArmor") end

---@api shared exact
---@return number
function Player:GetMaxArmor() return playerOf(self).maxArmor end

---@api server (client too) unverified
---@param maxArmor number
function Player:SetMaxArmor(maxArmor) playerOf(self).maxArmor = check(maxArmor, "number", 1, "SetMaxArmor") end

---@api shared exact
---@return integer
function Player:Team() return playerOf(self).team end

---@api shared exact
---@return integer
function Player:Frags() return playerOf(self).frags end

---@api server (client too) exact
---@param frags integer
function Player:SetFrags(frags) playerOf(self).frags = check(frags, "number", 1, "SetFrags") end

---@api shared exact
---@return integer
function Player:Deaths() return playerOf(self).deaths end

---@api server (client too) exact
---@param deaths integer
function Player:SetDeaths(deaths) playerOf(self).deaths = check(deaths, "number", 1, "SetDeaths") end

---@api shared exact
---@return integer
function Player:Ping() return playerOf(self).ping end

---@api shared approximate Frisket's own, to set what a HUD reads.
---@param ping integer
function Player:SetPing(ping) playerOf(self).ping = check(ping, "number", 1, "SetPing") end

---@api shared exact
---@return number
function Player:GetSuitPower() return playerOf(self).suitPower end

---@api shared exact
---@param suitPower number
function Player:SetSuitPower(suitPower) playerOf(self).suitPower = check(suitPower, "number", 1, "SetSuitPower") end

---@api shared exact
---@return number
function Player:GetWalkSpeed() return playerOf(self).walkSpeed end

---@api shared approximate Stored; the player does not move.
---@param walkSpeed number
function Player:SetWalkSpeed(walkSpeed) playerOf(self).walkSpeed = check(walkSpeed, "number", 1, "SetWalkSpeed") end

---@api shared exact
---@return number
function Player:GetRunSpeed() return playerOf(self).runSpeed end

---@api shared approximate Stored; the player does not move.
---@param runSpeed number
function Player:SetRunSpeed(runSpeed) playerOf(self).runSpeed = check(runSpeed, "number", 1, "SetRunSpeed") end

---@api shared exact
---@return number
function Player:GetSlowWalkSpeed() return playerOf(self).slowWalkSpeed end

---@api shared approximate Stored; the player does not move.
---@param slowWalkSpeed number
function Player:SetSlowWalkSpeed(slowWalkSpeed)
	playerOf(self).slowWalkSpeed = check(slowWalkSpeed, "number", 1, "SetSlowWalkSpeed")
end

---@api shared unverified
---@return number
function Player:GetCrouchedWalkSpeed() return playerOf(self).crouchedSpeed end

---@api shared approximate Stored; the player does not move.
---@param crouchedSpeed number
function Player:SetCrouchedWalkSpeed(crouchedSpeed)
	playerOf(self).crouchedSpeed = check(crouchedSpeed, "number", 1, "SetCrouchedWalkSpeed")
end

---@api shared unverified
---@return number
function Player:GetLadderClimbSpeed() return playerOf(self).climbSpeed end

---@api shared approximate Stored; the player does not move.
---@param climbSpeed number
function Player:SetLadderClimbSpeed(climbSpeed)
	playerOf(self).climbSpeed = check(climbSpeed, "number", 1, "SetLadderClimbSpeed")
end

---@api shared unverified
---@return number
function Player:GetDuckSpeed() return playerOf(self).duckSpeed end

---@api shared approximate Stored; the player does not move.
---@param duckSpeed number
function Player:SetDuckSpeed(duckSpeed) playerOf(self).duckSpeed = check(duckSpeed, "number", 1, "SetDuckSpeed") end

---@api shared unverified
---@return number
function Player:GetUnDuckSpeed() return playerOf(self).unDuckSpeed end

---@api shared approximate Stored; the player does not move.
---@param unDuckSpeed number
function Player:SetUnDuckSpeed(unDuckSpeed)
	playerOf(self).unDuckSpeed = check(unDuckSpeed, "number", 1, "SetUnDuckSpeed")
end

---@api shared unverified
---@return number
function Player:GetMaxSpeed() return playerOf(self).maxSpeed end

---@api shared approximate Stored; the player does not move.
---@param maxSpeed number
function Player:SetMaxSpeed(maxSpeed) playerOf(self).maxSpeed = check(maxSpeed, "number", 1, "SetMaxSpeed") end

---@api shared exact
---@return number
function Player:GetJumpPower() return playerOf(self).jumpPower end

---@api shared approximate Stored; the player does not move.
---@param jumpPower number
function Player:SetJumpPower(jumpPower) playerOf(self).jumpPower = check(jumpPower, "number", 1, "SetJumpPower") end

---@api shared unverified
---@return number
function Player:GetStepSize() return playerOf(self).stepSize end

---@api shared approximate Stored; the player does not move.
---@param stepSize number
function Player:SetStepSize(stepSize) playerOf(self).stepSize = check(stepSize, "number", 1, "SetStepSize") end

---@api client unverified
---@return number
function Player:GetVoiceVolumeScale() return playerOf(self).voiceVolume end

---@api client unverified
---@param voiceVolume number
function Player:SetVoiceVolumeScale(voiceVolume)
	playerOf(self).voiceVolume = check(voiceVolume, "number", 1, "SetVoiceVolumeScale")
end

---@api shared unverified
---@return integer
function Player:GetClassID() return playerOf(self).classId end

---@api shared unverified
---@param classId integer
function Player:SetClassID(classId) playerOf(self).classId = check(classId, "number", 1, "SetClassID") end

---@api shared unverified
---@return boolean
function Player:GetCanZoom() return playerOf(self).canZoom end

---@api shared unverified
---@param canZoom boolean
function Player:SetCanZoom(canZoom) playerOf(self).canZoom = canZoom and true or false end

---@api shared unverified
---@return boolean
function Player:GetCanWalk() return playerOf(self).canWalk end

---@api shared unverified
---@param canWalk boolean
function Player:SetCanWalk(canWalk) playerOf(self).canWalk = canWalk and true or false end

---@api shared exact
---@return Vector
function Player:GetPlayerColor() return Vector(playerOf(self).playerColor) end

---@api shared exact
---@param playerColor Vector
function Player:SetPlayerColor(playerColor)
	playerOf(self).playerColor = Vector(check(playerColor, "Vector", 1, "SetPlayerColor"))
end

---@api shared exact
---@return Vector
function Player:GetWeaponColor() return Vector(playerOf(self).weaponColor) end

---@api shared exact
---@param weaponColor Vector
function Player:SetWeaponColor(weaponColor)
	playerOf(self).weaponColor = Vector(check(weaponColor, "Vector", 1, "SetWeaponColor"))
end

---@api shared unverified
---@return integer
function Player:GetObserverMode() return playerOf(self).observerMode end

---@api shared unverified
---@param observerMode integer
function Player:SetObserverMode(observerMode)
	playerOf(self).observerMode = check(observerMode, "number", 1, "SetObserverMode")
end

---@api shared exact
---@return boolean
function Player:FlashlightIsOn() return playerOf(self).isFlashlightOn end

---@api server (client too) approximate Sets what `FlashlightIsOn` returns; nothing is lit.
---@param isFlashlightOn boolean
function Player:Flashlight(isFlashlightOn) playerOf(self).isFlashlightOn = isFlashlightOn and true or false end

---@api client exact
---@return boolean
function Player:IsMuted() return playerOf(self).isMuted end

---@api client exact
---@param isMuted boolean
function Player:SetMuted(isMuted) playerOf(self).isMuted = isMuted and true or false end

---@api shared unverified
---@return Angle
function Player:GetViewPunchAngles() return Angle(playerOf(self).viewPunch) end

---@api shared unverified
---@param viewPunch Angle
function Player:SetViewPunchAngles(viewPunch)
	playerOf(self).viewPunch = Angle(check(viewPunch, "Angle", 1, "SetViewPunchAngles"))
end

---@api shared unverified
---@return Angle
function Player:GetViewPunchVelocity() return Angle(playerOf(self).viewPunchVelocity) end

---@api shared unverified
---@param viewPunchVelocity Angle
function Player:SetViewPunchVelocity(viewPunchVelocity)
	playerOf(self).viewPunchVelocity = Angle(check(viewPunchVelocity, "Angle", 1, "SetViewPunchVelocity"))
end

---@api shared unverified
---@return Vector
function Player:GetViewOffsetDucked() return Vector(playerOf(self).duckedViewOffset) end

---@api shared unverified
---@param duckedViewOffset Vector
function Player:SetViewOffsetDucked(duckedViewOffset)
	playerOf(self).duckedViewOffset = Vector(check(duckedViewOffset, "Vector", 1, "SetViewOffsetDucked"))
end

---@api shared unverified
---@return Vector
function Player:GetViewOffset() return Vector(playerOf(self).viewOffset) end

---@api shared unverified
---@param viewOffset Vector
function Player:SetViewOffset(viewOffset)
	playerOf(self).viewOffset = Vector(check(viewOffset, "Vector", 1, "SetViewOffset"))
end

---@api shared exact
---@return Angle
function Player:EyeAngles() return Angle(playerOf(self).eyeAngles) end

---@api shared exact
---@param eyeAngles Angle
function Player:SetEyeAngles(eyeAngles)
	playerOf(self).eyeAngles = Angle(check(eyeAngles, "Angle", 1, "SetEyeAngles"))
end

---@api shared unverified
Player.GetCurrentViewOffset = Player.GetViewOffset
---@api shared unverified
Player.LocalEyeAngles = Player.EyeAngles

---@api shared exact
---@return Vector
function Player:EyePos() return self:GetPos() + playerOf(self).viewOffset end
---@api shared exact
Player.GetShootPos = Player.EyePos

---@api shared exact
---@return Vector
function Player:GetAimVector() return playerOf(self).eyeAngles:Forward() end

---@api shared unverified
---@return Vector
---@return Vector
function Player:GetHull() return self:GetCollisionBounds() end

---@api shared unverified
---@return Vector
---@return Vector
function Player:GetHullDuck() return self:OBBMins(), self:OBBMaxs() * Vector(1, 1, 0.5) end

---@api shared exact
---@param keys integer
---@return boolean
function Player:KeyDown(keys) return bit.band(playerOf(self).keysDown, keys) ~= 0 end

---@api shared unverified
---@param keys integer
---@return boolean
function Player:KeyDownLast(keys) return bit.band(playerOf(self).keysDownLast, keys) ~= 0 end

---@api shared unverified
---@param keys integer
---@return boolean
function Player:KeyPressed(keys) return bit.band(playerOf(self).keysPressed, keys) ~= 0 end

---@api shared unverified
---@param keys integer
---@return boolean
function Player:KeyReleased(keys) return bit.band(playerOf(self).keysReleased, keys) ~= 0 end

---@api shared approximate Whether the key is held; the player does not move.
---@return boolean
function Player:Crouching() return Player.KeyDown(self, enums.IN_DUCK) end

---@api shared approximate Whether the key is held; the player does not move.
---@return boolean
function Player:IsSprinting() return Player.KeyDown(self, enums.IN_SPEED) end

---@api shared approximate Whether the key is held; the player does not move.
---@return boolean
function Player:IsWalking() return Player.KeyDown(self, enums.IN_WALK) end

---@api shared approximate One fade at a time, and MODULATE is ignored.
---@param flags integer
---@param color RGBA
---@param duration number
---@param hold number
function Player:ScreenFade(flags, color, duration, hold)
	local r, g, b, a = color.r, color.g, color.b, color.a or 255
	playerOf(self).fade =
		{ flags = flags, r = r, g = g, b = b, a = a, start = native.CurTime(), duration = duration, hold = hold }
end

---@api shared approximate On the client it takes effect at once, not at the next tick. A bot runs nothing.
---@param line string
function Player:ConCommand(line)
	line = check(line, "string", 1, "ConCommand")
	if playerOf(self) ~= world.player then return end
	if realm.isServer then return messages.to("client", commands).runLine(line) end
	commands.runLine(line)
end

---A bot has the defaults, and a model of its own.
---@param player PlayerState
---@param name string
---@return string?
local function settingOf(player, name)
	local variable = commands.findVariable(name)
	if not (variable and player.isBot) then return variable and variable.text end
	return variable.name == "cl_playermodel" and player.botModel or variable.default
end

---@api shared approximate Reads any console variable, not only those marked as user info.
---@param name string
---@return string
function Player:GetInfo(name) return settingOf(playerOf(self), (check(name, "string", 1, "GetInfo"))) or "" end

---@api shared approximate Reads any console variable, not only those marked as user info.
---@param name string
---@param default number
---@return number
function Player:GetInfoNum(name, default)
	local text = settingOf(playerOf(self), (check(name, "string", 1, "GetInfoNum")))
	return text and (tonumber(text) or 0) or default
end

---@api shared unverified
Player.GetPunchAngle = Player.GetViewPunchAngles

---@api shared unverified
---@return Angle
function Player:GetRenderAngles() return Angle(playerOf(self).angles) end

---The next frame's animation turns the body back to the eyes.
---@api shared unverified
---@param angles Angle
function Player:SetRenderAngles(angles) playerOf(self).angles = Angle(check(angles, "Angle", 1, "SetRenderAngles")) end

return Player
