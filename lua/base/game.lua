-- What scripts ask about the game they are in: a single-player sandbox on Windows.
local lib, client = ...

VERSION, VERSIONSTR, BRANCH, NETVERSIONSTR = 250101, "2025.01.01", "x86-64", "2025.01.01"

local function fixed(prefix, answers)
	for names, result in pairs(answers) do
		lib.fixed(client, prefix, names, result)
	end
end
local function newTable() return {} end

fixed("game.", {
	SinglePlayer = true,
	IsDedicated = false,
	MaxPlayers = 1,
	GetMap = "frisket_stage",
	GetTimeScale = 1,
	GetSkillLevel = 1,
	GetIPAddress = "loopback",
	GetMapVersion = 1,
})
fixed("engine.", { ActiveGamemode = "sandbox", ["IsPlayingDemo IsRecordingDemo"] = false })
fixed(
	"system.",
	{ ["IsWindows HasFocus IsWindowed"] = true, ["IsLinux IsOSX"] = false, GetCountry = "US", BatteryPower = 255 }
)
fixed("", { GetHostName = "Frisket", IsFirstTimePredicted = true, IsMounted = false })
lib.fixed(client, "game.", "Get3DSkyboxInfo", nil, "The stage has no 3D skybox.")
lib.fixed(client, "engine.", "GetAddons GetGames GetGamemodes", newTable, "Always empty.")
lib.fixed(client, "engine.", "TickInterval ServerFrameTime", 1 / 60, "There is one tick in each frame.")
lib.fixed(client, "engine.", "TickCount", FrameNumber, "There is one tick in each frame.")
engine.AbsoluteFrameTime, system.AppTime, system.UpTime, system.SteamTime = FrameTime, CurTime, CurTime, os.time

local LABELS = { HEALTH = "HEALTH", SUIT = "SUIT", AMMO = "AMMO", AMMO_ALT = "ALT", AUX_POWER = "AUX POWER" }
for key, text in pairs(LABELS) do
	language.Add("Valve_Hud_" .. key, text)
end

-- Half-Life 2's ammunition, in the order of its ids.
local ammo = lib.remember({}, 1)

---@param kind table
function game.AddAmmoType(kind) ammo[#ammo + 1] = kind.name end
for name in ("AR2 AR2AltFire Pistol SMG1 357 XBowBolt Buckshot RPG_Round SMG1_Grenade Grenade slam"):gmatch("%S+") do
	game.AddAmmoType({ name = name })
	language.Add(name .. "_ammo", name:gsub("_", " ") .. " Ammo")
end

---@return string[]
function game.GetAmmoTypes() return table.Copy(ammo) end

---@param id integer
---@return string?
function game.GetAmmoName(id) return ammo[id] end

---@param name string
---@return integer
function game.GetAmmoID(name)
	for id, known in ipairs(ammo) do
		if known:lower() == name:lower() then return id end
	end
	return -1
end
lib.fixed(client, "game.", "GetAmmoMax", 9999)
lib.fixed(client, "game.", "GetAmmoPlayerDamage GetAmmoNPCDamage GetAmmoForce GetAmmoDamageType", 0)

---@param id integer
---@return table?
function game.GetAmmoData(id)
	return ammo[id]
		and { name = ammo[id], maxcarry = game.GetAmmoMax(id), plydmg = 0, npcdmg = 0, force = 0, dmgtype = 0, flags = 0 }
end
lib.approximate("game.", "GetAmmoData", "Only the name is real.")

local function npcTest(names)
	local classes = {}
	for name in names:gmatch("%S+") do
		classes["npc_" .. name] = true
	end
	return function(class) return classes[class] or false end
end
IsFriendEntityName =
	npcTest("alyx barney breen citizen dog eli fisherman gman kleiner magnusson monk mossman vortigaunt")
IsEnemyEntityName = npcTest([[antlion antlionguard antlion_worker barnacle combine_s combinedropship combinegunship
	cscanner fastzombie fastzombie_torso headcrab headcrab_black headcrab_fast helicopter hunter manhack metropolice
	poisonzombie rollermine stalker strider turret_floor zombie zombie_torso zombine]])
lib.approximate("", "IsFriendEntityName IsEnemyEntityName", "Knows the main characters of Half-Life 2.")
