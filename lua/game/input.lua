-- `input` and `gui`: keys and the mouse, whether from a window or from a test.
local lib, realm = ...

local world, check = lib.world, lib.check
local state = lib.remember({ down = {}, pressed = {}, released = {}, x = 0, y = 0, isClickerOn = false }, 2)
realm.input = state

input = {}

-- The game's default bindings, and the IN_ flag of those that have one.
local BINDINGS = {
	[KEY_W] = { "+forward", IN_FORWARD },
	[KEY_S] = { "+back", IN_BACK },
	[KEY_A] = { "+moveleft", IN_MOVELEFT },
	[KEY_D] = { "+moveright", IN_MOVERIGHT },
	[KEY_SPACE] = { "+jump", IN_JUMP },
	[KEY_LCONTROL] = { "+duck", IN_DUCK },
	[KEY_LSHIFT] = { "+speed", IN_SPEED },
	[KEY_LALT] = { "+walk", IN_WALK },
	[KEY_E] = { "+use", IN_USE },
	[KEY_R] = { "+reload", IN_RELOAD },
	[KEY_TAB] = { "+showscores", IN_SCORE },
	[KEY_Q] = { "+menu" },
	[KEY_C] = { "+menu_context" },
	[KEY_F] = { "impulse 100" },
	[KEY_V] = { "noclip" },
	[KEY_Y] = { "messagemode" },
	[KEY_Z] = { "gmod_undo" },
	[MOUSE_LEFT] = { "+attack", IN_ATTACK },
	[MOUSE_RIGHT] = { "+attack2", IN_ATTACK2 },
	[MOUSE_WHEEL_UP] = { "invprev" },
	[MOUSE_WHEEL_DOWN] = { "invnext" },
}
-- The hooks that the sandbox runs when a binding is pressed and released.
local BINDING_HOOKS = {
	["+showscores"] = { "ScoreboardShow", "ScoreboardHide" },
	["+menu"] = { "OnSpawnMenuOpen", "OnSpawnMenuClose" },
	["+menu_context"] = { "OnContextMenuOpen", "OnContextMenuClose" },
}

local NAMES = {
	[KEY_LSHIFT] = "SHIFT",
	[KEY_LCONTROL] = "CTRL",
	[KEY_LALT] = "ALT",
	[MOUSE_WHEEL_UP] = "MWHEELUP",
	[MOUSE_WHEEL_DOWN] = "MWHEELDOWN",
}
for button = MOUSE_LEFT, MOUSE_5 do
	NAMES[button] = "MOUSE" .. button - MOUSE_LEFT + 1
end
for constant, code in lib.next, realm.globals do
	local name = constant:match("^KEY_(.+)")
	if name and not NAMES[code] and code > KEY_NONE and code < KEY_LAST then
		NAMES[code] = #name == 1 and name:lower() or name
	end
end

local function asking(field, wantsMouse)
	return function(button)
		local isMouse = check(button, "number", 1, "IsKeyDown") >= MOUSE_FIRST
		return (wantsMouse == nil or isMouse == wantsMouse) and state[field][button] or false
	end
end
input.IsButtonDown, input.IsKeyDown, input.IsMouseDown = asking("down"), asking("down", false), asking("down", true)
input.WasKeyPressed, input.WasKeyTyped, input.WasMousePressed =
	asking("pressed", false), asking("pressed", false), asking("pressed", true)
input.WasKeyReleased, input.WasMouseReleased = asking("released", false), asking("released", true)

---@return boolean
function input.IsShiftDown() return input.IsKeyDown(KEY_LSHIFT) or input.IsKeyDown(KEY_RSHIFT) end

---@return boolean
function input.IsControlDown() return input.IsKeyDown(KEY_LCONTROL) or input.IsKeyDown(KEY_RCONTROL) end

---@param button integer
---@return string?
function input.GetKeyName(button) return NAMES[button] end

