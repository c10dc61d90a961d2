-- Changing the colours of the frame.

local filter = require("standard.postprocess.cover").filter

---@api client approximate See `g_colourmodify`.
---@param settings table<string, number> Those that are left out keep their last value, as in the game.
function DrawColorModify(settings) filter(Material("pp/colour"), settings) end

return {}
