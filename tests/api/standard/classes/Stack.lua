-- What `util.Stack` makes.

return {
	groupName = "Stack",
	cases = {
		{
			name = "index 0 is its size, so that nil counts too",
			func = function()
				local stack = util.Stack()
				expect(stack:Top()).to.equal(nil)
				stack:Push("a")
				stack:Push(nil)
				stack:Push("c")
				expect({ stack[0], stack:Size(), stack:Top() }).to.deepEqual({ 3, 3, "c" })
				expect(stack:Pop(2)).to.equal(nil)
				expect({ stack:Pop(), stack[0] }).to.deepEqual({ "a", 0 })
			end,
		},
		{
			name = "Pop gives the deepest of several, and PopMulti all from the top down",
			func = function()
				local stack = util.Stack()
				for value = 1, 5 do
					stack:Push(value)
				end
				expect({ stack:Pop(2), stack:PopMulti(2), stack:PopMulti(0) }).to.deepEqual({ 4, { 3, 2 }, {} })
				expect(function() stack:Pop(2) end).to.err()
				expect(function() stack:Pop(-1) end).to.err()
			end,
		},
	},
}
