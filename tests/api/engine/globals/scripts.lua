-- `module`, and Lua's functions for environments and errors.

return {
	groupName = "modules and environments",
	cases = {
		{
			name = "a module's globals go into its table, which may see the rest",
			func = function()
				RunString("module('test_outer.inner', package.seeall) largest = math.max(1, 2)")
				expect({ _G.test_outer.inner.largest, _G.test_outer.inner._NAME }).to.deepEqual({
					2,
					"test_outer.inner",
				})
				expect(_G.largest).to.equal(nil)
			end,
		},
		{
			name = "a function may be given other globals",
			func = function()
				local chunk = CompileString("return answer", "test")
				expect(setfenv(chunk, { answer = 42 })).to.equal(chunk)
				expect(chunk()).to.equal(42)
			end,
		},
		{
			name = "a handler sees the error, and a traceback begins with its message",
			func = function()
				expect({ xpcall(error, string.upper, "boom", 0) }).to.deepEqual({ false, "BOOM" })
				expect(string.match(debug.traceback("boom"), "^boom\nstack traceback:\n")).to.equal(
					"boom\nstack traceback:\n"
				)
			end,
		},
		{
			name = "a coroutine knows itself, and hands values both ways",
			func = function()
				local thread = coroutine.create(
					function(first) return coroutine.yield(coroutine.running(), first + 1) * 2 end
				)
				expect({ coroutine.resume(thread, 1) }).to.deepEqual({ true, thread, 2 })
				expect({ coroutine.resume(thread, 5) }).to.deepEqual({ true, 10 })
			end,
		},
	},
}
