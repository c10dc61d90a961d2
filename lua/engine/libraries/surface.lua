-- What `surface` has beyond its bindings.

local metatables = require("engine.metatables")
local native = require("runtime.native")

---@class (partial) SurfaceLibrary
local surface = {}

---@api client exact
surface.ScreenWidth = native.ScrW
---@api client exact
surface.ScreenHeight = native.ScrH

---@api client exact
---@return Color
function surface.GetDrawColor() return metatables.newColor(native.drawColor()) end

---@api client exact
---@return Color
function surface.GetTextColor() return metatables.newColor(native.textColor()) end

---@api client approximate The game's HUD icons are not available, so always nil.
function surface.GetHUDTexture() end

---@api client inert
function surface.PlaySound() end

return surface
