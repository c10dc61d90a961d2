-- What `util.Timer` makes.

return {
	groupName = "Timer",
	cases = {
		{
			name = "it elapses, and a reset keeps the time that it had run",
			func = function()
				frisket.Advance(0.1)
				local stopwatch, start = util.Timer(0.15), CurTime()
				frisket.Advance(0.1)
				expect({ stopwatch:Started(), stopwatch:Elapsed() }).to.deepEqual({ true, false })
				frisket.Advance(0.1)
				expect(stopwatch:Elapsed()).to.equal(true)
				local ran = CurTime() - start
				stopwatch:Reset()
				frisket.Advance(0.1)
				expect({ stopwatch:Started(), stopwatch:GetElaspedTime() }).to.deepEqual({ false, ran })
				stopwatch:Start()
				expect({ stopwatch:Started(), stopwatch:Elapsed(), stopwatch:GetElaspedTime() }).to.deepEqual({
					true,
					true,
					0,
				})
			end,
		},
	},
}
