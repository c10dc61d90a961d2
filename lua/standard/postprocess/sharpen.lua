-- Sharper edges.

local filter = require("standard.postprocess.cover").filter

---@api client approximate See `g_sharpen`.
---@param contrast number
---@param distance number
function DrawSharpen(contrast, distance)
	filter(Material("pp/sharpen"), { ["$contrast"] = contrast, ["$distance"] = distance / ScrW() })
end

return {}
