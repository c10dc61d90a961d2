-- The global helpers that only the client has.

---@api client exact
---@param size number
---@return number
function ScreenScale(size) return size * ScrW() / 640 end
---@api client unverified
SScale = ScreenScale

---@api client exact
---@param size number
---@return number
function ScreenScaleH(size) return size * ScrH() / 480 end

---@api client approximate The same as `FrameTime`.
---@return number
function RealFrameTime() return FrameTime() end

---@api client unverified
---@param panel any
---@return boolean
function ValidPanel(panel) return IsValid(panel) end

---@api client approximate The cursor stays where it is.
function RememberCursorPosition() end

---@api client approximate The cursor stays where it is.
function RestoreCursorPosition() end

return {}
