-- `stencil.With` and `stencil.Queue`, with the game's constants.
local rig = include("rig.lua")
local stencil = rig.stencil

local COMPARISONS = {
	NEVER = "false", LESS = "<", EQUAL = "==", LESSEQUAL = "<=",
	GREATER = ">", NOTEQUAL = "~=", GREATEREQUAL = ">=", ALWAYS = "true",
}
local OPERATIONS = {
	KEEP = "s", ZERO = "0", REPLACE = "ref", INVERT = "255 - s",
	INCRSAT = "min(s + 1, 255)", DECRSAT = "max(s - 1, 0)", INCR = "(s + 1) % 256", DECR = "(s - 1) % 256",
}
local BUSY = {
	reference = 77, testMask = 15, writeMask = 60, compare = STENCIL_LESS, pass = STENCIL_ZERO, fail = STENCIL_INVERT,
	zfail = STENCIL_INCR, colorWrite = false, depthWrite = false, back = { fail = STENCIL_DECR },
}

local function nothing() end

---What a careless addon might leave behind.
local function leaveMess()
	render.SetStencilEnable(true)
	render.SetStencilReferenceValue(200)
	render.SetStencilTestMask(0)
	render.SetStencilWriteMask(3)
	render.SetStencilCompareFunction(STENCIL_NEVER)
	render.SetStencilPassOperation(STENCIL_ZERO)
	render.SetStencilFailOperation(STENCIL_INVERT)
	render.SetStencilZFailOperation(STENCIL_INCR)
	frisket.SetStencilBackFace(STENCIL_NEVER, STENCIL_ZERO, STENCIL_ZERO, STENCIL_ZERO)
	render.CullMode(MATERIAL_CULLMODE_CW)
	render.OverrideColorWriteEnable(true, false)
	render.OverrideDepthEnable(true, false)
end

local function expectPlainDraw(frame)
	rig.expectStrip(frame, rig.model({ front = {} }))
	expect(frame:Depth(0, 0)).to.beLessThan(1)
end

