-- `cleanup`. Nobody asks for one.

---@class (partial) CleanupLibrary
local cleanup = {}
_G.cleanup = cleanup

---@api server (client too) inert
function cleanup.Add() end

---@api shared inert
function cleanup.Register() end

return cleanup
