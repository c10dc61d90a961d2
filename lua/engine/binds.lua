-- What a button does in the game: the console command that it is bound to, with the game's defaults.

local checkpoint = require("runtime.checkpoint")
local commands = require("engine.commands")
local enums = require("engine.enums")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local messages = require("engine.messages")
local native = require("runtime.native")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local binds = {}

---The names by which `bind` knows the buttons. Those not listed are named as their constants are.
---@type table<integer, string?>
local NAMES = { [enums.MOUSE_WHEEL_UP] = "MWHEELUP", [enums.MOUSE_WHEEL_DOWN] = "MWHEELDOWN" }
local KEY_NAMES = [==[
	APOSTROPHE ' BACKQUOTE ` BACKSLASH \ BREAK PAUSE COMMA , DELETE DEL DOWN DOWNARROW EQUAL = INSERT INS LALT ALT
	LBRACKET [ LCONTROL CTRL LEFT LEFTARROW LSHIFT SHIFT MINUS - PAD_0 KP_INS PAD_1 KP_END PAD_2 KP_DOWNARROW
	PAD_3 KP_PGDN PAD_4 KP_LEFTARROW PAD_5 KP_5 PAD_6 KP_RIGHTARROW PAD_7 KP_HOME PAD_8 KP_UPARROW PAD_9 KP_PGUP
	PAD_DECIMAL KP_DEL PAD_DIVIDE KP_SLASH PAD_ENTER KP_ENTER PAD_MINUS KP_MINUS PAD_MULTIPLY KP_MULTIPLY
	PAD_PLUS KP_PLUS PAGEDOWN PGDN PAGEUP PGUP PERIOD . RBRACKET ] RCONTROL RCTRL RIGHT RIGHTARROW
	SCROLLLOCKTOGGLE SCROLLLOCKTOGGLE SLASH / UP UPARROW
]==]
for constant, name in string.gmatch(KEY_NAMES, "(%S+) (%S+)") do
	NAMES[enums["KEY_" .. constant]] = name
end
for button = enums.MOUSE_LEFT, enums.MOUSE_5 do
	NAMES[button] = "MOUSE" .. button - enums.MOUSE_LEFT + 1
end
for constant, code in next, enums do
	local name = code > enums.KEY_NONE and code < enums.KEY_LAST and string.match(constant, "^KEY_(.+)")
	if name and not NAMES[code] then NAMES[code] = #name == 1 and string.lower(name) or name end
end

binds.NAMES = NAMES

---@type table<integer, string?>
binds.commands = checkpoint.track({
	[enums.KEY_W] = "+forward",
	[enums.KEY_S] = "+back",
	[enums.KEY_A] = "+moveleft",
	[enums.KEY_D] = "+moveright",
	[enums.KEY_SPACE] = "+jump",
	[enums.KEY_LCONTROL] = "+duck",
	[enums.KEY_LSHIFT] = "+speed",
	[enums.KEY_LALT] = "+walk",
	[enums.KEY_E] = "+use",
	[enums.KEY_R] = "+reload",
	[enums.KEY_B] = "+zoom",
	[enums.KEY_X] = "+voicerecord",
	[enums.KEY_TAB] = "+showscores",
	[enums.KEY_Q] = "+menu",
	[enums.KEY_C] = "+menu_context",
	[enums.KEY_F] = "impulse 100",
	[enums.KEY_V] = "noclip",
	[enums.KEY_Y] = "messagemode",
	[enums.KEY_U] = "messagemode2",
	[enums.KEY_Z] = "gmod_undo",
	[enums.KEY_F1] = "gm_showhelp",
	[enums.KEY_F2] = "gm_showteam",
	[enums.KEY_F3] = "gm_showspare1",
	[enums.KEY_F4] = "gm_showspare2",
	[enums.MOUSE_LEFT] = "+attack",
	[enums.MOUSE_RIGHT] = "+attack2",
	[enums.MOUSE_WHEEL_UP] = "invprev",
	[enums.MOUSE_WHEEL_DOWN] = "invnext",
}, 1)
for slot = 1, 10 do
	binds.commands[enums.KEY_0 + slot % 10] = "slot" .. slot
end

---The commands that last from `+name` to `-name`, with their `IN_` flags.
---@type table<string, integer>
binds.HELD = {
	attack = enums.IN_ATTACK,
	attack2 = enums.IN_ATTACK2,
	back = enums.IN_BACK,
	duck = enums.IN_DUCK,
	forward = enums.IN_FORWARD,
	jump = enums.IN_JUMP,
	moveleft = enums.IN_MOVELEFT,
	moveright = enums.IN_MOVERIGHT,
	reload = enums.IN_RELOAD,
	showscores = enums.IN_SCORE,
	speed = enums.IN_SPEED,
	use = enums.IN_USE,
	voicerecord = 0,
	walk = enums.IN_WALK,
	zoom = enums.IN_ZOOM,
}

---@param name string
---@return integer?
function binds.buttonNamed(name)
	return tables.find(NAMES, #name == 1 and string.lower(name) or string.upper(name))
		or enums["KEY_" .. string.upper(name)]
end

---@param name string
---@param command string
function binds.assign(name, command)
	local button = binds.buttonNamed(name)
	if not button then return native.report("there is no key named '" .. name .. "' to bind", "console") end
	binds.commands[button] = command ~= "" and command or nil
end

---@param event string
---@param code integer
function binds.announce(event, code) events.fire(event, handles.entityOf(world.player), code) end

---The client hears at once, and the server a frame later.
---@param event string
---@param code integer
local function announceToBoth(event, code)
	messages.to("server", binds).announce(event, code)
	binds.announce(event, code)
end

---@param name string
---@param isDown boolean
function binds.hold(name, isDown)
	local player, flag = world.player, binds.HELD[name]
	if name == "voicerecord" and isDown ~= (player.isSpeaking or false) then
		player.isSpeaking = isDown
		---@api hook GM:PlayerStartVoice client approximate Fired for the local player, by `+voicerecord`.
		---@api hook GM:PlayerEndVoice client approximate Fired for the local player, by `-voicerecord`.
		events.fire(isDown and "PlayerStartVoice" or "PlayerEndVoice", handles.entityOf(player), player.index)
	end
	if flag == 0 or (bit.band(player.keysDown, flag) ~= 0) == isDown then return end
	---@api hook GM:ScoreboardShow client exact
	---@api hook GM:ScoreboardHide client exact
	if flag == enums.IN_SCORE then events.fire(isDown and "ScoreboardShow" or "ScoreboardHide") end
	local edges = isDown and "keysPressed" or "keysReleased"
	player.keysDown, player[edges] = bit.bxor(player.keysDown, flag), bit.bor(player[edges], flag)
	---@api hook GM:KeyPress shared exact
	---@api hook GM:KeyRelease shared exact
	announceToBoth(isDown and "KeyPress" or "KeyRelease", flag)
end

---@param button integer
---@param isDown boolean
function binds.run(button, isDown)
	---@api hook GM:PlayerButtonDown shared approximate Fired on the client in single player too.
	---@api hook GM:PlayerButtonUp shared approximate Fired on the client in single player too.
	announceToBoth(isDown and "PlayerButtonDown" or "PlayerButtonUp", button)
	local command = binds.commands[button]
	---@api hook GM:PlayerBindPress client exact
	if
		not command
		or events.fire("PlayerBindPress", handles.entityOf(world.player), command, isDown, button) == true
	then
		return
	end
	local held = string.match(command, "^%+(.*)")
	if isDown or held then commands.runLine(isDown and command or "-" .. held) end
end

return binds
