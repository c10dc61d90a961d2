-- `stencil.FromWebGL`, with the names of elm's WebGL package.
local rig = include("rig.lua")
local stencil = rig.stencil

local TESTS = {
	always = "true", never = "false", equal = "==", notEqual = "~=",
	less = "<", lessOrEqual = "<=", greater = ">", greaterOrEqual = ">=",
}
local OPERATIONS = {
	keep = "s", zero = "0", replace = "ref", invert = "255 - s",
	increment = "min(s + 1, 255)", incrementWrap = "(s + 1) % 256",
	decrement = "max(s - 1, 0)", decrementWrap = "(s - 1) % 256",
}
local OUTCOMES = { zpass = "pass", fail = "fail", zfail = "zfail" }

return {
	groupName = "stencil.FromWebGL",
	cases = {
		{
			name = "every test, on both faces",
			func = function()
				for name, test in pairs(TESTS) do
					rig.expectState(stencil.FromWebGL({ ref = 0x6B, mask = 0xF3, test = name }),
						{ ref = 0x6B, read = 0xF3, front = { test = test }, back = { test = test } }, name)
				end
			end,
		},
		{
			name = "every operation, for each outcome",
			func = function()
				for name, result in pairs(OPERATIONS) do
					for key, outcome in pairs(OUTCOMES) do
						local test = key == "fail" and "never" or "always"
						local face = { test = TESTS[test], [outcome] = result }
						rig.expectState(stencil.FromWebGL({ ref = 33, test = test, [key] = name }),
							{ ref = 33, front = face, back = face }, key .. " " .. name)
					end
				end
			end,
		},
		{
			name = "masks of 32 bits count by their low byte, and 0 is no bits",
			func = function()
				local face = { test = "==", pass = "ref" }
				local settings = { ref = 0xAA, mask = 0, writeMask = 0xFFFFFF0F, test = "equal", zpass = "replace" }
				local rule = { ref = 0xAA, read = 0, write = 0x0F, front = face, back = face }
				rig.expectState(stencil.FromWebGL(settings), rule)
				settings.mask, settings.writeMask, rule.read, rule.write = 0xFFFFFFFF, 0, 255, 0
				rig.expectState(stencil.FromWebGL(settings), rule)
			end,
		},
		{
			name = "separate faces share only the reference and the masks",
			func = function()
				local state = stencil.FromWebGL({ ref = 20, mask = 0x7F, writeMask = 0xFE },
					{ test = "less", fail = "invert", zfail = "zero", zpass = "replace" },
					{ zfail = "decrementWrap" })
				local rule = {
					ref = 20, read = 0x7F, write = 0xFE,
					front = { test = "<", fail = "255 - s", zfail = "0", pass = "ref" },
					back = { zfail = "(s - 1) % 256" },
				}
				rig.expectState(state, rule)
				rig.withoutExtension(rig.expectState, state, rule, "fallback")
			end,
		},
		{
			name = "errors name what is wrong",
			func = function()
				rig.expectRefusal("unknown test 'lequal'", stencil.FromWebGL, { test = "lequal" })
				rig.expectRefusal("unknown operation 'incr'", stencil.FromWebGL, { zpass = "incr" })
				rig.expectRefusal("unknown keyword 'pass'", stencil.FromWebGL, { pass = "keep" })
				rig.expectRefusal("unknown keyword 'test'", stencil.FromWebGL, { test = "less" }, {}, {})
				rig.expectRefusal("unknown keyword 'ref' in the front face", stencil.FromWebGL, {}, { ref = 1 }, {})
				rig.expectRefusal("the back face is a table, not 'nil'", stencil.FromWebGL, {}, {})
				rig.expectRefusal("ref is a whole number from 0 to 255, not '-1'", stencil.FromWebGL, { ref = -1 })
			end,
		},
	},
}
