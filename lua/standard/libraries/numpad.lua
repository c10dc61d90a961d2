-- `numpad`.

---@class (partial) NumpadLibrary
local numpad = {}
_G.numpad = numpad

---@api server (client too) approximate The callback is never called.
function numpad.Register() end

---@api server (client too) approximate The callback is never called.
function numpad.OnDown() end

---@api server (client too) approximate The callback is never called.
function numpad.OnUp() end

---@api server (client too) approximate The callback is never called.
function numpad.Remove() end

return numpad
