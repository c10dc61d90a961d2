-- The player classes of the base gamemode and of sandbox.

local player_manager = require("standard.libraries.player_manager")

---@class PlayerClass
---@field Player Player
---@field [string] any
local default = {
	DisplayName = "Default Class",
	SlowWalkSpeed = 200,
	WalkSpeed = 400,
	RunSpeed = 600,
	CrouchedWalkSpeed = 0.3,
	DuckSpeed = 0.3,
	UnDuckSpeed = 0.3,
	JumpPower = 200,
	CanUseFlashlight = true,
	MaxHealth = 100,
	MaxArmor = 100,
	StartHealth = 100,
	StartArmor = 0,
	DropWeaponOnDie = false,
	TeammateNoCollide = true,
	AvoidPlayers = true,
	UseVMHands = true,
}

-- A class calls these through `BaseClass`.
local function nothing() end
for name in
	string.gmatch(
		"SetupDataTables Init Spawn Death CalcView CreateMove ShouldDrawLocal StartMove Move FinishMove",
		"%S+"
	)
do
	default[name] = nothing
end
default.ViewModelChanged, default.PreDrawViewModel, default.PostDrawViewModel = nothing, nothing, nothing

function default:Loadout()
	self.Player:Give("weapon_pistol")
	self.Player:GiveAmmo(255, "Pistol", true)
end

function default:SetModel()
	self.Player:SetModel(player_manager.TranslatePlayerModel(self.Player:GetInfo("cl_playermodel")))
end

---@return HandsLook
function default:GetHandsModel()
	return player_manager.TranslatePlayerHands(
		player_manager.TranslateToPlayerModelName(self.Player:GetModel() or "")
	)
end

---Player classes keep one, and pass their camera's hooks to it.
---@api shared approximate Nobody taunts, so it never takes the view.
---@return table<string, function>
function TauntCamera() return { CalcView = nothing, CreateMove = nothing, ShouldDrawLocalPlayer = nothing } end

---@class SandboxPlayerClass: PlayerClass
local sandbox = { SlowWalkSpeed = 100, WalkSpeed = 200, RunSpeed = 400, DuckSpeed = 0.1, UnDuckSpeed = 0.1 }

---The game's gives every weapon. One is enough for a HUD to read, and the local player starts with it.
function sandbox:Loadout()
	local ply = self.Player
	local isFirstSpawn = not self.hasSpawned
	self.hasSpawned = true
	if isFirstSpawn and ply:IsListenServerHost() and engine.ActiveGamemode() == "sandbox" then return end
	ply:Give("weapon_smg1")
	ply:SetAmmo(135, "SMG1")
	ply:SetAmmo(2, "SMG1_Grenade")
end

player_manager.RegisterClass("player_default", default)
player_manager.RegisterClass("player_sandbox", sandbox, "player_default")

return {}
