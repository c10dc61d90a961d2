-- `input`: keys and the mouse.

local buttons = require("engine.buttons")
local check = require("runtime.arguments").check
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local pointer = require("engine.panels.pointer")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local state = buttons.state

---@class (partial) InputLibrary
local input = {}

---@type table<integer, string?>
local NAMES = {
	[enums.KEY_LSHIFT] = "SHIFT",
	[enums.KEY_LCONTROL] = "CTRL",
	[enums.KEY_LALT] = "ALT",
	[enums.MOUSE_WHEEL_UP] = "MWHEELUP",
	[enums.MOUSE_WHEEL_DOWN] = "MWHEELDOWN",
}
for button = enums.MOUSE_LEFT, enums.MOUSE_5 do
	NAMES[button] = "MOUSE" .. button - enums.MOUSE_LEFT + 1
end
for constant, code in next, enums do
	local name = code > enums.KEY_NONE and code < enums.KEY_LAST and string.match(constant, "^KEY_(.+)")
	if name and not NAMES[code] then NAMES[code] = #name == 1 and string.lower(name) or name end
end

---@param set table<integer, boolean>
---@param key integer
---@return boolean
local function hasKey(set, key) return key < enums.MOUSE_FIRST and set[key] or false end

---@param set table<integer, boolean>
---@param button integer
---@return boolean
local function hasMouse(set, button) return button >= enums.MOUSE_FIRST and set[button] or false end

---@api client exact
---@param button integer
---@return boolean
function input.IsButtonDown(button) return state.down[check(button, "number", 1, "IsButtonDown")] or false end

---@api client exact
---@param key integer
---@return boolean
function input.IsKeyDown(key) return hasKey(state.down, (check(key, "number", 1, "IsKeyDown"))) end

---@api client unverified
---@param key integer
---@return boolean
function input.WasKeyPressed(key) return hasKey(state.pressed, (check(key, "number", 1, "WasKeyPressed"))) end

---@api client approximate A held key does not repeat.
input.WasKeyTyped = input.WasKeyPressed

---@api client unverified
---@param key integer
---@return boolean
function input.WasKeyReleased(key) return hasKey(state.released, (check(key, "number", 1, "WasKeyReleased"))) end

---@api client exact
---@param button integer
---@return boolean
function input.IsMouseDown(button) return hasMouse(state.down, (check(button, "number", 1, "IsMouseDown"))) end

---@api client unverified
---@param button integer
---@return boolean
function input.WasMousePressed(button)
	return hasMouse(state.pressed, (check(button, "number", 1, "WasMousePressed")))
end

---@api client unverified
---@param button integer
---@return boolean
function input.WasMouseReleased(button)
	return hasMouse(state.released, (check(button, "number", 1, "WasMouseReleased")))
end

---@api client unverified
---@return boolean
function input.IsShiftDown() return hasKey(state.down, enums.KEY_LSHIFT) or hasKey(state.down, enums.KEY_RSHIFT) end

---@api client unverified
---@return boolean
function input.IsControlDown()
	return hasKey(state.down, enums.KEY_LCONTROL) or hasKey(state.down, enums.KEY_RCONTROL)
end

---@api client approximate Most keys are named after their constants, as `LBRACKET` for the game's `[`.
---@param button integer
---@return string?
function input.GetKeyName(button) return NAMES[button] end

---@api client approximate Most keys are named after their constants, as `LBRACKET` for the game's `[`.
---@param name string
---@return integer
function input.GetKeyCode(name)
	return tables.find(NAMES, #name == 1 and string.lower(name) or string.upper(name)) or enums.BUTTON_CODE_INVALID
end

---@api client approximate Knows the main default bindings.
---@param button integer
---@return string?
function input.LookupKeyBinding(button)
	local binding = buttons.BINDINGS[button]
	return binding and binding.command
end

---@api client approximate Knows the main default bindings.
---@param command string
---@return string?
function input.LookupBinding(command)
	for button, binding in next, buttons.BINDINGS do
		if binding.command == command or binding.command == "+" .. command then return NAMES[button] end
	end
end

---@api client exact
---@return integer
---@return integer
function input.GetCursorPos() return pointer.cursor.x, pointer.cursor.y end

---@api client unverified
---@param x number
---@param y number
function input.SetCursorPos(x, y)
	pointer.moveTo(check(x, "number", 1, "SetCursorPos"), check(y, "number", 2, "SetCursorPos"))
end

---@api client unverified
---@param weapon Weapon
function input.SelectWeapon(weapon) handles.entityOf(world.player):SelectWeapon(weapon:GetClass()) end

---@api client approximate Always false.
---@return boolean
function input.IsKeyTrapping() return false end

---@api client approximate Always false.
---@return boolean
function input.WasMouseDoublePressed() return false end

---@api client approximate Always 0.
---@return integer
function input.GetAnalogValue() return 0 end

---@api client approximate No alias is ever defined.
function input.TranslateAlias() end

---@api client approximate No key is ever trapped.
function input.StartKeyTrapping() end

---@api client approximate No key is ever trapped.
function input.CheckKeyTrapping() end

return input
