-- A blur of what is out of focus. It needs the depth pass, which the hook `NeedsDepthPass` asks for.

local filter = require("standard.postprocess.cover").filter

---@api client approximate See `g_bokehblur`.
---@param size number
---@param focus number
---@param focusRadius number
function DrawBokehDOF(size, focus, focusRadius)
	local material = Material("pp/bokehblur")
	material:SetTexture("$depthtexture", render.GetResolvedFullFrameDepth())
	filter(material, { ["$size"] = size, ["$focus"] = focus, ["$focusradius"] = focusRadius })
end

return {}
