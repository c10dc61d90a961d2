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

---Whether the panel that is painting is clipped, and to where.
---@api client exact
---@return boolean
---@return integer left
---@return integer top
---@return integer right
---@return integer bottom
function surface.GetScissorRect()
	local area = native.surface.GetPanelPaintState()
	return area.scissor_enabled, area.scissor_left, area.scissor_top, area.scissor_right, area.scissor_bottom
end

---@api client approximate The game's HUD icons are not available, so always nil.
function surface.GetHUDTexture() end

---@api client inert
function surface.PlaySound() end

return surface
