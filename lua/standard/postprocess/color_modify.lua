-- Changing the colours of the frame.

local cover = require("standard.postprocess.cover").cover

---Settings that are left out keep their last value, as in the game.
---@api client approximate The formula is inferred from the documentation.
---@param settings table<string, number>
function DrawColorModify(settings)
	local material = Material("pp/colour")
	for name, value in pairs(settings) do
		material:SetFloat(name, value)
	end
	render.UpdateScreenEffectTexture()
	cover(material)
end

return {}
