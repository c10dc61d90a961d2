local solid = include("standard/support/solid.lua")
local RED, GREEN, BLUE, BLACK, WHITE = solid.RED, solid.GREEN, solid.BLUE, solid.BLACK, solid.WHITE
local at, expectRect = solid.at, solid.expectRect
local TOWARDS_CAMERA = Vector(-1, 0, 0)

-- A ball of radius 60 that is 100 away fills an angle whose tangent is 3/4.
local BALL, BALL_RADIUS, BALL_PIXELS = Vector(100, 0, 0), 60, 48

local function insideBall(x, y)
	return BALL_PIXELS - math.Distance(x, y, 64, 48)
end

local function bothWindings()
	solid.quad(10, 10, 30, 30, RED)
	solid.quad(60, 10, 40, 30, GREEN)
end

local function isDrawnNear(frame, x, y)
	return frame:CountPixels(solid.isDrawn, math.floor(x) - 1, math.floor(y) - 1, 3, 3) > 0
end

return {
	groupName = "3D shapes",
	cases = {
		{
			name = "DrawQuad covers the pixels between its projected corners, and is white by default",
			func = function()
				local frame = solid.render(function()
					render.DrawQuad(Vector(128, 80, 60), Vector(128, 20, 60), Vector(128, 20, 10), Vector(128, 80, 10))
				end)
				expectRect(frame, WHITE, 24, 18, 54, 43)
			end,
		},
		{
			name = "a slanted quad is foreshortened, and its depth follows the slant",
			func = function()
				local corners = { Vector(50, 20, 15), Vector(110, -40, 15), Vector(110, -40, -15), Vector(50, 20, -15) }
				local frame = solid.render(function()
					render.SetMaterial(solid.paint("red"))
					render.DrawQuad(unpack(corners))
				end)
				solid.expectHull(frame, corners)
				for _, x in ipairs({ 45, 64, 80 }) do
					-- The quad lies in the plane x + y = 70.
					expect(frame:Depth(x, 48)).to.aboutEqual(solid.depth(70 / (1 + (63.5 - x) / 64)), 1e-4)
				end
			end,
		},
		{
			name = "DrawQuad puts the texture's top left on its first corner",
			func = function()
				local frame = solid.render(function()
					render.SetMaterial(solid.quarters())
					solid.quad(20, 20, 60, 60)
				end)
				expect(solid.initials(frame, 20, 20, 60, 60)).to.equal("RGYB")
			end,
		},
		{
			name = "only clockwise faces show",
			func = function()
				local frame = solid.render(bothWindings)
				expectRect(frame, RED, 10, 10, 30, 30)
				expect(frame:CountPixels(GREEN)).to.equal(0)
			end,
		},
		{
			name = "CullMode names the winding that is removed",
			func = function()
				local frame = solid.render(function()
					render.CullMode(MATERIAL_CULLMODE_CW)
					bothWindings()
					render.CullMode(MATERIAL_CULLMODE_CCW)
					solid.quad(70, 10, 90, 30, BLUE)
				end)
				expect(frame:CountPixels(RED)).to.equal(0)
				expectRect(frame, GREEN, 40, 10, 60, 30)
				expectRect(frame, BLUE, 70, 10, 90, 30)
			end,
		},
		{
			name = "$nocull shows both sides",
			func = function()
				local frame = solid.render(function()
					local parameters = { ["$vertexcolor"] = 1, ["$nocull"] = 1 }
					render.SetMaterial(CreateMaterial("shapes/nocull", "UnlitGeneric", parameters))
					bothWindings()
				end)
				expectRect(frame, RED, 10, 10, 30, 30)
				expectRect(frame, GREEN, 40, 10, 60, 30)
			end,
		},
		{
			name = "a culled face writes no stencil, and an invisible one does",
			func = function()
				local frame = solid.render(function()
					solid.countInStencil()
					solid.quad(10, 10, 30, 30, Color(255, 0, 0, 0))
					solid.quad(60, 10, 40, 30, GREEN)
				end)
				solid.expectEmpty(frame)
				expect(frame:CountStencil(1, 10, 10, 20, 20)).to.equal(400)
				expect(frame:CountStencil(1)).to.equal(400)
			end,
		},
		{
			name = "the colour material tests depth but writes none",
			func = function()
				local frame = solid.render(function()
					solid.wall(0, 0, 30, 96, BLUE, 50)
					solid.quad(20, 10, 60, 30, RED, 60)
					solid.quad(40, 10, 60, 30, GREEN, 200)
				end)
				expectRect(frame, RED, 30, 10, 40, 30)
				expectRect(frame, GREEN, 40, 10, 60, 30)
				expect(frame:Depth(35, 20)).to.equal(1)
			end,
		},
		{
			name = "SetColorMaterialIgnoreZ draws through walls",
			func = function()
				local frame = solid.render(function()
					solid.wall(0, 0, 128, 96, BLUE, 50)
					render.SetColorMaterialIgnoreZ()
					solid.quad(20, 10, 60, 30, RED, 100)
				end)
				expectRect(frame, RED, 20, 10, 60, 30)
			end,
		},
		{
			name = "a floor that passes under the camera is cut at the near plane",
			func = function()
				local frame = solid.render(function()
					local z = -3.5
					render.DrawQuad(Vector(56, 500, z), Vector(56, -500, z), Vector(-99, -500, z), Vector(-99, 500, z), RED)
				end)
				expectRect(frame, RED, 0, 48 + 64 * 3.5 / 56, 128, 48 + 64 * 3.5 / 7)
			end,
		},
		{
			name = "DrawQuadEasy is centred, and shows only from the side of its normal",
			func = function()
				local frame = solid.render(function()
					render.DrawQuadEasy(at(40, 30), TOWARDS_CAMERA, 40, 20, RED)
					render.DrawQuadEasy(at(90, 30), -TOWARDS_CAMERA, 40, 20, GREEN)
				end)
				expectRect(frame, RED, 20, 20, 60, 40)
				expect(frame:CountPixels(GREEN)).to.equal(0)
			end,
		},
		{
			name = "DrawQuadEasy starts upside down and turns counter-clockwise",
			func = function()
				for turn, initials in pairs({ [0] = "BYGR", [90] = "YRBG", [180] = "RGYB", [270] = "GBRY" }) do
					local frame = solid.render(function()
						render.SetMaterial(solid.quarters())
						render.DrawQuadEasy(at(40, 40), TOWARDS_CAMERA, 40, 40, WHITE, turn)
					end)
					expect(solid.initials(frame, 20, 20, 60, 60)).to.equal(initials)
				end
			end,
		},
		{
			name = "DrawQuadEasy lies flat when its normal points up",
			func = function()
				local centre = Vector(80, 0, -30)
				local frame = solid.render(function() render.DrawQuadEasy(centre, Vector(0, 0, 1), 40, 40, RED) end)
				solid.expectHull(frame, solid.box(centre, Angle(), Vector(-20, -20, 0), Vector(20, 20, 0)))
			end,
		},
		{
			name = "DrawBox has its bounds in its own space, and covers each pixel once",
			func = function()
				local origin, angles = Vector(100, 10, -5), Angle(25, 40, 15)
				local mins, maxs = Vector(-10, -30, -5), Vector(20, 15, 25)
				local frame = solid.render(function()
					solid.countInStencil()
					render.DrawBox(origin, angles, mins, maxs, RED)
				end)
				solid.expectHull(frame, solid.box(origin, angles, mins, maxs))
				expect(frame:CountStencil(1)).to.equal(frame:CountPixels(RED))
			end,
		},
		{
			name = "DrawBox with its bounds swapped shows its inside",
			func = function()
				for sign, distance in pairs({ [1] = 80, [-1] = 120 }) do
					local reach = Vector(20, 20, 20) * sign
					local frame = solid.render(function()
						render.SetMaterial(solid.paint("red"))
						render.DrawBox(Vector(100, 0, 0), Angle(), -reach, reach)
					end)
					expectRect(frame, RED, 48, 32, 80, 64)
					expect(frame:Depth(64, 48)).to.aboutEqual(solid.depth(distance))
				end
			end,
		},
		{
			name = "DrawSphere shows its near side, or with a negative radius its far side",
			func = function()
				for radius, distance in pairs({ [BALL_RADIUS] = 40, [-BALL_RADIUS] = 160 }) do
					local frame = solid.render(function()
						render.SetMaterial(solid.paint("red"))
						render.DrawSphere(BALL, radius, 64, 64)
					end)
					solid.expectShape(frame, insideBall)
					expect(frame:Depth(64, 48)).to.aboutEqual(solid.depth(distance), 5e-4)
				end
			end,
		},
		{
			name = "from inside, only a sphere with a negative radius shows, and it has no gaps",
			func = function()
				solid.expectEmpty(solid.render(function() render.DrawSphere(Vector(), 100, 12, 12, RED) end))
				for _, pitch in ipairs({ -89, 0, 89 }) do
					local frame = solid.render(function()
						solid.countInStencil()
						render.DrawSphere(Vector(), -100, 12, 12, RED)
						render.SetStencilEnable(false)
					end, { angles = Angle(pitch, 0, 0) })
					expect(frame:CountStencil(1)).to.equal(128 * 96)
				end
			end,
		},
		{
			name = "the two sides of a sphere mark the circle where it meets a wall",
			func = function()
				local frame = solid.render(function()
					solid.wall(0, 0, 128, 96, BLUE, 64)
					solid.countInStencil()
					render.SetStencilPassOperation(STENCIL_KEEP)
					render.SetStencilZFailOperation(STENCIL_INCR)
					render.DrawSphere(Vector(79, 0, 0), -25, 64, 64, Color(0, 0, 0, 0))
					render.SetStencilZFailOperation(STENCIL_DECR)
					render.DrawSphere(Vector(79, 0, 0), 25, 64, 64, Color(0, 0, 0, 0))
					render.SetStencilReferenceValue(0)
					render.SetStencilCompareFunction(STENCIL_EQUAL)
					render.ClearBuffersObeyStencil(0, 0, 0, 255, false)
				end)
				solid.expectShape(frame, function(x, y) return 20 - math.Distance(x, y, 64, 48) end)
			end,
		},
		{
			name = "DrawLine is one pixel wide at any distance, whatever the material",
			func = function()
				local frame = solid.render(function()
					render.SetMaterial(solid.paint("blue"))
					render.DrawLine(at(10, 20, 16), at(50, 20, 16), RED)
					render.DrawLine(at(70, 10, 1024), at(70, 60, 1024), GREEN)
				end)
				expectRect(frame, RED, 10, 20, 50, 21)
				expectRect(frame, GREEN, 70, 10, 71, 60)
			end,
		},
		{
			name = "DrawLine shows through walls unless it uses depth, and then ignores alpha",
			func = function()
				local frame = solid.render(function()
					solid.wall(0, 0, 30, 96, BLUE, 32)
					render.DrawLine(at(10, 20), at(50, 20), RED)
					render.DrawLine(at(10, 40), at(50, 40), Color(0, 255, 0, 10), true)
					render.DrawLine(at(40, 60), at(50, 60), Color(255, 255, 255, 128))
				end)
				expectRect(frame, RED, 10, 20, 50, 21)
				expectRect(frame, GREEN, 30, 40, 50, 41)
				expect(frame:Depth(40, 20)).to.equal(1)
				expect(frame:Depth(40, 40)).to.aboutEqual(solid.depth(64))
				expect(frame:Pixel(45, 60)).to.aboutEqual(solid.encoded(128 / 255), 1)
			end,
		},
		{
			name = "a line that ends behind the camera is cut rather than mirrored",
			func = function()
				local frame = solid.render(function() render.DrawLine(Vector(64, 0, -8), Vector(-64, 0, -8), RED) end)
				expectRect(frame, RED, 64, 56, 65, 96)
			end,
		},
		{
			name = "DrawWireframeBox draws twelve edges and no faces or diagonals",
			func = function()
				local origin, angles, reach = Vector(90, 0, 0), Angle(20, 30, 0), Vector(25, 25, 25)
				local frame = solid.render(function() render.DrawWireframeBox(origin, angles, -reach, reach, RED) end)
				local corners, edges, length = solid.box(origin, angles, -reach, reach), 0, 0
				for index, a in ipairs(corners) do
					for _, b in ipairs({ unpack(corners, index + 1) }) do
						if a:Distance(b) < 51 then
							local ax, ay = solid.project(a)
							local bx, by = solid.project(b)
							edges, length = edges + 1, length + math.max(math.abs(bx - ax), math.abs(by - ay))
							expect(isDrawnNear(frame, solid.project((a + b) / 2))).to.beTrue()
						end
					end
				end
				expect(edges).to.equal(12)
				expect(frame:CountPixels(RED)).to.beBetween(length - 24, length + 6)
			end,
		},
		{
			name = "wireframes hide behind walls only when they use depth",
			func = function()
				local reach = Vector(20, 20, 20)
				for _, shape in ipairs({
					function(...) render.DrawWireframeBox(BALL, Angle(), -reach, reach, ...) end,
					function(...) render.DrawWireframeSphere(BALL, 20, 8, 8, ...) end,
				}) do
					local frame = solid.render(function()
						solid.wall(0, 0, 60, 96, BLUE, 32)
						shape(RED, false)
						shape(GREEN, true)
					end)
					expect(frame:CountPixels(RED, 0, 0, 60, 96)).to.beGreaterThan(20)
					expect(frame:CountPixels(GREEN, 0, 0, 60, 96)).to.equal(0)
					expect(frame:CountPixels(GREEN, 60, 0)).to.beGreaterThan(20)
				end
			end,
		},
		{
			name = "DrawWireframeSphere runs through the poles and around the equator, and is hollow",
			func = function()
				local frame = solid.render(function() render.DrawWireframeSphere(BALL, 50, 4, 2, RED) end)
				for _, offset in ipairs({ Vector(0, 0, 50), Vector(0, 0, -50), Vector(0, 50, 0), Vector(0, -25, 25) }) do
					expect(isDrawnNear(frame, solid.project(BALL + offset))).to.beTrue()
				end
				expect(isDrawnNear(frame, 72, 40)).to.beFalse()
				expect(isDrawnNear(frame, 90, 20)).to.beFalse()
			end,
		},
		{
			name = "DrawBeam has its full width across the line of sight, from either end",
			func = function()
				for _, sign in ipairs({ 1, -1 }) do
					local frame = solid.render(function()
						render.DrawBeam(Vector(64, 30 * sign, 0), Vector(64, -30 * sign, 0), 10, 0, 1, RED)
					end)
					expectRect(frame, RED, 34, 43, 94, 53)
				end
			end,
		},
		{
			name = "DrawBeam runs the texture's v from its start to its end",
			func = function()
				local function beam(first, last)
					return solid.initials(solid.render(function()
						render.SetMaterial(solid.quarters())
						render.DrawBeam(at(64, 20), at(64, 60), 20, first, last)
					end), 54, 20, 74, 60)
				end
				expect(beam(0, 1)).to.equal("RGYB")
				expect(beam(1, 0)).to.equal("YBRG")
				expect(beam(0, 0.5)).to.equal("RGRG")
			end,
		},
		{
			name = "StartBeam, AddBeam and EndBeam join points that each have a width and a colour",
			func = function()
				local frame = solid.render(function()
					solid.countInStencil()
					render.StartBeam(3)
					render.AddBeam(at(20, 48), 4, 0, RED)
					render.AddBeam(at(60, 48), 20, 0.5, RED)
					render.AddBeam(at(100, 48), 4, 1, GREEN)
					render.EndBeam()
				end)
				solid.expectHull(frame, { at(20, 46), at(20, 50), at(60, 38), at(60, 58), at(100, 46), at(100, 50) })
				expect(frame:Pixel(40, 48)).to.equal(RED)
				expect(frame:Pixel(80, 48)).to.aboutEqual(solid.encoded(19.5 / 40, 20.5 / 40, 0), 2)
				expect(frame:CountStencil(2)).to.equal(0)
			end,
		},
		{
			name = "DrawSprite is upright and faces the camera from any side",
			func = function()
				for _, angles in ipairs({ Angle(), Angle(0, 135, 0), Angle(60, -70, 0) }) do
					local frame = solid.render(function()
						render.SetMaterial(solid.quarters())
						render.DrawSprite(solid.axes(angles) * 128, 80, 40)
					end, { angles = angles })
					expect(frame:CountPixels(solid.isDrawn)).to.equal(40 * 20)
					expect(frame:CountPixels(solid.isDrawn, 44, 38, 40, 20)).to.equal(40 * 20)
					expect(solid.initials(frame, 44, 38, 84, 58)).to.equal("RGYB")
				end
			end,
		},
		{
			name = "a glow sprite adds its colour, most in the middle",
			func = function()
				local frame = solid.render(function()
					solid.wall(0, 0, 128, 96, BLUE, 100)
					render.SetMaterial(Material("sprites/light_glow02_add"))
					render.DrawSprite(at(64, 48), 40, 40, RED)
				end)
				expect(frame:Pixel(64, 48)).to.aboutEqual(Color(255, 0, 255), 25)
				expect(frame:Pixel(74, 48).r).to.beBetween(1, 200)
				expect(frame:Pixel(45, 29)).to.equal(BLUE)
			end,
		},
		{
			name = "Model draws once at a place, and leaves no entity",
			func = function()
				local count, origin, angles = ents.GetCount(), Vector(120, 20, 10), Angle(10, 30, 50)
				local frame = solid.render(function() render.Model({ model = solid.CUBE, pos = origin, angle = angles }) end)
				solid.expectHull(frame, solid.cube(origin, angles))
				expect(ents.GetCount()).to.equal(count)
				solid.expectEmpty(solid.render())
			end,
		},
		{
			name = "Model moves and hides an entity that it is given",
			func = function()
				local entity = solid.prop("red", Vector(-500, 0, 0))
				local frame = solid.render(function() render.Model({ model = solid.CUBE, pos = solid.CENTRE }, entity) end)
				expectRect(frame, RED, 48, 32, 80, 64)
				expect(entity:GetPos()).to.equal(solid.CENTRE)
				expect(entity:GetNoDraw()).to.beTrue()
				solid.expectEmpty(solid.render())
			end,
		},
		{
			name = "a shape with a corner that is not a number is left out, and the rest is drawn",
			func = function()
				local frame = solid.render(function()
					render.DrawSphere(Vector(0 / 0, 0, 0), 10, 8, 8, GREEN)
					render.DrawLine(at(0, 0), Vector(math.huge, 0, 0), GREEN)
					solid.quad(10, 10, 30, 30, RED)
				end)
				expectRect(frame, RED, 10, 10, 30, 30)
				expect(frame:CountPixels(BLACK)).to.equal(128 * 96 - 400)
			end,
		},
	},
}
