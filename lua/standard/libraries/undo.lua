-- `undo`. Nobody asks for one.

---@class (partial) UndoLibrary
local undo = {}
_G.undo = undo

---@api server (client too) inert
function undo.Create() end

---@api server (client too) approximate Nothing is kept, so the undo key removes nothing and shows no notice.
function undo.Finish() end

---@api server (client too) inert
function undo.AddEntity() end

---@api server (client too) inert
function undo.AddFunction() end

---@api server (client too) inert
function undo.SetPlayer() end

---@api server (client too) inert
function undo.SetCustomUndoText() end

return undo
