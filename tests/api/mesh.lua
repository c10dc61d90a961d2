local solid = include("standard/support/solid.lua")
local RED, GREEN, BLUE, WHITE = solid.RED, solid.GREEN, solid.BLUE, solid.WHITE
local at, expectRect = solid.at, solid.expectRect
local UVS = { { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 } }

local function vertex(position, color)
	mesh.Position(position)
	mesh.Color(color.r, color.g, color.b, color.a)
	mesh.AdvanceVertex()
end

---A frame with one red mesh, whose stencil counts how often each pixel was drawn.
local function drawn(primitive, count, points)
	return solid.render(function()
		solid.countInStencil()
		mesh.Begin(primitive, count)
		for _, point in ipairs(points) do vertex(point, RED) end
		mesh.End()
	end)
end

local function triangles(left, top, right, bottom, color)
	local corners, vertices = { solid.corners(left, top, right, bottom) }, {}
	for index, corner in ipairs({ 1, 2, 3, 1, 3, 4 }) do
		vertices[index] = { pos = corners[corner], u = UVS[corner][1], v = UVS[corner][2], color = color }
	end
	return vertices
end

local function built(vertices)
	local object = Mesh()
	object:BuildFromTriangles(vertices)
	return object
end

return {
	groupName = "mesh and IMesh",
	cases = {
		{
			name = "triangles show when they are clockwise",
			func = function()
				local a, b, c = Vector(60, 30, -20), Vector(90, 0, 40), Vector(70, -40, -10)
				solid.expectHull(drawn(MATERIAL_TRIANGLES, 1, { a, b, c }), { a, b, c })
				solid.expectEmpty(drawn(MATERIAL_TRIANGLES, 1, { a, c, b }))
			end,
		},
		{
			name = "quads take four vertices each",
			func = function()
				local points = table.Add({ solid.corners(10, 10, 30, 40) }, { solid.corners(20, 10, 50, 40) })
				local frame = drawn(MATERIAL_QUADS, 2, points)
				expectRect(frame, RED, 10, 10, 50, 40)
				expect(frame:CountStencil(2)).to.equal(10 * 30)
			end,
		},
		{
			name = "every triangle of a strip faces the way of the first",
			func = function()
				local points = { at(10, 40), at(10, 10), at(30, 40), at(30, 10), at(50, 40), at(50, 10) }
				local frame = drawn(MATERIAL_TRIANGLE_STRIP, 4, points)
				expectRect(frame, RED, 10, 10, 50, 40)
				expect(frame:CountStencil(1)).to.equal(40 * 30)
			end,
		},
		{
			name = "a polygon is a fan",
			func = function()
				local points = { at(60, 10), at(100, 35), at(85, 80), at(35, 80), at(20, 35) }
				local frame = drawn(MATERIAL_POLYGON, 5, points)
				solid.expectHull(frame, points)
				expect(frame:CountStencil(2)).to.equal(0)
			end,
		},
		{
			name = "lines come in pairs, a strip joins them all, and a loop closes",
			func = function()
				local points = { solid.corners(10, 10, 50, 40) }
				for primitive, sides in pairs({
					[MATERIAL_LINES] = { 1, 0, 1, 0 },
					[MATERIAL_LINE_STRIP] = { 1, 1, 1, 0 },
					[MATERIAL_LINE_LOOP] = { 1, 1, 1, 1 },
				}) do
					local frame = drawn(primitive, 4, points)
					local found = { frame:Stencil(30, 10), frame:Stencil(50, 25), frame:Stencil(30, 40), frame:Stencil(10, 25) }
					expect(found).to.deepEqual(sides)
					expect(frame:CountPixels(RED)).to.equal(80 + 30 * (sides[2] + sides[4]))
				end
			end,
		},
		{
			name = "a point is a pixel",
			func = function()
				expectRect(drawn(MATERIAL_POINTS, 1, { at(20, 30) }), RED, 20, 30, 21, 31)
			end,
		},
		{
			name = "vertices that do not complete a primitive are left out",
			func = function()
				local points = table.Add({ solid.corners(10, 10, 30, 40) }, { at(50, 10), at(70, 10), at(70, 40) })
				expectRect(drawn(MATERIAL_QUADS, 2, points), RED, 10, 10, 30, 40)
			end,
		},
		{
			name = "Position takes three numbers too, and works in pixels in the HUD",
			func = function()
				local frame = solid.render(function()
					mesh.Begin(MATERIAL_QUADS, 1)
					for _, uv in ipairs(UVS) do
						mesh.Position(10 + 30 * uv[1], 20 + 10 * uv[2], 0)
						mesh.Color(0, 255, 0, 255)
						mesh.AdvanceVertex()
					end
					mesh.End()
				end, { event = "HUDPaint" })
				expectRect(frame, GREEN, 10, 20, 40, 30)
			end,
		},
		{
			name = "Color is interpolated in linear light, and its alpha blends",
			func = function()
				local frame = solid.render(function()
					mesh.Begin(MATERIAL_QUADS, 2)
					for index, corner in ipairs({ solid.corners(0, 0, 100, 20) }) do
						vertex(corner, UVS[index][1] == 0 and RED or BLUE)
					end
					for _, corner in ipairs({ solid.corners(0, 40, 100, 60) }) do vertex(corner, Color(0, 255, 0, 51)) end
					mesh.End()
				end)
				expect(frame:Pixel(24, 10)).to.aboutEqual(solid.encoded(0.755, 0, 0.245), 2)
				expect(frame:Pixel(24, 50)).to.aboutEqual(solid.encoded(0, 0.2, 0), 1)
			end,
		},
		{
			name = "TexCoord's first set places the texture, whatever else the vertex is given",
			func = function()
				local frame = solid.render(function()
					render.SetMaterial(solid.quarters())
					mesh.Begin(MATERIAL_QUADS, 1)
					for index, corner in ipairs({ solid.corners(20, 20, 60, 60) }) do
						mesh.TexCoord(0, 1 - UVS[index][1], UVS[index][2])
						mesh.TexCoord(1, 0, 0)
						mesh.Specular(255, 0, 0, 255)
						mesh.TangentS(Vector(0, 1, 0))
						mesh.TangentT(Vector(0, 0, 1))
						mesh.UserData(0, 1, 0, 1)
						vertex(corner, WHITE)
					end
					mesh.End()
				end)
				expect(solid.initials(frame, 20, 20, 60, 60)).to.equal("GRBY")
			end,
		},
		{
			name = "textures keep their perspective",
			func = function()
				local frame = solid.render(function()
					render.SetMaterial(solid.quarters())
					built({
						{ pos = Vector(32, 24, 20), u = 0, v = 0.25 },
						{ pos = Vector(160, -120, 20), u = 1, v = 0.25 },
						{ pos = Vector(96, -48, -40), u = 0.5, v = 0.25 },
					}):Draw()
				end)
				-- The texture's middle is at x = 96 and y = -48, which is column 96; halfway on the screen is column 64.
				expect(frame:Pixel(80, 42)).to.equal(RED)
				expect(frame:Pixel(104, 42)).to.equal(GREEN)
			end,
		},
		{
			name = "Normal chooses the light of a lit material",
			func = function()
				local frame = solid.render(function()
					render.SuppressEngineLighting(true)
					render.ResetModelLighting(0, 0, 0)
					render.SetModelLighting(BOX_TOP, 1, 0, 0)
					render.SetModelLighting(BOX_BOTTOM, 0, 1, 0)
					render.SetMaterial(Material("models/debug/debugwhite"))
					mesh.Begin(MATERIAL_QUADS, 2)
					for _, corner in ipairs({ solid.corners(10, 10, 30, 30) }) do
						mesh.Normal(Vector(0, 0, 1))
						vertex(corner, WHITE)
					end
					for _, corner in ipairs({ solid.corners(40, 10, 60, 30) }) do
						mesh.Normal(0, 0, -1)
						vertex(corner, WHITE)
					end
					mesh.End()
				end)
				expectRect(frame, RED, 10, 10, 30, 30)
				expectRect(frame, GREEN, 40, 10, 60, 30)
			end,
		},
		{
			name = "Quad and QuadEasy each add four vertices",
			func = function()
				local frame = solid.render(function()
					local a, b, c, d = solid.corners(10, 10, 30, 40)
					mesh.Begin(MATERIAL_QUADS, 2)
					expect(mesh.VertexCount()).to.equal(0)
					mesh.Quad(a, b, c, d, RED)
					mesh.QuadEasy(at(80, 50), Vector(-1, 0, 0), 20, 10, GREEN)
					expect(mesh.VertexCount()).to.equal(8)
					mesh.End()
				end)
				expectRect(frame, RED, 10, 10, 30, 40)
				expectRect(frame, GREEN, 70, 45, 90, 55)
			end,
		},
		{
			name = "Begin with an IMesh stores the vertices instead of drawing them",
			func = function()
				local object = Mesh()
				solid.expectEmpty(solid.render(function()
					mesh.Begin(object, MATERIAL_QUADS, 1)
					for _, corner in ipairs({ solid.corners(10, 10, 30, 40) }) do vertex(corner, RED) end
					mesh.End()
				end))
				expectRect(solid.render(function() object:Draw() end), RED, 10, 10, 30, 40)
			end,
		},
		{
			name = "BuildFromTriangles reads positions, colours and texture coordinates",
			func = function()
				local plain, textured = built(triangles(70, 10, 90, 30, GREEN)), built(triangles(20, 20, 60, 60))
				expectRect(solid.render(function() plain:Draw() end), GREEN, 70, 10, 90, 30)
				local frame = solid.render(function()
					render.SetMaterial(solid.quarters())
					textured:Draw()
				end)
				expect(solid.initials(frame, 20, 20, 60, 60)).to.equal("RGYB")
			end,
		},
		{
			name = "an IMesh is drawn with the material and the model matrix of the moment",
			func = function()
				local object, matrix = built(triangles(10, 10, 30, 30)), Matrix()
				matrix:Translate(Vector(0, -50, -20))
				local frame = solid.render(function()
					render.SetMaterial(solid.paint("red"))
					object:Draw()
					render.SetMaterial(solid.paint("blue"))
					cam.PushModelMatrix(matrix)
					object:Draw()
					cam.PopModelMatrix()
				end)
				expectRect(frame, RED, 10, 10, 30, 30)
				expectRect(frame, BLUE, 60, 30, 80, 50)
				expect(frame:Depth(70, 40)).to.aboutEqual(solid.depth(64))
			end,
		},
		{
			name = "a mesh that is destroyed is invalid, but what it drew stays",
			func = function()
				local object = built(triangles(10, 10, 30, 30, RED))
				expect(object).to.beValid()
				local frame = solid.render(function()
					object:Draw()
					object:Destroy()
				end)
				expectRect(frame, RED, 10, 10, 30, 30)
				expect(object).to.beInvalid()
				expect(object.Draw, object).to.errWith("Tried to use a NULL IMesh!")
			end,
		},
		{
			name = "calls out of order are errors",
			func = function()
				solid.render(function()
					expect(mesh.AdvanceVertex).to.errWith("there is no mesh to add to: call mesh.Begin first")
					expect(mesh.End).to.errWith("mesh.End underflow: nothing is open")
					expect(mesh.Begin, 99, 1).to.err()
					mesh.Begin(MATERIAL_QUADS, 1)
					expect(mesh.Begin, MATERIAL_QUADS, 1).to.errWith("mesh.Begin was called again before mesh.End")
					mesh.End()
				end)
			end,
		},
		{
			name = "a mesh that is left open is dropped with the frame",
			func = function()
				solid.expectEmpty(solid.render(function()
					mesh.Begin(MATERIAL_QUADS, 1)
					for _, corner in ipairs({ solid.corners(50, 10, 70, 40) }) do vertex(corner, RED) end
				end))
				expectRect(drawn(MATERIAL_QUADS, 1, { solid.corners(10, 10, 30, 40) }), RED, 10, 10, 30, 40)
			end,
		},
	},
}
