-- `presets`.

---@class (partial) PresetsLibrary
local presets = {}
_G.presets = presets

---@api client (server too) approximate No preset is kept.
function presets.Add() end

---@api client (server too) approximate No preset is kept.
function presets.Remove() end

---@api client (server too) approximate No preset is kept.
function presets.Rename() end

---@api client (server too) approximate No preset is kept.
---@return any[]
function presets.GetTable() return {} end

return presets
