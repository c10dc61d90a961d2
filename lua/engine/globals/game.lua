-- What scripts learn about the game they are in: a listen server on Windows.

local check = require("runtime.arguments").check
local checkpoint = require("runtime.checkpoint")
local console = require("engine.world.console")
local CTakeDamageInfo = require("engine.classes.CTakeDamageInfo")
local metatables = require("engine.metatables")
local realm = require("engine.realm")
local recipients = require("engine.players.recipients")
local timers = require("engine.timers")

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

---@api shared inert
---@return CSoundPatch
function globals.CreateSound() return metatables.newObject("CSoundPatch") end

---@api shared exact
---@return string
function globals.GetHostName() return console.variables.hostname.text end

---@api shared approximate It always fails, in the next frame, as in a game that is offline.
---@param request HttpRequest
---@return boolean
function globals.HTTP(request)
	local failed, url = check(request, "table", 1, "HTTP").failed, tostring(request.url)
	local reason = string.find(url, "^https?://.") and "unsuccessful" or "invalid url"
	if type(failed) == "function" then timers.add(nil, 0, 1, function() failed(reason) end) end
	return true
end

---@api shared approximate Each call gives a fresh object; the game's keeps the last one's values.
---@return CTakeDamageInfo
function globals.DamageInfo() return CTakeDamageInfo.of(0, 0) end

---@api server (client too) exact
---@return CRecipientFilter
function globals.RecipientFilter()
	local filter = metatables.newObject("CRecipientFilter")
	recipients.filters[filter] = {}
	return filter
end

return globals
