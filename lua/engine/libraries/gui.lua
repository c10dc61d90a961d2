-- `gui`: the cursor, and the game's own menu, which is never open.

local check = require("runtime.arguments").check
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
	pointer.moveTo(check(x, "number", 1, "SetMousePos"), check(y, "number", 2, "SetMousePos"))
end

---@api client exact
---@param isOn boolean
function gui.EnableScreenClicker(isOn) cursor.isClickerOn = isOn and true or false end

---@api client exact
---@param x number
---@param y number
---@return Vector
function gui.ScreenToVector(x, y) return pointer.rayThrough(x, y) end

---@api client approximate Always false.
---@return boolean
function gui.IsConsoleVisible() return false end

---@api client approximate Always false.
---@return boolean
function gui.IsGameUIVisible() return false end

---@api client approximate Nothing is shown.
function gui.OpenURL() end

---@api client approximate Nothing is shown.
function gui.ActivateGameUI() end

---@api client approximate Nothing is shown.
function gui.HideGameUI() end

---@api client approximate Nothing is shown.
function gui.AddCaption() end

return gui