return {
	groupName = "stencil.With",
	cases = {
		{
			name = "every comparison has the reference on its left, and masks both sides",
			func = function()
				for name, test in pairs(COMPARISONS) do
					local state = { reference = 0x96, testMask = 0x3C, compare = _G["STENCIL_" .. name] }
					rig.expectState(state, { ref = 0x96, read = 0x3C, front = { test = test } }, name)
				end
			end,
		},
		{
			name = "every operation, for each of the three outcomes",
			func = function()
				for name, result in pairs(OPERATIONS) do
					for _, outcome in ipairs({ "pass", "fail", "zfail" }) do
						local test = outcome == "fail" and "NEVER" or "ALWAYS"
						local state = { reference = 90, compare = _G["STENCIL_" .. test] }
						state[outcome] = _G["STENCIL_" .. name]
						local face = { test = COMPARISONS[test], [outcome] = result }
						rig.expectState(state, { ref = 90, front = face }, outcome .. " " .. name)
					end
				end
			end,
		},
		{
			name = "the write mask protects the other bits",
			func = function()
				rig.expectState({ writeMask = 0x5A, pass = STENCIL_INCR, zfail = STENCIL_INVERT },
					{ write = 0x5A, front = { pass = "(s + 1) % 256", zfail = "255 - s" } })
			end,
		},
		{
			name = "faces chooses what is drawn, and clockwise is the front",
			func = function()
				local face = { pass = "0" }
				rig.expectState({ pass = STENCIL_ZERO, faces = "front" }, { front = face })
				rig.expectState({ pass = STENCIL_ZERO, faces = "back" }, { back = face })
				rig.expectState({ pass = STENCIL_ZERO, faces = "both" }, { front = face, back = face })
			end,
		},
		{
			name = "colour and depth writes are switched separately",
			func = function()
				local colorless = rig.renderState({ colorWrite = false })
				rig.expectStrip(colorless, rig.model({ front = {}, noColor = true }))
				expect(colorless:Depth(0, 0)).to.beLessThan(1)

				local depthless = rig.renderState({ depthWrite = false })
				rig.expectStrip(depthless, rig.model({ front = {} }))
				expect(depthless:Depth(0, 0)).to.equal(1)
			end,
		},
		{
			name = "a disabled state neither tests nor writes",
			func = function()
				expectPlainDraw(rig.renderState({ enabled = false, compare = STENCIL_NEVER, fail = STENCIL_ZERO }))
			end,
		},
		{
			name = "inherits nothing from other addons",
			func = function()
				local frame = rig.render(function()
					leaveMess()
					stencil.With({ reference = 9, compare = STENCIL_LESS, pass = STENCIL_REPLACE, faces = "both" },
						rig.drawRows)
				end)
				local face = { test = "<", pass = "ref" }
				rig.expectStrip(frame, rig.model({ ref = 9, front = face, back = face }))

				expectPlainDraw(rig.render(function()
					leaveMess()
					stencil.With({}, rig.drawRows)
				end))
			end,
		},
		{
			name = "leaves the start-up state behind",
			func = function()
				expectPlainDraw(rig.render(function()
					stencil.With(BUSY, nothing)
					rig.drawRows()
				end))
				local frame = rig.render(function()
					stencil.With(BUSY, nothing)
					render.SetStencilEnable(true)
					render.SetStencilPassOperation(STENCIL_REPLACE)
					rig.drawRows()
					render.SetStencilEnable(false)
				end)
				rig.expectStrip(frame, rig.model({ front = { pass = "ref" } }))
			end,
		},
		{
			name = "restores after an error, and passes the error on as it is",
			func = function()
				local problem, caught = {}, nil
				expectPlainDraw(rig.render(function()
					caught = select(2, pcall(stencil.With, BUSY, function() error(problem) end))
					rig.drawRows()
				end))
				expect(caught).to.equal(problem)
			end,
		},
		{
			name = "an inner call gives the outer state back, also after an error",
			func = function()
				for _, inner in ipairs({ nothing, error }) do
					local frame = rig.render(function()
						stencil.With({ reference = 40, compare = STENCIL_GREATER, pass = STENCIL_REPLACE }, function()
							pcall(stencil.With, BUSY, inner)
							rig.drawRows()
						end)
					end)
					rig.expectStrip(frame, rig.model({ ref = 40, front = { test = ">", pass = "ref" } }))
				end
			end,
		},
		{
			name = "Queue draws by queue, and else in the order given",
			func = function()
				local order, items = {}, {}
				for index, state in ipairs({ { queue = 2001 }, {}, { queue = 1999 }, { queue = 2000 }, {} }) do
					items[index] = { state, function() order[#order + 1] = index end }
				end
				stencil.Queue(items)
				expect(order).to.deepEqual({ 3, 2, 4, 5, 1 })
			end,
		},
		{
			name = "errors name what is wrong",
			func = function()
				for words, state in pairs({
					["unknown keyword 'refrence'"] = { refrence = 1 },
					["unknown keyword 'pass fail'"] = { ["pass fail"] = 1 },
					["unknown keyword 'reference' in `back`"] = { back = { reference = 1 } },
					["reference is a whole number from 0 to 255, not '256'"] = { reference = 256 },
					["writeMask is a whole number from 0 to 255, not '0.5'"] = { writeMask = 0.5 },
					["compare is a whole number from 1 to 8, not 'EQUAL'"] = { compare = "EQUAL" },
					["not 'sideways'"] = { faces = "sideways" },
					["colorWrite is true or false, not '0'"] = { colorWrite = 0 },
					["a state is a table, not '5'"] = 5,
				}) do
					rig.expectRefusal(words, stencil.With, state, nothing)
				end
				rig.expectRefusal("draw is a function, not 'nil'", stencil.With, {})
				rig.expectRefusal("the queue is a table, not 'nil'", stencil.Queue)
				rig.expectRefusal("a state is a table, not 'nil'", stencil.Queue, { {} })
				rig.expectRefusal("not 'late'", stencil.Queue, { { { queue = "late" }, nothing }, { {}, nothing } })
			end,
		},
	},
}
