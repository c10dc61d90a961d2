-- Small bindings that no picture depends on.

return {
	groupName = "small bindings",
	cases = {
		{
			name = "a texture knows its mapping size, and whether it is the checker",
			func = function()
				local target = GetRenderTarget("bindings", 32, 16)
				expect({ target:GetMappingWidth(), target:GetMappingHeight() }).to.deepEqual({ 32, 16 })
				expect(target:GetNumAnimationFrames()).to.equal(1)
				expect(target:IsErrorTexture()).to.beFalse()
				expect(Material("error"):GetTexture("$basetexture"):IsErrorTexture()).to.beTrue()
			end,
		},
		{
			name = "a matrix's axes are its columns, with right as minus the second",
			func = function()
				local matrix = Matrix()
				matrix:SetForward(Vector(1, 2, 3))
				matrix:SetRight(Vector(4, 5, 6))
				matrix:SetUp(Vector(7, 8, 9))
				expect({ matrix:Unpack() }).to.deepEqual({ 1, -4, 7, 0, 2, -5, 8, 0, 3, -6, 9, 0, 0, 0, 0, 1 })
			end,
		},
		{
			name = "ambient light shades every side of a model alike",
			func = function()
				local cube = ClientsideModel("models/hunter/blocks/cube1x1x1.mdl")
				cube:SetPos(Vector(100, 0, 64))
				cube:SetMaterial("models/debug/debugwhite")
				cube.RenderOverride = function(self)
					render.SuppressEngineLighting(true)
					render.SetAmbientLight(1, 0, 0)
					self:DrawModel()
					render.SuppressEngineLighting(false)
				end
				local frame = frisket.Render({ width = 32, height = 32, world = "none" })
				expect(frame:Pixel(16, 16)).to.equal(Color(255, 0, 0))
			end,
		},
	},
}
