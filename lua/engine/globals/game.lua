-- What scripts learn about the game they are in: a single-player sandbox on Windows.

local check = require("runtime.arguments").check
local checkpoint = require("runtime.checkpoint")
local metatables = require("engine.metatables")
local realm = require("engine.realm")

local globals = {}

---@api shared value
globals.CLIENT = not realm.isServer
---@api shared value
globals.SERVER = realm.isServer
---@api client value
globals.CLIENT_DLL = true
---@api server value
globals.GAME_DLL = true
---@api shared value
globals.VERSION = 250101
---@api shared value
globals.VERSIONSTR = "2025.01.01"
---@api shared value
globals.NETVERSIONSTR = "2025.01.01"
---@api shared value
globals.BRANCH = "x86-64"
---@api shared value
globals.GAMEMODE = checkpoint.track({}, 1)
---@api shared value
globals.GM = globals.GAMEMODE
---@api shared value
globals.GAMEMODE_NAME = "sandbox"
---@api shared value
globals._MODULES = {}

---The documentation has no name for it.
---@api shared value
globals.MATERIAL_CULLMODE_NONE = 2

---@api shared approximate Always "Frisket".
---@return string
function globals.GetHostName() return "Frisket" end

---@api shared approximate Always true.
---@return boolean
function globals.IsFirstTimePredicted() return true end

---@api shared inert
function globals.EmitSound() end

---@api shared inert
function globals.EmitSentence() end

---@api client approximate Only a window passes it on to the system, and only in answer to a key or a click.
---@param text string
function globals.SetClipboardText(text)
	require("engine.panels.tree").desktop.clipboard = check(text, "string", 1, "SetClipboardText")
end

---@api server (client too) approximate The player still gets every effect.
function globals.SuppressHostEvents() end

---@api server (client too) inert
function globals.AddOriginToPVS() end

---@api shared inert
function globals.PrecacheParticleSystem() end

---@api shared approximate Always 0.
---@return integer
function globals.SoundDuration() return 0 end

---@api shared approximate Nothing is sent, and neither callback is called.
function globals.HTTP() end

---@api shared inert
---@return CSoundPatch
function globals.CreateSound() return metatables.newObject("CSoundPatch") end

---@api shared approximate Keeps nothing, since nothing is hurt.
---@return CTakeDamageInfo
function globals.DamageInfo() return metatables.newObject("CTakeDamageInfo") end

---@api server (client too) approximate A filter always holds the player.
---@return CRecipientFilter
function globals.RecipientFilter() return metatables.newObject("CRecipientFilter") end

return globals
