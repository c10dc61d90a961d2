-- What the effects over the whole frame share.

---@param material IMaterial
local function cover(material)
	render.SetMaterial(material)
	render.DrawScreenQuad()
end

return { cover = cover }
