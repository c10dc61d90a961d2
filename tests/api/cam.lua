local solid = include("standard/support/solid.lua")
local RED, GREEN, BLUE = solid.RED, solid.GREEN, solid.BLUE
local at, expectRect = solid.at, solid.expectRect
local IN_HUD = { event = "HUDPaint" }
local MINS, MAXS = Vector(-10, -20, -5), Vector(10, 30, 25)

-- The angles of a 3D2D sign that the camera can read.
local FACING = Angle(0, -90, 90)

local function rect(x, y, width, height, color)
	surface.SetDrawColor(color)
	surface.DrawRect(x, y, width, height)
end

local function moved(x, y, z)
	local matrix = Matrix()
	matrix:Translate(Vector(x, y, z or 0))
	return matrix
end

local function scaled(factor)
	local matrix = Matrix()
	matrix:Scale(Vector(factor, factor, 1))
	return matrix
end

---A camera that is turned every way, and a place in front of it.
local function tilted(fov)
	local camera = { origin = Vector(300, -200, 90), angles = Angle(25, 130, 20), fov = fov }
	return camera, camera.origin + solid.axes(camera.angles) * 120
end

return {
	groupName = "cam",
	cases = {
		{
			name = "+X is ahead, +Y to the left and +Z up",
			func = function()
				local frame = solid.render(function()
					render.DrawQuadEasy(Vector(64, 0, 0), Vector(-1, 0, 0), 4, 4, RED)
					render.DrawQuadEasy(Vector(64, 30, 0), Vector(-1, 0, 0), 4, 4, GREEN)
					render.DrawQuadEasy(Vector(64, 0, 30), Vector(-1, 0, 0), 4, 4, BLUE)
				end)
				expectRect(frame, RED, 62, 46, 66, 50)
				expectRect(frame, GREEN, 32, 46, 36, 50)
				expectRect(frame, BLUE, 62, 16, 66, 20)
			end,
		},
		{
			name = "the player's view follows its origin, pitch, yaw, roll and field of view",
			func = function()
				local camera, place = tilted(60)
				local frame = solid.render(function() render.DrawBox(place, Angle(), MINS, MAXS, RED) end, camera)
				solid.expectHull(frame, solid.box(place, Angle(), MINS, MAXS), camera)
			end,
		},
		{
			name = "a wider screen sees more at the sides, and the same from top to bottom",
			func = function()
				local frame = solid.render(function() solid.quad(-10, 10, 30, 30, RED) end, { width = 192 })
				expectRect(frame, RED, 22, 10, 62, 30)
			end,
		},
		{
			name = "CalcView moves the view but not the player",
			func = function()
				local camera, place = tilted(50)
				hook.Add("CalcView", "test", function() return camera end)
				local frame = solid.render(function()
					render.DrawBox(place, Angle(), MINS, MAXS, RED)
					expect(EyePos()).to.equal(camera.origin)
					expect(EyeAngles()).to.equal(camera.angles)
					expect(RenderAngles()).to.equal(camera.angles)
					expect(EyeVector()).to.aboutEqual((solid.axes(camera.angles)))
				end)
				solid.expectHull(frame, solid.box(place, Angle(), MINS, MAXS), camera)
				expect(LocalPlayer():EyePos()).to.equal(Vector())
			end,
		},
		{
			name = "Start3D without arguments brings the player's view to the HUD, and End3D takes it away",
			func = function()
				local camera, place = tilted(70)
				camera.event = "HUDPaint"
				local frame = solid.render(function()
					cam.Start3D()
					render.DrawBox(place, Angle(), MINS, MAXS, RED)
					cam.End3D()
				end, camera)
				solid.expectHull(frame, solid.box(place, Angle(), MINS, MAXS), camera)
				frame = solid.render(function()
					cam.Start3D()
					cam.End3D()
					rect(5, 6, 10, 20, GREEN)
				end, IN_HUD)
				expectRect(frame, GREEN, 5, 6, 15, 26)
			end,
		},
		{
			name = "Start3D takes a camera of its own",
			func = function()
				local camera, place = tilted(45)
				local frame = solid.render(function()
					cam.Start3D(camera.origin, camera.angles, camera.fov)
					render.DrawBox(place, Angle(), MINS, MAXS, RED)
					expect(EyePos()).to.equal(camera.origin)
					expect(MainEyePos()).to.equal(Vector())
					cam.End3D()
					expect(EyePos()).to.equal(Vector())
				end, IN_HUD)
				solid.expectHull(frame, solid.box(place, Angle(), MINS, MAXS), camera)
			end,
		},
		{
			name = "Start3D draws into a viewport, with that viewport's aspect",
			func = function()
				local frame = solid.render(function()
					cam.Start3D(Vector(), Angle(), 90, 60, 10, 64, 32)
					expect({ ScrW(), ScrH() }).to.deepEqual({ 64, 32 })
					solid.quad(-200, -200, 400, 400, BLUE)
					solid.quad(44, 38, 84, 58, RED)
					cam.End3D()
					rect(0, 80, 128, 16, GREEN)
				end, IN_HUD)
				expectRect(frame, RED, 82, 21, 102, 31)
				expect(frame:CountPixels(BLUE)).to.equal(64 * 32 - 200)
				expectRect(frame, GREEN, 0, 80, 128, 96)
			end,
		},
		{
			name = "Start3D takes the near and far planes only as a pair",
			func = function()
				local function between(near, far)
					return solid.render(function()
						cam.Start3D(nil, nil, nil, nil, nil, nil, nil, near, far)
						solid.wall(0, 0, 10, 10, RED, 40)
						solid.wall(10, 0, 20, 10, GREEN, 60)
						solid.wall(20, 0, 30, 10, BLUE, 110)
						cam.End3D()
					end)
				end
				local frame = between(50, 100)
				expect(frame:CountPixels(solid.isDrawn)).to.equal(100)
				expect(frame:Depth(15, 5)).to.aboutEqual(solid.depth(60, 50, 100))
				expect(between(50, nil):CountPixels(solid.isDrawn)).to.equal(300)
			end,
		},
		{
			name = "Start2D gives pixels inside a 3D hook, and End2D gives the world back",
			func = function()
				local frame = solid.render(function()
					cam.Start2D()
					rect(5, 6, 10, 20, GREEN)
					cam.End2D()
					solid.quad(40, 40, 60, 50, RED)
				end)
				expectRect(frame, GREEN, 5, 6, 15, 26)
				expectRect(frame, RED, 40, 40, 60, 50)
			end,
		},
		{
			name = "Start takes a table for either kind of context, and End closes both",
			func = function()
				local frame = solid.render(function()
					cam.Start({ type = "3D", origin = Vector(0, 10, 0), angles = Angle(), fov = 90, aspect = 2 / 3 })
					solid.quad(44, 28, 84, 68, RED)
					cam.Start({ type = "2D" })
					rect(5, 6, 10, 20, GREEN)
					cam.End()
					cam.End()
					solid.quad(100, 80, 110, 90, BLUE)
				end)
				expectRect(frame, RED, 54, 38, 94, 58)
				expectRect(frame, GREEN, 5, 6, 15, 26)
				expectRect(frame, BLUE, 100, 80, 110, 90)
			end,
		},
		{
			name = "a view in a corner of its own shows what is four units from the eye",
			func = function()
				local frame = solid.render(function()
					cam.Start3D(Vector(), Angle(), 90, 8, 8, 32, 32)
					render.DrawQuadEasy(Vector(4, 0, 0), Vector(-1, 0, 0), 20, 20, RED)
					cam.End3D()
				end)
				expectRect(frame, RED, 8, 8, 40, 40)
			end,
		},
		{
			name = "an off-centre view magnifies a part of the picture, counted from the bottom",
			func = function()
				local frame = solid.render(function()
					cam.Start({ type = "3D", offcenter = { left = 0, right = 0.5, bottom = 0.5, top = 1 } })
					solid.quad(10, 10, 30, 20, RED)
					cam.End()
				end)
				expectRect(frame, RED, 20, 20, 60, 40)
			end,
		},
		{
			name = "StartOrthoView draws the same size at any distance",
			func = function()
				local frame = solid.render(function()
					cam.StartOrthoView(-32, -24, 32, 24)
					render.DrawQuadEasy(Vector(50, 20, 10), Vector(-1, 0, 0), 10, 6, RED)
					render.DrawQuadEasy(Vector(900, -20, -10), Vector(-1, 0, 0), 10, 6, GREEN)
					cam.EndOrthoView()
					solid.quad(60, 40, 70, 50, BLUE)
				end)
				expectRect(frame, RED, 14, 22, 34, 34)
				expectRect(frame, GREEN, 94, 62, 114, 74)
				expectRect(frame, BLUE, 60, 40, 70, 50)
			end,
		},
		{
			name = "Start3D2D puts x along the angle's forward and y along its right, times the scale",
			func = function()
				local origin, angles = Vector(90, 30, 20), Angle(15, -60, 70)
				local frame = solid.render(function()
					cam.Start3D2D(origin, angles, 0.25)
					rect(20, 40, 200, 100, RED)
					cam.End3D2D()
				end)
				solid.expectHull(frame, solid.box(origin, angles, Vector(5, -10, 0), Vector(55, -35, 0)))
			end,
		},
		{
			name = "a 3D2D sign is upright from the front and does not show from behind",
			func = function()
				local function sign(angles)
					return solid.render(function()
						surface.SetMaterial(solid.quarters())
						surface.SetDrawColor(solid.WHITE)
						cam.Start3D2D(at(64, 20), angles, 0.5)
						surface.DrawTexturedRect(0, 0, 80, 80)
						cam.End3D2D()
					end)
				end
				expect(solid.initials(sign(FACING), 64, 20, 104, 60)).to.equal("RGYB")
				solid.expectEmpty(sign(Angle(0, 90, 90)))
			end,
		},
		{
			name = "3D2D is hidden by what is nearer, writes no depth, and ends with End3D2D",
			func = function()
				local frame = solid.render(function()
					solid.wall(0, 0, 30, 96, BLUE, 32)
					cam.Start3D2D(at(20, 20), FACING, 1)
					rect(0, 0, 40, 10, RED)
					cam.End3D2D()
					solid.quad(50, 20, 70, 30, GREEN, 200)
				end)
				expectRect(frame, RED, 30, 20, 50, 30)
				expectRect(frame, GREEN, 50, 20, 70, 30)
			end,
		},
		{
			name = "PushModelMatrix replaces the matrix unless it is told to multiply",
			func = function()
				local frame = solid.render(function()
					cam.PushModelMatrix(scaled(2))
					cam.PushModelMatrix(moved(30, 10))
					rect(0, 0, 5, 5, RED)
					cam.PopModelMatrix()
					cam.PushModelMatrix(moved(30, 10), true)
					rect(0, 0, 5, 5, GREEN)
					cam.PopModelMatrix()
					rect(1, 1, 5, 5, BLUE)
					cam.PopModelMatrix()
					rect(100, 1, 5, 5, solid.WHITE)
				end, IN_HUD)
				expectRect(frame, RED, 30, 10, 35, 15)
				expectRect(frame, GREEN, 60, 20, 70, 30)
				expectRect(frame, BLUE, 2, 2, 12, 12)
				expectRect(frame, solid.WHITE, 100, 1, 105, 6)
			end,
		},
		{
			name = "a model matrix places shapes in the world",
			func = function()
				local origin, angles, matrix = Vector(110, -10, 5), Angle(30, 60, 10), Matrix()
				matrix:SetTranslation(origin)
				matrix:SetAngles(angles)
				local frame = solid.render(function()
					cam.PushModelMatrix(matrix)
					render.DrawBox(Vector(), Angle(), MINS, MAXS, RED)
					cam.PopModelMatrix()
				end)
				solid.expectHull(frame, solid.box(origin, angles, MINS, MAXS))
			end,
		},
		{
			name = "a multiplied matrix works in the pixels of a 3D2D sign",
			func = function()
				local frame = solid.render(function()
					cam.Start3D2D(at(20, 20), FACING, 0.5)
					cam.PushModelMatrix(moved(40, 20), true)
					rect(0, 0, 20, 20, RED)
					cam.PopModelMatrix()
					cam.End3D2D()
				end)
				expectRect(frame, RED, 40, 30, 50, 40)
			end,
		},
		{
			name = "GetModelMatrix gives a copy of the top matrix, which Start2D makes the identity",
			func = function()
				solid.render(function()
					cam.PushModelMatrix(moved(1, 2, 3))
					cam.GetModelMatrix():Translate(Vector(9, 9, 9))
					cam.Start2D()
					expect(cam.GetModelMatrix()).to.aboutEqual(Matrix())
					cam.End2D()
					expect(cam.GetModelMatrix()).to.aboutEqual(moved(1, 2, 3))
					cam.PopModelMatrix()
					cam.Start3D2D(Vector(4, 5, 6), Angle(), 2)
					expect(cam.GetModelMatrix() * Vector(1, 1, 1)).to.aboutEqual(Vector(6, 3, 7))
					cam.End3D2D()
				end)
			end,
		},
		{
			name = "IgnoreZ draws over the scene, yet things still hide each other",
			func = function()
				local frame = solid.render(function()
					solid.wall(0, 0, 128, 96, BLUE, 20)
					cam.IgnoreZ(true)
					solid.wall(10, 10, 30, 30, RED, 100)
					solid.wall(20, 10, 50, 30, GREEN, 200)
					cam.IgnoreZ(false)
					solid.wall(60, 10, 80, 30, GREEN, 100)
				end)
				expectRect(frame, RED, 10, 10, 30, 30)
				expectRect(frame, GREEN, 30, 10, 50, 30)
				expect(frame:Depth(15, 15)).to.aboutEqual(0.01 * solid.depth(100), 1e-6)
			end,
		},
		{
			name = "ToScreen agrees with the projection, in 3D hooks and in the HUD",
			func = function()
				local camera, place = tilted(65)
				local point = place + Vector(12, -20, 17)
				local x, y = solid.project(point, camera)
				for _, event in ipairs({ "PostDrawOpaqueRenderables", "HUDPaint" }) do
					camera.event = event
					solid.render(function()
						expect(point:ToScreen().x).to.aboutEqual(x, 0.01)
						expect(point:ToScreen().y).to.aboutEqual(y, 0.01)
					end, camera)
				end
			end,
		},
		{
			name = "ToScreen calls everything in front of the camera visible, even off the screen",
			func = function()
				solid.render(function()
					expect(at(-300, 20):ToScreen().visible).to.beTrue()
					expect(at(-300, 20):ToScreen().x).to.aboutEqual(-300, 0.01)
					expect(Vector(-1, 0, 0):ToScreen().visible).to.beFalse()
				end, IN_HUD)
			end,
		},
		{
			name = "ToScreen uses the camera of Start3D",
			func = function()
				local camera, place = tilted(40)
				solid.render(function()
					cam.Start3D(camera.origin, camera.angles, camera.fov)
					local point = place + Vector(5, 10, -8)
					expect(point:ToScreen().x).to.aboutEqual(solid.project(point, camera), 0.01)
					cam.End3D()
				end, IN_HUD)
			end,
		},
		{
			name = "gui.ScreenToVector and ComputePixelDiameterOfSphere agree with the projection",
			func = function()
				solid.render(function()
					expect(gui.ScreenToVector(20, 70)).to.aboutEqual(at(20, 70):GetNormalized(), 1e-4)
					expect(render.ComputePixelDiameterOfSphere(Vector(128, 0, 0), 10)).to.aboutEqual(10, 0.01)
				end, IN_HUD)
			end,
		},
		{
			name = "closing what is not open is an error",
			func = function()
				solid.render(function()
					for _, name in ipairs({ "End", "End2D", "End3D", "EndOrthoView", "End3D2D", "PopModelMatrix" }) do
						expect(cam[name]).to.errWith("cam." .. name .. " underflow: nothing is open")
					end
				end)
			end,
		},
		{
			name = "what is left open does not reach the next frame",
			func = function()
				solid.render(function()
					cam.Start3D(Vector(0, 500, 0), Angle(0, 90, 0), 30, 0, 0, 16, 16)
					cam.PushModelMatrix(scaled(3))
				end)
				expectRect(solid.render(function() solid.quad(10, 10, 30, 30, RED) end), RED, 10, 10, 30, 30)
			end,
		},
	},
}
