-- The clock.

return {
	groupName = "time",
	cases = {
		{
			name = "each frame has the next number, and lasts from one reading of the clock to the next",
			func = function()
				local frames = {}
				hook.Add(
					"Think",
					"test",
					function() frames[#frames + 1] = { FrameNumber(), CurTime(), FrameTime() } end
				)
				frisket.Advance(0.1)
				expect(frames[3][1]).to.equal(frames[2][1] + 1)
				expect(frames[3][3]).to.aboutEqual(frames[3][2] - frames[2][2])
				expect(frames[3][3]).to.beGreaterThan(0)
			end,
		},
	},
}
