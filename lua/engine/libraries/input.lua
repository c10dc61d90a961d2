-- `input`: keys and the mouse.

local binds = require("engine.binds")
local buttons = require("engine.buttons")
local check = require("runtime.arguments").check
local enums = require("engine.enums")
local handles = require("engine.entities.handles")
local keyTrap = require("engine.key_trap")
local order = require("runtime.order")
local pointer = require("engine.panels.pointer")
local selection = require("engine.weapons.selection")

local state = buttons.state

---@class (partial) InputLibrary
local input = {}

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

---@api client exact
---@param button integer
---@return string?
function input.GetKeyName(button) return binds.NAMES[button] end

---@api client exact
---@param name string
---@return integer
function input.GetKeyCode(name) return binds.buttonNamed(name) or enums.BUTTON_CODE_INVALID end

---@api client exact
---@param button integer
---@return string?
function input.LookupKeyBinding(button) return binds.commands[button] end

---@api client exact
---@param command string
---@return string?
function input.LookupBinding(command)
	local wanted = string.gsub(check(command, "string", 1, "LookupBinding"), "^%+", "")
	for button, bound in order.pairs(binds.commands) do
		if bound == wanted or bound == "+" .. wanted then return binds.NAMES[button] end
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
	pointer.warpTo(check(x, "number", 1, "SetCursorPos"), check(y, "number", 2, "SetCursorPos"))
end

---@api client unverified
---@param weapon Weapon
function input.SelectWeapon(weapon) selection.choose(handles.weaponOf(weapon)) end

---@api client exact
---@return boolean
function input.IsKeyTrapping() return keyTrap.isSet() end

---@api client approximate Always false.
---@return boolean
function input.WasMouseDoublePressed() return false end

---@api client approximate Always 0.
---@return integer
function input.GetAnalogValue() return 0 end

---@api client approximate No alias is ever defined.
function input.TranslateAlias() end

---@api client unverified
function input.StartKeyTrapping() keyTrap.set() end

---@api client unverified
---@return integer?
function input.CheckKeyTrapping() return keyTrap.collect() end

return input
