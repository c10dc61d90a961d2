-- The game's additions to `math`.

return {
	groupName = "math",
	cases = {
		{
			name = "signs, steps and extremes",
			func = function()
				expect({ math.Sign(-0.2), math.Sign(0), math.Sign(7), math.Max(1, 5), math.Min(1, 5) }).to.deepEqual({
					-1,
					0,
					1,
					5,
					1,
				})
				expect({ math.SnapTo(23, 5), math.SnapTo(-23, 5), math.TimeFraction(10, 18, 20) }).to.deepEqual({
					25,
					-25,
					1.25,
				})
				expect({ math.IsNearlyEqual(0.1 + 0.2, 0.3), math.IsNearlyEqual(1, 1.2, 0.1) }).to.deepEqual({
					true,
					false,
				})
				expect({ math.Dist(1, 1, 4, 5), math.DistanceSqr(1, 1, 4, 5) }).to.deepEqual({ 5, 25 })
			end,
		},
		{
			name = "an angle is approached the short way round",
			func = function()
				expect({ math.ApproachAngle(170, -170, 5), math.ApproachAngle(10, 350, 50) }).to.deepEqual({
					175,
					-10,
				})
			end,
		},
		{
			name = "binary digits come in threes",
			func = function()
				expect({ math.IntToBin(9), math.BinToInt("1001"), math.Factorial(5), math.Factorial(0) }).to.deepEqual({
					"001001",
					9,
					120,
					1,
				})
			end,
		},
		{
			name = "curves, half way along",
			func = function()
				expect(math.QuadraticBezier(0.5, 0, 8, 4)).to.aboutEqual(5)
				expect(math.CubicBezier(0.5, 0, 8, 16, 8)).to.aboutEqual(10)
				expect(math.CHSpline(0.5, 0, 8, 4, 0)).to.aboutEqual(3)
				expect(math.EaseInOut(0.25, 0.5, 0.5)).to.aboutEqual(0.125)
			end,
		},
		{
			name = "Rand fills its range",
			func = function()
				local low, high = math.huge, -math.huge
				for _ = 1, 500 do
					local value = math.Rand(2, 3)
					low, high = math.min(low, value), math.max(high, value)
				end
				expect(low).to.beBetween(2, 2.05)
				expect(high).to.beBetween(2.95, 3)
			end,
		},
	},
}
