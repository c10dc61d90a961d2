-- The game's addition to `coroutine`.

return {
	groupName = "coroutine",
	cases = {
		{
			name = "even a wait of no time yields, until the clock has moved on",
			func = function()
				local thread = coroutine.create(function() coroutine.wait(0) end)
				coroutine.resume(thread)
				expect(coroutine.status(thread)).to.equal("suspended")
				frisket.Advance(0.05)
				coroutine.resume(thread)
				expect(coroutine.status(thread)).to.equal("dead")
			end,
		},
	},
}
