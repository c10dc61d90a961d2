-- `stencil.FromNif`.
local rig = include("rig.lua")
local stencil = rig.stencil

-- A meaning, then its spellings: plain, NifSkope's, OpenGL's, and the number in a file.
local FUNCTIONS = {
	["false"] = { "NEVER", "TEST_NEVER", "GL_NEVER", 0 },
	["<"] = { "LESS", "TEST_LESS", "GL_LESS", 1 },
	["=="] = { "EQUAL", "TEST_EQUAL", "GL_EQUAL", 2 },
	["<="] = { "LEQUAL", "TEST_LESS_EQUAL", "GL_LEQUAL", 3 },
	[">"] = { "GREATER", "TEST_GREATER", "GL_GREATER", 4 },
	["~="] = { "NOTEQUAL", "TEST_NOT_EQUAL", "GL_NOTEQUAL", 5 },
	[">="] = { "GEQUAL", "TEST_GREATER_EQUAL", "GL_GEQUAL", 6 },
	["true"] = { "ALWAYS", "TEST_ALWAYS", "GL_ALWAYS", 7 },
}
local ACTIONS = {
	["s"] = { "KEEP", "ACTION_KEEP", "GL_KEEP", 0 },
	["0"] = { "ZERO", "ACTION_ZERO", "GL_ZERO", 1 },
	["ref"] = { "REPLACE", "ACTION_REPLACE", "GL_REPLACE", 2 },
	["min(s + 1, 255)"] = { "INCR", "ACTION_INCREMENT", "GL_INCR", 3 },
	["max(s - 1, 0)"] = { "DECR", "ACTION_DECREMENT", "GL_DECR", 4 },
	["255 - s"] = { "INVERT", "ACTION_INVERT", "GL_INVERT", 5 },
}

local function expectAlike(key, spellings)
	for _, spelling in ipairs(spellings) do
		expect(stencil.FromNif({ [key] = spelling })).to.deepEqual(stencil.FromNif({ [key] = spellings[1] }))
	end
end

return {
	groupName = "stencil.FromNif",
	cases = {
		{
			name = "every function, in every spelling",
			func = function()
				for test, spellings in pairs(FUNCTIONS) do
					rig.expectState(stencil.FromNif({ enabled = 1, func = spellings[1], ref = 0xC5, mask = 0x7E }),
						{ ref = 0xC5, read = 0x7E, front = { test = test } }, spellings[1])
					expectAlike("func", spellings)
				end
			end,
		},
		{
			name = "every action, for each outcome: counting stops at 0 and 255",
			func = function()
				for result, spellings in pairs(ACTIONS) do
					for _, outcome in ipairs({ "pass", "fail", "zfail" }) do
						local test = outcome == "fail" and "false" or "true"
						rig.expectState(stencil.FromNif({ func = FUNCTIONS[test][1], ref = 7, [outcome] = spellings[1] }),
							{ ref = 7, front = { test = test, [outcome] = result } }, outcome .. " " .. spellings[1])
						expectAlike(outcome, spellings)
					end
				end
			end,
		},
		{
			name = "the mask is for the test alone, and 0 means all bits",
			func = function()
				for mask, read in pairs({ [0] = 255, [0xFFFFFFFF] = 255, [6] = 6 }) do
					rig.expectState(stencil.FromNif({ func = "NOTEQUAL", ref = 130, mask = mask, pass = "REPLACE" }),
						{ ref = 130, read = read, front = { test = "~=", pass = "ref" } }, "mask " .. mask)
				end
			end,
		},
		{
			name = "the draw mode chooses the faces",
			func = function()
				local face = { pass = "0" }
				for mode, rule in pairs({
					DRAW_CCW_OR_BOTH = { front = face },
					DRAW_CCW = { front = face },
					DRAW_CW = { back = face },
					DRAW_BOTH = { front = face, back = face },
				}) do
					rig.expectState(stencil.FromNif({ pass = "ZERO", drawMode = mode }), rule, mode)
				end
			end,
		},
		{
			name = "a disabled property keeps only its draw mode",
			func = function()
				for _, enabled in ipairs({ 0, false }) do
					local property = { enabled = enabled, func = "NEVER", fail = "ZERO", drawMode = "DRAW_BOTH" }
					rig.expectState(stencil.FromNif(property), { front = {}, back = {} })
				end
			end,
		},
		{
			name = "errors name what is wrong",
			func = function()
				rig.expectRefusal("unknown function 'TEST_MAYBE'", stencil.FromNif, { func = "TEST_MAYBE" })
				rig.expectRefusal("unknown action 'INCR_WRAP'", stencil.FromNif, { pass = "INCR_WRAP" })
				rig.expectRefusal("unknown draw mode 'DRAW_NONE'", stencil.FromNif, { drawMode = "DRAW_NONE" })
				rig.expectRefusal("unknown keyword 'writeMask'", stencil.FromNif, { writeMask = 0 })
				rig.expectRefusal("the NIF property is a table, not 'nil'", stencil.FromNif)
			end,
		},
	},
}
