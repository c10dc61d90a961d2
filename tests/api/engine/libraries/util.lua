-- The parts of `util` that measure, and ask about the world.

return {
	groupName = "util's geometry",
	cases = {
		{
			name = "a ray meets a plane ahead of it, and none behind or beside",
			func = function()
				local up = Vector(0, 0, 1)
				expect((util.IntersectRayWithPlane(Vector(0, 0, 8), Vector(0.6, 0, -0.8), Vector(), up))).to.aboutEqual(
					Vector(6, 0, 0)
				)
				expect(util.IntersectRayWithPlane(Vector(0, 0, 8), up, Vector(), up)).to.equal(nil)
				expect(util.IntersectRayWithPlane(Vector(0, 0, 8), Vector(1, 0, 0), Vector(), up)).to.equal(nil)
			end,
		},
		{
			name = "the screen's edge is half the field of view from its centre",
			func = function()
				expect(util.AimVector(Angle(), 90, 200, 50, 200, 100)).to.aboutEqual(
					Vector(1, -1, 0) / math.sqrt(2)
				)
			end,
		},
		{
			name = "the floor is solid, and a trace stops on it",
			func = function()
				expect({ util.PointContents(Vector(0, 0, -1)), util.PointContents(Vector(0, 0, 50)) }).to.deepEqual({
					CONTENTS_SOLID,
					CONTENTS_EMPTY,
				})
				expect(util.QuickTrace(Vector(0, 0, 10), Vector(0, 0, -40)).Fraction).to.aboutEqual(0.25)
			end,
		},
		{
			name = "a ray enters a turned box",
			func = function()
				local at, normal, fraction = util.IntersectRayWithOBB(
					Vector(),
					Vector(100, 0, 0),
					Vector(50, 0, 0),
					Angle(0, 90, 0),
					Vector(-1, -10, -1),
					Vector(1, 10, 1)
				)
				expect(at).to.aboutEqual(Vector(40, 0, 0))
				expect(normal).to.aboutEqual(Vector(-1, 0, 0))
				expect(fraction).to.aboutEqual(0.4)
			end,
		},
		{
			name = "spheres touch",
			func = function()
				expect(util.IsSphereIntersectingSphere(Vector(), 2, Vector(3, 4, 0), 3.1)).to.equal(true)
				expect(util.IsSphereIntersectingSphere(Vector(), 2, Vector(3, 4, 0), 2.9)).to.equal(false)
				expect(util.IsBoxIntersectingSphere(Vector(), Vector(1, 1, 1), Vector(4, 5, 1), 5.1)).to.equal(true)
				expect(util.IsBoxIntersectingSphere(Vector(), Vector(1, 1, 1), Vector(4, 5, 1), 4.9)).to.equal(
					false
				)
			end,
		},
	},
}
