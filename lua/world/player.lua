-- The one player, whose eyes are the camera. Everything that a HUD reads can be set, on the client too.
local lib, realm = ...

local world, recordOf = lib.world, realm.recordOf
local PLAYER = realm.metatables.Player

realm.defineProperties(PLAYER, {
	{ "Nick", "SetName", "name", "Player" },
	{ "Armor", "SetArmor", "armor", 0 },
	{ "GetMaxArmor", "SetMaxArmor", "maxArmor", 100 },
	{ "Team", "SetTeam", "team", TEAM_UNASSIGNED },
	{ "Frags", "SetFrags", "frags", 0 },
	{ "Deaths", "SetDeaths", "deaths", 0 },
	{ "Ping", "SetPing", "ping", 5 },
	{ "GetUserGroup", "SetUserGroup", "userGroup", "superadmin" },
	{ "GetFOV", "SetFOV", "fov", 75 },
	{ "GetSuitPower", "SetSuitPower", "suitPower", 100 },
	{ "GetWalkSpeed", "SetWalkSpeed", "walkSpeed", 200 },
	{ "GetRunSpeed", "SetRunSpeed", "runSpeed", 400 },
	{ "GetSlowWalkSpeed", "SetSlowWalkSpeed", "slowWalkSpeed", 100 },
	{ "GetCrouchedWalkSpeed", "SetCrouchedWalkSpeed", "crouchedSpeed", 0.3 },
	{ "GetLadderClimbSpeed", "SetLadderClimbSpeed", "climbSpeed", 200 },
	{ "GetDuckSpeed", "SetDuckSpeed", "duckSpeed", 0.1 },
	{ "GetUnDuckSpeed", "SetUnDuckSpeed", "unDuckSpeed", 0.1 },
	{ "GetStepSize", "SetStepSize", "stepSize", 18 },
	{ "GetViewOffsetDucked", "SetViewOffsetDucked", "duckedViewOffset", Vector(0, 0, 28) },
	{ "GetViewPunchVelocity", "SetViewPunchVelocity", "viewPunchVelocity", Angle() },
	{ "GetVoiceVolumeScale", "SetVoiceVolumeScale", "voiceVolume", 1 },
	{ "GetClassID", "SetClassID", "classId", 0 },
	{ "GetCanZoom", "SetCanZoom", "canZoom", true },
	{ "GetCanWalk", "SetCanWalk", "canWalk", true },
	{ "CanUseFlashlight", "AllowFlashlight", "hasFlashlight", true },
	{ "GetMaxSpeed", "SetMaxSpeed", "maxSpeed", 200 },
	{ "GetJumpPower", "SetJumpPower", "jumpPower", 200 },
	{ "GetPlayerColor", "SetPlayerColor", "playerColor", Vector(0.24, 0.34, 0.41) },
	{ "GetWeaponColor", "SetWeaponColor", "weaponColor", Vector(0.3, 1.8, 2.1) },
	{ "EyeAngles", "SetEyeAngles", "eyeAngles", Angle() },
	{ "GetViewOffset", "SetViewOffset", "viewOffset", Vector(0, 0, 64) },
	{ "GetViewPunchAngles", "SetViewPunchAngles", "viewPunch", Angle() },
	{ "GetObserverMode", "SetObserverMode", "observerMode", OBS_MODE_NONE },
	{ "FlashlightIsOn", "Flashlight", "flashlight", false },
	{ "IsMuted", "SetMuted", "isMuted", false },
	{ "IsFrozen", "Freeze", "isFrozen", false },
})
PLAYER.Name, PLAYER.GetName, PLAYER.SetNick = PLAYER.Nick, PLAYER.Nick, PLAYER.SetName
PLAYER.GetCurrentViewOffset, PLAYER.LocalEyeAngles = PLAYER.GetViewOffset, PLAYER.EyeAngles
lib.approximate("Player:", "SetName SetNick SetPing", "Frisket's own, to set what a HUD reads.")
lib.approximate("Player:", "Flashlight", "Sets what `FlashlightIsOn` returns; nothing is lit.")

realm.localPlayer = realm.entityOf(world.player)
local localPlayer = realm.localPlayer

---@return Vector
function PLAYER:EyePos() return self:GetPos() + self:GetViewOffset() end
PLAYER.GetShootPos = PLAYER.EyePos

---@return Vector
function PLAYER:GetAimVector() return self:EyeAngles():Forward() end

---@return table
function PLAYER:GetEyeTrace() return util.TraceLine(util.GetPlayerTrace(self)) end
PLAYER.GetEyeTraceNoCursor = PLAYER.GetEyeTrace

---@return Vector
---@return Vector
function PLAYER:GetHull() return self:GetCollisionBounds() end

---@return Entity
function PLAYER:GetViewEntity() return self end

---@param name string
---@return boolean
function PLAYER:IsUserGroup(name) return self:GetUserGroup() == name end

---@return boolean
function PLAYER:IsSuperAdmin() return self:IsUserGroup("superadmin") end

