-- Rays from a point on the screen.

local filter = require("standard.postprocess.cover").filter

---@api client approximate See `g_sunbeams`.
---@param darken number
---@param multiply number
---@param size number
---@param x number From 0 to 1, as is `y`.
---@param y number
function DrawSunbeams(darken, multiply, size, x, y)
	filter(
		Material("pp/sunbeams"),
		{ ["$darken"] = darken, ["$multiply"] = multiply, ["$sunsize"] = size, ["$sunx"] = x, ["$suny"] = y }
	)
end

return {}