---@param name string
---@return integer
function input.GetKeyCode(name)
	return table.KeyFromValue(NAMES, #name == 1 and name:lower() or name:upper()) or BUTTON_CODE_INVALID
end

---@param button integer
---@return string?
function input.LookupKeyBinding(button) return BINDINGS[button] and BINDINGS[button][1] end

---@param command string
---@return string?
function input.LookupBinding(command)
	for button, binding in pairs(BINDINGS) do
		if binding[1] == command or binding[1] == "+" .. command then return NAMES[button] end
	end
end
lib.approximate("input.", "LookupBinding LookupKeyBinding", "Knows the main default bindings.")

---@return integer
---@return integer
function input.GetCursorPos() return state.x, state.y end
gui.MousePos = input.GetCursorPos

---@param x number
---@param y number
function input.SetCursorPos(x, y)
	state.x, state.y =
		math.floor(check(x, "number", 1, "SetCursorPos")), math.floor(check(y, "number", 2, "SetCursorPos"))
	realm.pointerMoved()
end
gui.SetMousePos, lib.entries.moveCursor = input.SetCursorPos, input.SetCursorPos

---@return integer
function gui.MouseX() return state.x end

---@return integer
function gui.MouseY() return state.y end
lib.approximate("gui.", "MouseX MouseY MousePos", "Gives the position even while the cursor is hidden.")

---@param isOn boolean
function gui.EnableScreenClicker(isOn) state.isClickerOn = isOn and true or false end

---@param x number
---@param y number
---@return Vector
function gui.ScreenToVector(x, y)
	local view = render.GetViewSetup()
	return util.AimVector(view.angles, view.fov, x, y, view.width, view.height)
end

---@param weapon Weapon
function input.SelectWeapon(weapon) realm.localPlayer:SelectWeapon(weapon:GetClass()) end

lib.fixed(realm, "gui.", "IsConsoleVisible IsGameUIVisible", false)
lib.fixed(realm, "input.", "IsKeyTrapping WasMouseDoublePressed", false)
lib.fixed(realm, "input.", "GetAnalogValue", 0)
lib.fixed(realm, "input.", "TranslateAlias", nil, "No alias is ever defined.")
lib.inert(realm, "input.", "StartKeyTrapping CheckKeyTrapping")

local function runBinding(button, isDown)
	local command, flag = unpack(BINDINGS[button] or {})
	local record, looker = world.player, realm.localPlayer
	realm.fire(isDown and "PlayerButtonDown" or "PlayerButtonUp", looker, button)
	if not command or realm.fire("PlayerBindPress", looker, command, isDown, button) == true then return end
	if BINDING_HOOKS[command] then realm.fire(BINDING_HOOKS[command][isDown and 1 or 2]) end
	if flag then
		local edge = isDown and "keysPressed" or "keysReleased"
		record.keysDown = isDown and bit.bor(record.keysDown or 0, flag) or bit.band(record.keysDown or 0, bit.bnot(flag))
		record[edge] = bit.bor(record[edge] or 0, flag)
		realm.fire(isDown and "KeyPress" or "KeyRelease", looker, flag)
	end
end

---@param button integer
---@param isDown boolean
function realm.setButton(button, isDown)
	if (state.down[button] or false) == isDown then return end
	state.down[button], state[isDown and "pressed" or "released"][button] = isDown, true
	if not realm.sendToPanels(button, isDown) then runBinding(button, isDown) end
end

---@param name string
---@param isDown boolean
function lib.entries.setButton(name, isDown)
	if type(realm.globals[name]) == "number" then realm.setButton(realm.globals[name], isDown) end
end

---@param steps number
function lib.entries.scroll(steps)
	if realm.scrollPanels(steps) then return end
	for _, isDown in ipairs({ true, false }) do
		realm.setButton(steps > 0 and MOUSE_WHEEL_UP or MOUSE_WHEEL_DOWN, isDown)
	end
end

---Presses and releases last for one frame.
function realm.forgetEdges()
	table.Empty(state.pressed)
	table.Empty(state.released)
	world.player.keysPressed, world.player.keysReleased = 0, 0
	world.player.keysDownLast = world.player.keysDown
end
