-- Two-sided stencil: Frisket's single draw, and the two culled draws that stand in for it in the game.
local rig = include("rig.lua")
local stencil = rig.stencil

local COMPARISONS = { "false", "<", "==", "<=", ">", "~=", ">=", "true" }
local OPERATIONS = {
	"s", "0", "ref", "min(s + 1, 255)", "max(s - 1, 0)", "255 - s", "(s + 1) % 256", "(s - 1) % 256",
}

---A face for a state, and the same for a model.
local function randomFace()
	local face = { compare = math.random(8) }
	local rule = { test = COMPARISONS[face.compare] }
	for _, outcome in ipairs({ "pass", "fail", "zfail" }) do
		face[outcome] = math.random(8)
		rule[outcome] = OPERATIONS[face[outcome]]
	end
	return face, rule
end

local function countCalls(state)
	local calls = 0
	stencil.With(state, function() calls = calls + 1 end)
	return calls
end

local function expectSameBuffers(first, second)
	for y = 0, first.height - 1 do
		for x = 0, first.width - 1 do
			if first:Stencil(x, y) ~= second:Stencil(x, y) or first:Depth(x, y) ~= second:Depth(x, y)
				or first:Pixel(x, y) ~= second:Pixel(x, y) then
				return fail(("the buffers differ at (%d, %d)"):format(x, y))
			end
		end
	end
end

return {
	groupName = "two-sided stencil",
	cases = {
		{
			name = "the extension and the fallback follow the model, and give the same buffers",
			func = function()
				for round = 1, 12 do
					local rule = { ref = math.random(0, 255), read = math.random(0, 255), write = math.random(0, 255) }
					local state
					state, rule.front = randomFace()
					state.back, rule.back = randomFace()
					state.reference, state.testMask, state.writeMask = rule.ref, rule.read, rule.write
					local extended = rig.renderState(state)
					rig.expectStrip(extended, rig.model(rule), "round " .. round)
					expectSameBuffers(extended, rig.withoutExtension(rig.renderState, state))
				end
			end,
		},
		{
			name = "the extension draws once, and the fallback twice",
			func = function()
				expect(countCalls({ back = {} })).to.equal(1)
				expect(rig.withoutExtension(countCalls, { back = {} })).to.equal(2)
				expect(rig.withoutExtension(countCalls, { faces = "back" })).to.equal(1)
			end,
		},
		{
			name = "what the back face leaves out is as for the front",
			func = function()
				local state = { reference = 99, compare = STENCIL_LESS, pass = STENCIL_ZERO, fail = STENCIL_INVERT }
				state.back = { pass = STENCIL_REPLACE }
				local back = { test = "<", pass = "ref", fail = "255 - s" }
				rig.expectState(state, { ref = 99, front = { test = "<", pass = "0", fail = "255 - s" }, back = back })
				state.faces = "back"
				rig.expectState(state, { ref = 99, back = back })
			end,
		},
		{
			name = "overlapping closed solids count alike in both",
			func = function()
				local state = { colorWrite = false, depthWrite = false, zfail = STENCIL_DECR }
				state.back = { zfail = STENCIL_INCR }
				hook.Add("PostDrawOpaqueRenderables", "solids", function()
					render.SetColorMaterial()
					stencil.With(state, function()
						render.DrawSphere(Vector(200, 0, 0), 50, 16, 12)
						render.DrawBox(Vector(200, 0, 0), Angle(0, 30, 0), Vector(-20, -90, -20), Vector(20, 90, 20))
					end)
				end)
				local options = { width = 96, height = 54, world = "stage" }
				local extended = frisket.Render(options)
				expect(extended:CountStencil(1)).to.beGreaterThan(0)
				expect(extended:CountStencil(2)).to.beGreaterThan(0)
				expectSameBuffers(extended, rig.withoutExtension(frisket.Render, options))
			end,
		},
		{
			name = "a flat rectangle is counted once in both, but for DrawRect, which is never culled",
			func = function()
				hook.Add("HUDPaint", "rectangle", function()
					surface.SetDrawColor(color_white)
					draw.NoTexture()
					stencil.With({ pass = STENCIL_INCR, faces = "both" }, function()
						surface.DrawTexturedRect(2, 2, 4, 3)
						surface.DrawRect(0, 0, 2, 1)
					end)
				end)
				local options = { width = 8, height = 8, world = "none" }
				expect(frisket.Render(options):CountStencil(1)).to.equal(14)
				local fallback = rig.withoutExtension(frisket.Render, options)
				expect({ fallback:CountStencil(1), fallback:CountStencil(2) }).to.deepEqual({ 12, 2 })
			end,
		},
		{
			name = "the fallback stops at an error, and restores",
			func = function()
				local calls = 0
				local frame = rig.withoutExtension(rig.render, function()
					pcall(stencil.With, { back = { pass = STENCIL_ZERO } }, function()
						calls = calls + 1
						error("stop")
					end)
					rig.drawRows()
				end)
				expect(calls).to.equal(1)
				rig.expectStrip(frame, rig.model({ front = {} }))
			end,
		},
	},
}
