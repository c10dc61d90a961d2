-- The few of the game's own phrases that HUDs show.

local ammo = require("engine.ammo")
local armory = require("engine.entities.armory")
local native = require("runtime.native")

local phrases = {}

local HUD_LABELS = { HEALTH = "HEALTH", SUIT = "SUIT", AMMO = "AMMO", AMMO_ALT = "ALT", AUX_POWER = "AUX POWER" }

---A mounted copy of the game may have the real phrase.
---@param key string
---@param text string
local function add(key, text)
	if native.language.GetPhrase(key) == key then native.language.Add(key, text) end
end

function phrases.addStock()
	for key, text in next, HUD_LABELS do
		add("Valve_Hud_" .. key, text)
	end
	for _, name in ipairs(ammo.STOCK) do
		add(name .. "_ammo", string.gsub(name, "_", " ") .. " Ammo")
	end
	for class, weapon in next, armory.STOCK do
		add(class, weapon.name)
	end
end

return phrases
