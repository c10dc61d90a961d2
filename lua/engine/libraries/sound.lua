-- `sound`. Nothing is played.

---@class (partial) SoundLibrary
local sound = {}

---@api shared inert
function sound.Add() end

---@api shared inert
function sound.Play() end

---@api server (client too) inert
function sound.EmitHint() end

---@api client approximate The callback is never called.
function sound.PlayFile() end

---@api client approximate The callback is never called.
function sound.PlayURL() end

---@api shared approximate Always nil.
function sound.GetProperties() end

---@api shared approximate Always empty.
---@return string[]
function sound.GetTable() return {} end

return sound
