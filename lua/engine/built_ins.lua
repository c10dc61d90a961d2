-- The engine's own console commands, as far as they help to set a scene. The local player types them all.

local binds = require("engine.binds")
local chat = require("engine.players.chat")
local chatEntry = require("engine.chat_entry")
local CTakeDamageInfo = require("engine.classes.CTakeDamageInfo")
local damage = require("engine.entities.damage")
local enums = require("engine.enums")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local inventory = require("engine.weapons.inventory")
local joining = require("engine.players.joining")
local native = require("runtime.native")
local remote = require("engine.remote")
local selection = require("engine.weapons.selection")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector

---@alias RunBuiltIn fun(words: string[], text: string)

---@class BuiltIn
---@field realm RealmName
---@field run RunBuiltIn

local player = world.player

---@param event string
---@return RunBuiltIn
local function firing(event)
	return function() events.fire(event, handles.entityOf(player)) end
end

---@param isTeam boolean
---@return RunBuiltIn
local function saying(isTeam)
	return function(_, text) chat.say(player, string.match(text, '^"(.*)"$') or text, isTeam) end
end

---@param words string[]
---@return number
---@return number
---@return number
local function triple(words) return tonumber(words[1]) or 0, tonumber(words[2]) or 0, tonumber(words[3]) or 0 end

local function suicide()
	---@api hook GM:CanPlayerSuicide server exact
	if events.fire("CanPlayerSuicide", handles.entityOf(player)) == false then return end
	damage.kill(player, CTakeDamageInfo.of(0, enums.DMG_GENERIC, player))
end

local function toggleNoclip()
	local wantsNoclip = player.moveType ~= enums.MOVETYPE_NOCLIP
	---@api hook GM:PlayerNoClip shared approximate Fired on the server alone.
	if not events.fire("PlayerNoClip", handles.entityOf(player), wantsNoclip) then return end
	player.moveType = wantsNoclip and enums.MOVETYPE_NOCLIP or enums.MOVETYPE_WALK
end

---@param words string[]
local function impulse(words)
	if words[1] ~= "100" then return end
	---@api hook GM:PlayerSwitchFlashlight server approximate Nothing is lit.
	if events.fire("PlayerSwitchFlashlight", handles.entityOf(player), not player.isFlashlightOn) ~= false then
		player.isFlashlightOn = not player.isFlashlightOn
	end
end

---@type table<string, RunBuiltIn>
local SERVERS = {
	bot = function() joining.addBot() end,
	give = function(words) inventory.give(player, string.lower(words[1] or "")) end,
	---@api hook GM:ShowHelp shared exact
	gm_showhelp = firing("ShowHelp"),
	---@api hook GM:ShowSpare1 shared exact
	gm_showspare1 = firing("ShowSpare1"),
	---@api hook GM:ShowSpare2 shared exact
	gm_showspare2 = firing("ShowSpare2"),
	---@api hook GM:ShowTeam shared exact
	gm_showteam = firing("ShowTeam"),
	god = function() player.flags = bit.bxor(player.flags, enums.FL_GODMODE) end,
	hurtme = function(words)
		damage.deal(player, CTakeDamageInfo.of(tonumber(words[1]) or 10, enums.DMG_GENERIC, player))
	end,
	impulse = impulse,
	kill = suicide,
	lua_run = function(_, text) remote.runAsked(text, "lua_run") end,
	noclip = toggleNoclip,
	say = saying(false),
	say_team = saying(true),
	setang = function(words) player.eyeAngles = Angle(triple(words)) end,
	setpos = function(words) world.place(player, Vector(triple(words)), player.angles) end,
	use = function(words) inventory.switchTo(player, inventory.list(player, words[1] or "")[1]) end,
}

---@type table<string, RunBuiltIn>
local CLIENTS = {
	bind = function(words) binds.assign(words[1] or "", table.concat(words, " ", 2)) end,
	echo = function(words) native.write(table.concat(words, " ") .. "\n") end,
	firstperson = function() player.isThirdPerson = nil end,
	invnext = function() selection.step(1) end,
	invprev = function() selection.step(-1) end,
	lastinv = function() selection.choose(player.previousWeapon) end,
	lua_run_cl = function(_, text) remote.runAsked(text, "lua_run_cl") end,
	messagemode = function() chatEntry.open(false) end,
	messagemode2 = function() chatEntry.open(true) end,
	thirdperson = function() player.isThirdPerson = true end,
	unbind = function(words) binds.assign(words[1] or "", "") end,
}
for slot = 1, 10 do
	CLIENTS["slot" .. slot] = function() selection.nextInSlot(slot - 1) end
end
for name in next, binds.HELD do
	CLIENTS["+" .. name] = function() binds.hold(name, true) end
	CLIENTS["-" .. name] = function() binds.hold(name, false) end
end

---@type table<string, BuiltIn?>
local builtIns = {}
for realm, runners in next, { client = CLIENTS, server = SERVERS } do
	for name, run in next, runners do
		builtIns[name] = { realm = realm, run = run }
	end
end

return builtIns