---@return boolean
function PLAYER:IsAdmin() return self:IsSuperAdmin() or self:IsUserGroup("admin") end

function PLAYER:Kill()
	self:SetHealth(0)
	self:SetDeaths(self:Deaths() + 1)
end

for method, field in pairs({
	KeyDown = "keysDown",
	KeyDownLast = "keysDownLast",
	KeyPressed = "keysPressed",
	KeyReleased = "keysReleased",
}) do
	PLAYER[method] = function(self, keys) return bit.band(recordOf(self)[field] or 0, keys) ~= 0 end
end

---@return boolean
function PLAYER:Crouching() return self:KeyDown(IN_DUCK) end

---@return boolean
function PLAYER:IsSprinting() return self:KeyDown(IN_SPEED) end

---@return boolean
function PLAYER:IsWalking() return self:KeyDown(IN_WALK) end

---@return Vector
---@return Vector
function PLAYER:GetHullDuck() return self:OBBMins(), self:OBBMaxs() * Vector(1, 1, 0.5) end

---@param flags integer
---@param color Color
---@param duration number
---@param hold number
function PLAYER:ScreenFade(flags, color, duration, hold)
	recordOf(self).fade =
		{ flags = flags, color = ColorAlpha(color, color.a), start = CurTime(), duration = duration, hold = hold }
end
lib.approximate("Player:", "ScreenFade", "One fade at a time, and MODULATE is ignored.")

PLAYER.GetInfo = function(_, name) return GetConVarString(name) end
PLAYER.GetInfoNum = function(_, name, default) return cvars.Number(name, default) end
PLAYER.ConCommand = function(_, line)
	for command in line:gmatch("[^;\n]+") do
		local words = {}
		for word in command:gsub('"(.-)"', function(text) return "\1" .. text:gsub(" ", "\2") end):gmatch("%S+") do
			words[#words + 1] = word:gsub("\1", ""):gsub("\2", " ")
		end
		if words[1] then RunConsoleCommand(unpack(words)) end
	end
end

lib.fixed(
	realm,
	"Player:",
	[[InVehicle IsBot IsSpeaking IsTyping IsTimingOut IsDrivingEntity IsPlayingTaunt IsWorldClicking
	HasGodMode IsVoiceAudible ShouldDrawLocalPlayer GetAllowWeaponsInVehicle]],
	false
)
lib.fixed(realm, "Player:", "IsSuitEquipped IsListenServerHost IsFullyAuthenticated IsConnected CheckLimit", true)
lib.fixed(
	realm,
	"Player:",
	"GetVehicle GetObserverTarget GetRagdollEntity GetViewModel GetHands GetDrivingEntity GetUseEntity GetEntityInUse",
	NULL
)
lib.fixed(realm, "Player:", "VoiceVolume PacketLoss GetCount", 0)
lib.fixed(realm, "Player:", "UserID", 2)
lib.fixed(realm, "Player:", "UniqueID AccountID GetLaggedMovementValue", 1)
lib.fixed(realm, "Player:", "SteamID", "STEAM_0:0:0")
lib.fixed(realm, "Player:", "SteamID64", "76561197960265728")
lib.fixed(realm, "Player:", "GetFriendStatus", "none")
lib.fixed(realm, "Player:", "GetTool", nil)
lib.fixed(realm, "Player:", "GetPData", function(_, _, default) return default end, "Always the default.")
lib.fixed(realm, "Player:", "ChatPrint", function(_, text) print(text) end, "Prints to the console.")
lib.fixed(realm, "Player:", "PrintMessage", function(_, _, text) print(text) end, "Prints to the console.")
lib.inert(
	realm,
	"Player:",
	"SendLua AddCleanup AddCount SetDSP ShowProfile SetPData RemovePData ViewPunch ViewPunchReset LagCompensation"
)
lib.fixed(
	realm,
	"Player:",
	"DrawViewModel DoAnimationEvent AnimRestartGesture",
	nil,
	"Neither the player nor a view model is drawn."
)

player = {}

---@return Player[]
function player.GetAll() return { localPlayer } end
player.GetHumans = player.GetAll

---@return function
---@return Player[]
---@return integer
function player.Iterator() return ipairs(player.GetAll()) end

---@param index integer
---@return Player
function player.GetByID(index) return index == 1 and localPlayer or NULL end

for _, key in ipairs({ "SteamID", "SteamID64", "UniqueID", "AccountID" }) do
	player["GetBy" .. key] = function(id)
		return tostring(localPlayer[key](localPlayer)) == tostring(id) and localPlayer
	end
end

---@param userId integer
---@return Player
function Player(userId) return userId == localPlayer:UserID() and localPlayer or NULL end

lib.fixed(realm, "player.", "GetCount", 1)
lib.fixed(realm, "player.", "GetBots", function() return {} end, "Always empty.")

if not realm.isServer then
	---@return Player
	function LocalPlayer() return localPlayer end
	GetViewEntity = LocalPlayer
	lib.approximate("", "LocalPlayer", "Valid from the start; in the game it is NULL until `InitPostEntity`.")
end
