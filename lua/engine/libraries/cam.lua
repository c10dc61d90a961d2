-- What `cam` has beyond its bindings.

---@class (partial) CamLibrary
local cam = {}

---@api client approximate The screen never shakes.
function cam.ApplyShake() end

return cam
