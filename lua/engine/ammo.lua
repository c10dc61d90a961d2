-- The types of ammunition: those of the Half-Life games, and then those that the realm's scripts have added.

local events = require("engine.events")
local tables = require("runtime.tables")

local ammo = {}

---In the order of their ids.
ammo.STOCK = {
	"AR2",
	"AR2AltFire",
	"Pistol",
	"SMG1",
	"357",
	"XBowBolt",
	"Buckshot",
	"RPG_Round",
	"SMG1_Grenade",
	"Grenade",
	"slam",
	"AlyxGun",
	"SniperRound",
	"SniperPenetratedRound",
	"Thumper",
	"Gravity",
	"Battery",
	"GaussEnergy",
	"CombineCannon",
	"AirboatGun",
	"StriderMinigun",
	"HelicopterGun",
	"9mmRound",
	"357Round",
	"BuckshotHL1",
	"XBowBoltHL1",
	"MP5_Grenade",
	"RPG_Rocket",
	"Uranium",
	"GrenadeHL1",
	"Hornet",
	"Snark",
	"TripMine",
	"Satchel",
	"12mmRound",
	"StriderMinigunDirect",
	"CombineHeavyCannon",
}

---@return string[]
function ammo.names()
	local names, build = tables.copy(ammo.STOCK), events.libraryFunction("game", "BuildAmmoTypes")
	for _, added in ipairs(build and build() or {}) do
		names[#names + 1] = added.name
	end
	return names
end

---A name's id, or -1. An id stays as it is.
---@param kind string|integer
---@return integer
function ammo.idOf(kind)
	if type(kind) ~= "string" then return kind end
	for id, name in ipairs(ammo.names()) do
		if string.lower(name) == string.lower(kind) then return id end
	end
	return -1
end

return ammo
