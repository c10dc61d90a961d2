-- `gui`: the cursor, and the game's own menu.

local check = require("runtime.arguments").check
local enums = require("engine.enums")
local keyboard = require("engine.panels.keyboard")
local pauseMenu = require("engine.pause_menu")
local pointer = require("engine.panels.pointer")

local cursor = pointer.cursor

---@class (partial) GuiLibrary
local gui = {}

---@api client approximate Gives the position even while the cursor is hidden.
---@return integer
function gui.MouseX() return cursor.x end

---@api client approximate Gives the position even while the cursor is hidden.
---@return integer
function gui.MouseY() return cursor.y end

---@api client approximate Gives the position even while the cursor is hidden.
---@return integer
---@return integer
function gui.MousePos() return cursor.x, cursor.y end

---@api client exact
---@param x number
---@param y number
function gui.SetMousePos(x, y)
	pointer.warpTo(check(x, "number", 1, "SetMousePos"), check(y, "number", 2, "SetMousePos"))
end

---@api client exact
---@param isOn boolean
function gui.EnableScreenClicker(isOn) cursor.isClickerOn = isOn and true or false end

---@api client exact
---@param x number
---@param y number
---@return Vector
function gui.ScreenToVector(x, y) return pointer.rayThrough(x, y) end

---@api client approximate It takes a position on the screen, as addons give it, where the documentation has a distance.
gui.InternalCursorMoved = gui.SetMousePos

---@param button any
---@param name string
---@return integer
local function mouseButton(button, name) return math.max(check(button, "number", 1, name), enums.MOUSE_FIRST) end

---@api client exact
---@param button integer
function gui.InternalMousePressed(button) pointer.sendButton(mouseButton(button, "InternalMousePressed"), true) end

---@api client approximate The same as `InternalMousePressed`.
gui.InternalMouseDoublePressed = gui.InternalMousePressed

---@api client exact
---@param button integer
function gui.InternalMouseReleased(button) pointer.sendButton(mouseButton(button, "InternalMouseReleased"), false) end

---@api client exact
---@param steps number
function gui.InternalMouseWheeled(steps) pointer.sendWheel(check(steps, "number", 1, "InternalMouseWheeled")) end

---@api client exact
---@param key integer
function gui.InternalKeyCodePressed(key) keyboard.press(check(key, "number", 1, "InternalKeyCodePressed")) end

---@api client exact
---@param key integer
function gui.InternalKeyCodeTyped(key) keyboard.typeKey(check(key, "number", 1, "InternalKeyCodeTyped")) end

---@api client exact
---@param key integer
function gui.InternalKeyCodeReleased(key) keyboard.release(check(key, "number", 1, "InternalKeyCodeReleased")) end

---@api client exact
---@param code integer
function gui.InternalKeyTyped(code)
	code = check(code, "number", 1, "InternalKeyTyped")
	if code >= 0 and code < 128 then keyboard.typeText(string.char(code)) end
end

---@api client approximate Always false.
---@return boolean
function gui.IsConsoleVisible() return false end

---@api client approximate True while Escape is held, unless a hook refused. Nothing is shown.
---@return boolean
function gui.IsGameUIVisible() return pauseMenu.state.isOpen end

---@api client approximate Nothing is shown.
function gui.OpenURL() end

---@api client approximate Nothing is shown.
function gui.ActivateGameUI() end

---@api client exact
function gui.HideGameUI() pauseMenu.state.isOpen = false end

---@api client approximate Nothing is shown.
function gui.AddCaption() end

return gui
