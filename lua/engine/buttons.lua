-- Keys and mouse buttons, whether from a window or from a test, and the game's default bindings.

local checkpoint = require("runtime.checkpoint")
local enums = require("engine.enums")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local pointer = require("engine.panels.pointer")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local buttons = {}

---Presses and releases last for one frame.
---@type { down: table<integer, boolean>, pressed: table<integer, boolean>, released: table<integer, boolean> }
buttons.state = checkpoint.track({ down = {}, pressed = {}, released = {} }, 2)

---@class Binding
---@field command string
---@field flag? integer Its `IN_` flag.
---@field onPress? string
---@field onRelease? string

---@type table<integer, Binding?>
buttons.BINDINGS = {
	[enums.KEY_W] = { command = "+forward", flag = enums.IN_FORWARD },
	[enums.KEY_S] = { command = "+back", flag = enums.IN_BACK },
	[enums.KEY_A] = { command = "+moveleft", flag = enums.IN_MOVELEFT },
	[enums.KEY_D] = { command = "+moveright", flag = enums.IN_MOVERIGHT },
	[enums.KEY_SPACE] = { command = "+jump", flag = enums.IN_JUMP },
	[enums.KEY_LCONTROL] = { command = "+duck", flag = enums.IN_DUCK },
	[enums.KEY_LSHIFT] = { command = "+speed", flag = enums.IN_SPEED },
	[enums.KEY_LALT] = { command = "+walk", flag = enums.IN_WALK },
	[enums.KEY_E] = { command = "+use", flag = enums.IN_USE },
	[enums.KEY_R] = { command = "+reload", flag = enums.IN_RELOAD },
	[enums.KEY_TAB] = {
		command = "+showscores",
		flag = enums.IN_SCORE,
		---@api hook GM:ScoreboardShow client exact
		onPress = "ScoreboardShow",
		---@api hook GM:ScoreboardHide client unverified
		onRelease = "ScoreboardHide",
	},
	[enums.KEY_Q] = {
		command = "+menu",
		---@api hook GM:OnSpawnMenuOpen client approximate Fired by Q, though there is no spawn menu.
		onPress = "OnSpawnMenuOpen",
		---@api hook GM:OnSpawnMenuClose client approximate Fired by Q, though there is no spawn menu.
		onRelease = "OnSpawnMenuClose",
	},
	[enums.KEY_C] = {
		command = "+menu_context",
		---@api hook GM:OnContextMenuOpen client approximate Fired by C, though there is no context menu.
		onPress = "OnContextMenuOpen",
		---@api hook GM:OnContextMenuClose client approximate Fired by C, though there is no context menu.
		onRelease = "OnContextMenuClose",
	},
	[enums.KEY_F] = { command = "impulse 100" },
	[enums.KEY_V] = { command = "noclip" },
	[enums.KEY_Y] = { command = "messagemode" },
	[enums.KEY_Z] = { command = "gmod_undo" },
	[enums.MOUSE_LEFT] = { command = "+attack", flag = enums.IN_ATTACK },
	[enums.MOUSE_RIGHT] = { command = "+attack2", flag = enums.IN_ATTACK2 },
	[enums.MOUSE_WHEEL_UP] = { command = "invprev" },
	[enums.MOUSE_WHEEL_DOWN] = { command = "invnext" },
}

---@param flag integer
---@param isDown boolean
local function setFlag(flag, isDown)
	local player = world.player
	if isDown then
		player.keysDown, player.keysPressed = bit.bor(player.keysDown, flag), bit.bor(player.keysPressed, flag)
	else
		player.keysDown, player.keysReleased =
			bit.band(player.keysDown, bit.bnot(flag)), bit.bor(player.keysReleased, flag)
	end
	---@api hook GM:KeyPress shared approximate Fired on the client alone.
	---@api hook GM:KeyRelease shared approximate Fired on the client alone.
	events.fire(isDown and "KeyPress" or "KeyRelease", handles.entityOf(player), flag)
end

---@param button integer
---@param isDown boolean
local function runBinding(button, isDown)
	local binding, player = buttons.BINDINGS[button], handles.entityOf(world.player)
	---@api hook GM:PlayerButtonDown shared approximate Fired on the client alone.
	---@api hook GM:PlayerButtonUp shared approximate Fired on the client alone.
	events.fire(isDown and "PlayerButtonDown" or "PlayerButtonUp", player, button)
	---@api hook GM:PlayerBindPress client approximate Knows the main default bindings.
	if not binding or events.fire("PlayerBindPress", player, binding.command, isDown, button) == true then
		return
	end
	local event = isDown and binding.onPress or not isDown and binding.onRelease
	if event then events.fire(event) end
	if binding.flag then setFlag(binding.flag, isDown) end
end

---@param button integer
---@param isDown boolean
function buttons.set(button, isDown)
	local state = buttons.state
	if (state.down[button] or false) == isDown then return end
	local edges = isDown and state.pressed or state.released
	state.down[button], edges[button] = isDown, true
	if not pointer.sendButton(button, isDown) then runBinding(button, isDown) end
end

---@param steps number
function buttons.scroll(steps)
	if pointer.sendWheel(steps) then return end
	local button = steps > 0 and enums.MOUSE_WHEEL_UP or enums.MOUSE_WHEEL_DOWN
	buttons.set(button, true)
	buttons.set(button, false)
end

function buttons.forgetEdges()
	local player = world.player
	tables.clear(buttons.state.pressed)
	tables.clear(buttons.state.released)
	player.keysPressed, player.keysReleased, player.keysDownLast = 0, 0, player.keysDown
end

return buttons
