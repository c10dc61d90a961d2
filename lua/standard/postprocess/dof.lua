-- Depth of field, as sheets that each blur what lies beyond them.

local hook = require("standard.libraries.hook")

local SHEETS = 16

---@api client value
DOF_OFFSET = 256
---@api client value
DOF_SPACING = 512

---@param isDepthPass boolean
local function drawSheets(isDepthPass)
	if isDepthPass then return end
	render.SetMaterial(Material("pp/dof"))
	for sheet = SHEETS - 1, 0, -1 do
		local distance = DOF_OFFSET + DOF_SPACING * sheet
		render.DrawSprite(EyePos() + EyeVector() * distance, distance * 8, distance * 8, color_white)
	end
end

---@api client approximate The sheets are no entities, and are drawn after all that is translucent.
function DOF_Start() hook.Add("PostDrawTranslucentRenderables", "DepthOfField", drawSheets) end

---@api client exact
function DOF_Kill() hook.Remove("PostDrawTranslucentRenderables", "DepthOfField") end

return {}
