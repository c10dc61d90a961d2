-- Frisket's own additions for the keyboard and the mouse, for `--exec` and tests.

local buttons = require("engine.buttons")
local check = require("runtime.arguments").check
local enums = require("engine.enums")
local pointer = require("engine.panels.pointer")

---@class (partial) FrisketLibrary
local frisket = {}

---@api client exact
---@param button integer
function frisket.Press(button) buttons.set(check(button, "number", 1, "Press"), true) end

---@api client exact
---@param button integer
function frisket.Release(button) buttons.set(check(button, "number", 1, "Release"), false) end

---@api client exact
---@param x number
---@param y number
function frisket.MoveMouse(x, y)
	pointer.moveTo(check(x, "number", 1, "MoveMouse"), check(y, "number", 2, "MoveMouse"))
end

---@api client exact
---@param steps number
function frisket.Scroll(steps) buttons.scroll(check(steps, "number", 1, "Scroll")) end

---@api client exact
---@param x number
---@param y number
---@param button? integer
function frisket.Click(x, y, button)
	frisket.MoveMouse(x, y)
	frisket.Press(button or enums.MOUSE_LEFT)
	frisket.Release(button or enums.MOUSE_LEFT)
end

return frisket
