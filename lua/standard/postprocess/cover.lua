-- What the effects over the whole frame share.

local effects = {}

---Sets a material's numbers, and draws it over the viewport.
---@param material IMaterial
---@param numbers? table<string, number>
function effects.cover(material, numbers)
	for name, value in pairs(numbers or {}) do
		material:SetFloat(name, value)
	end
	render.SetMaterial(material)
	render.DrawScreenQuad()
end

---The same for a material that reads the frame.
---@param material IMaterial
---@param numbers table<string, number>
function effects.filter(material, numbers)
	render.UpdateScreenEffectTexture()
	effects.cover(material, numbers)
end

return effects
