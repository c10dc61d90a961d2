-- `debugoverlay`.

---@class (partial) DebugoverlayLibrary
local debugoverlay = {}

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.Axis() end

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.Box() end

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.BoxAngles() end

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.Cross() end

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.EntityTextAtPosition() end

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.Grid() end

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.Line() end

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.ScreenText() end

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.Sphere() end

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.SweptBox() end

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.Text() end

---@api shared approximate Draws nothing, as in the game while `developer` is 0.
function debugoverlay.Triangle() end

return debugoverlay
