-- The examples that show one thing through an opening in another.
local rays = include("rays.lua")

-- Left, up and radius, from the middle of the wall.
local HOLES = { { 0, 9, 9 }, { 48, 20, 12 }, { -52, 22, 14 }, { 26, -24, 7 }, { -28, -14, 8 }, { -14, 36, 5 } }

return {
	groupName = "examples with openings",
	cases = {
		{
			name = "bigger_inside marks its door, and nothing from behind",
			func = function()
				frisket.Load("../../examples/bigger_inside.lua")
				local origin, angles = Vector(110, 0, 56), Angle(0, 200, 0)
				frisket.Spawn("bigger_inside", origin, angles)
				local frame = rays.render(0)
				local door = { origin = origin + angles:Forward() * 23.9, angles = angles, half = { 0.01, 19, 19 } }
				rays.expectStencil(frame, { 0, 1 }, function(x, y)
					return rays.crossBox(rays.EYE, rays.through(x, y), door) and 1 or 0
				end)
				expect(frame).to.matchSnapshot("bigger_inside")

				local behind = frisket.Render({ origin = Vector(220, 0, 64), angles = Angle(0, 180, 0) })
				expect(behind:CountStencil(1)).to.equal(0)
			end,
		},
		{
			name = "magic_gate marks the opening with 3, and draws the orrery after it",
			func = function()
				frisket.Load("../../examples/gallery/magic_gate.lua")
				local frame = rays.render(0)
				rays.expectStencil(frame, { 0, 3 }, function(x, y)
					local point = rays.onWall(x, y, 190)
					return math.abs(point.y) < 42 and math.abs(point.z - 60) < 60 and 3 or 0
				end)
				local sun = frame:Pixel(160, 92)
				expect(sun.r).to.beGreaterThan(sun.b)
				expect(frame).to.matchSnapshot("magic_gate")
			end,
		},
		{
			name = "bullet_hole marks the holes, and leaves the depth behind them",
			func = function()
				frisket.Load("../../examples/gallery/bullet_hole.lua")
				local frame = rays.render(0)
				rays.expectStencil(frame, { 0, 1 }, function(x, y)
					local point = rays.onWall(x, y, 118.9)
					for _, hole in ipairs(HOLES) do
						-- The jagged edge lies somewhere between these two radii.
						local reach = point:Distance(Vector(118.9, hole[1], 55 + hole[2])) / hole[3]
						if reach < 1.1 then return reach < 0.68 and 1 or nil end
					end
					return 0
				end)
				expect(frame:Depth(160, 88)).to.beGreaterThan(frame:Depth(160, 120))
				expect(frame).to.matchSnapshot("bullet_hole")
			end,
		},
		{
			name = "portal marks its oval",
			func = function()
				frisket.Load("../../examples/gallery/portal.lua")
				local frame = rays.render(0)
				rays.expectStencil(frame, { 0, 1 }, function(x, y)
					local point = rays.onWall(x, y, 170)
					return (point.y / 40) ^ 2 + ((point.z - 62) / 56) ^ 2 < 1 and 1 or 0
				end)
				expect(frame).to.matchSnapshot("portal")
			end,
		},
		{
			name = "mirror marks the pool",
			func = function()
				frisket.Load("../../examples/gallery/mirror.lua")
				local frame = rays.render(0)
				rays.expectStencil(frame, { 0, 1 }, function(x, y)
					local direction = rays.through(x, y)
					local point = rays.EYE + direction * ((0.2 - 64) / direction.z)
					return math.abs(point.x - 215) < 90 and math.abs(point.y) < 115 and 1 or 0
				end)
				expect(frame).to.matchSnapshot("mirror")
			end,
		},
	},
}
