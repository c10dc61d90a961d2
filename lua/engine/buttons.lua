-- Keys and mouse buttons, whether from a window or from a test.

local binds = require("engine.binds")
local checkpoint = require("runtime.checkpoint")
local enums = require("engine.enums")
local keyTrap = require("engine.key_trap")
local pauseMenu = require("engine.pause_menu")
local pointer = require("engine.panels.pointer")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local buttons = {}

---Presses and releases last for one frame.
---@type { down: table<integer, boolean>, pressed: table<integer, boolean>, released: table<integer, boolean> }
buttons.state = checkpoint.track({ down = {}, pressed = {}, released = {} }, 2)

---@param button integer
---@param isDown boolean
function buttons.set(button, isDown)
	local state = buttons.state
	if (state.down[button] or false) == isDown then return end
	local edges = isDown and state.pressed or state.released
	state.down[button], edges[button] = isDown, true
	if isDown and keyTrap.catches(button) then return end
	if not pointer.sendButton(button, isDown) then binds.run(button, isDown) end
	if button == enums.KEY_ESCAPE then pauseMenu.holdEscape(isDown) end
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
