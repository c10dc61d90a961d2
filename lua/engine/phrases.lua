-- The few of the game's own phrases that HUDs show.

local ammo = require("engine.ammo")
local armory = require("engine.entities.armory")
local native = require("runtime.native")

local phrases = {}

local HUD_LABELS = { HEALTH = "HEALTH", SUIT = "SUIT", AMMO = "AMMO", AMMO_ALT = "ALT", AUX_POWER = "AUX POWER" }

function phrases.addStock()
	for key, text in next, HUD_LABELS do
		native.language.Add("Valve_Hud_" .. key, text)
	end
	for _, name in ipairs(ammo.STOCK) do
		native.language.Add(name .. "_ammo", string.gsub(name, "_", " ") .. " Ammo")
	end
	for class, weapon in next, armory.STOCK do
		native.language.Add(class, weapon.name)
	end
end

return phrases
