-- A frame answers for its own stencil and depth, whatever has been drawn since.

local NEAR, FAR = 10, 1000

local function depthAt(distance) return FAR * (distance - NEAR) / (distance * (FAR - NEAR)) end

---Has `value` in the stencil of the top left 4x4 pixels, and a wall at 20 times that distance.
local function frameWith(value, size)
	hook.Add("HUDPaint", "marks", function()
		render.ClearStencilBufferRectangle(0, 0, 4, 4, value)
		cam.Start3D(vector_origin, angle_zero, 90, 0, 0, ScrW(), ScrH(), NEAR, FAR)
		render.SetColorMaterial()
		render.OverrideDepthEnable(true, true)
		render.DrawQuadEasy(Vector(20 * value, 0, 0), Vector(-1, 0, 0), 9000, 9000, color_white)
		render.OverrideDepthEnable(false, false)
		cam.End3D()
	end)
	return frisket.Render({ width = size or 16, height = size or 16, world = "none" })
end

local function expectMarks(frame, value)
	expect(frame:CountStencil(value)).to.equal(16)
	expect(frame:CountStencil(0)).to.equal(frame.width * frame.height - 16)
	expect(frame:Depth(frame.width - 1, frame.height - 1)).to.aboutEqual(depthAt(20 * value), 1e-5)
end

local first

return {
	beforeAll = function() first = frameWith(9) end,
	cases = {
		{
			name = "after later frames, of its size or another, and a collection",
			func = function()
				local frames = { frameWith(1), frameWith(2), frameWith(3, 32), frameWith(4, 8) }
				for _ = 1, 3 do
					collectgarbage()
					frameWith(5)
				end
				for value, frame in ipairs(frames) do
					expectMarks(frame, value)
				end
			end,
		},
		{
			name = "after a target that borrows the screen's buffer has drawn over a part of it",
			func = function()
				local frame = frameWith(6)
				local target =
					GetRenderTargetEx("borrower", 16, 16, RT_SIZE_LITERAL, MATERIAL_RT_DEPTH_SHARED, 0, 0, 0)
				render.PushRenderTarget(target)
				render.Clear(0, 0, 0, 255)
				render.ClearStencilBufferRectangle(2, 0, 16, 16, 7)
				render.SetStencilEnable(true)
				render.SetStencilTestMask(255)
				render.SetStencilReferenceValue(6)
				render.SetStencilCompareFunction(STENCIL_EQUAL)
				render.ClearBuffersObeyStencil(255, 0, 0, 255, true)
				render.SetStencilEnable(false)
				render.PopRenderTarget()

				local material = CreateMaterial("borrower", "UnlitGeneric", { ["$basetexture"] = target:GetName() })
				hook.Add("HUDPaint", "marks", function()
					surface.SetMaterial(material)
					surface.DrawTexturedRect(0, 0, 16, 16)
				end)
				-- The target saw what the frame had left, and the frame does not see what the target did.
				local shown = frisket.Render()
				expect(shown:Pixel(0, 1)).to.equal(Color(255, 0, 0))
				expect(shown:Pixel(4, 1)).to.equal(color_black)
				expectMarks(frame, 6)
			end,
		},
		{
			name = "in a later case",
			func = function()
				frameWith(8)
				expectMarks(first, 9)
			end,
		},
	},
}
