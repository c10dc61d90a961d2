-- Black lines along the edges in the frame.

local filter = require("standard.postprocess.cover").filter

---@api client approximate See `Sobel`.
---@param threshold number
function DrawSobel(threshold) filter(Material("pp/sobel"), { ["$threshold"] = threshold }) end

return {}
