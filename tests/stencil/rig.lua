-- Shared by the stencil tests: a strip of 256 x 4 pixels on which one draw meets every situation.
-- Column x starts with the stencil value x. The rows are front faces in view, front faces behind a wall,
-- back faces in view, and back faces behind a wall.
local stencil = include("frisket/stencil.lua")

local WIDTH, HEIGHT = 256, 4
local WALL_DISTANCE, DISTANCE = 100, 200
local PAINT = CreateMaterial("rig_paint", "UnlitGeneric", { ["$basetexture"] = "color/white", ["$vertexcolor"] = 1 })

local rig = { stencil = stencil }

local function drawRow(row, distance, isBack, color)
	local function at(x, y) return Vector(1, 1 - 2 * x / WIDTH, (HEIGHT - 2 * y) / WIDTH) * distance end
	local left, right = isBack and WIDTH or 0, isBack and 0 or WIDTH
	render.SetMaterial(PAINT)
	render.DrawQuad(at(left, row), at(right, row), at(right, row + 1), at(left, row + 1), color)
end

---Draws all four rows, in white.
function rig.drawRows()
	for row = 0, HEIGHT - 1 do drawRow(row, DISTANCE, row >= 2, color_white) end
end

---Prepares the strip, calls `body`, and returns the frame.
function rig.render(body)
	hook.Add("PostDrawOpaqueRenderables", "rig", function()
		cam.Start3D(vector_origin, angle_zero, 90)
		drawRow(1, WALL_DISTANCE, false, color_black)
		drawRow(3, WALL_DISTANCE, false, color_black)
		for x = 0, WIDTH - 1 do render.ClearStencilBufferRectangle(x, 0, x + 1, HEIGHT, x) end
		body()
		cam.End3D()
	end)
	return frisket.Render({ width = WIDTH, height = HEIGHT, world = "none" })
end

function rig.renderState(state)
	return rig.render(function() stencil.With(state, rig.drawRows) end)
end

---Calls `body` as the game would run it, with no two-sided stencil.
function rig.withoutExtension(body, ...)
	local extension = frisket.SetStencilBackFace
	rawset(frisket, "SetStencilBackFace", nil)
	local ok, result = pcall(body, ...)
	rawset(frisket, "SetStencilBackFace", extension)
	if not ok then error(result, 0) end
	return result
end

local function describe(label, x, row, value, isDrawn)
	return ("%s: %d in row %d becomes %d, %s"):format(label or "strip", x, row, value, isDrawn and "drawn" or "not drawn")
end

---`model(stored, isHidden, isBack)` returns the new stencil value, and whether the pixel turns white.
function rig.expectStrip(frame, model, label)
	expect({ frame.width, frame.height }).to.deepEqual({ WIDTH, HEIGHT })
	for row = 0, HEIGHT - 1 do
		for x = 0, WIDTH - 1 do
			local value, isDrawn = model(x, row % 2 == 1, row >= 2)
			local actual, isWhite = frame:Stencil(x, row), frame:Pixel(x, row).r == 255
			if actual ~= value or isWhite ~= isDrawn then
				expect(describe(label, x, row, actual, isWhite)).to.equal(describe(label, x, row, value, isDrawn))
			end
		end
	end
end

-- What comparisons and operations mean, as arithmetic. Each test file says which of them a system's names stand for.
rig.holds = {
	["false"] = function() return false end,
	["true"] = function() return true end,
	["<"] = function(reference, stored) return reference < stored end,
	["<="] = function(reference, stored) return reference <= stored end,
	["=="] = function(reference, stored) return reference == stored end,
	["~="] = function(reference, stored) return reference ~= stored end,
	[">="] = function(reference, stored) return reference >= stored end,
	[">"] = function(reference, stored) return reference > stored end,
}
rig.results = {
	["s"] = function(stored) return stored end,
	["0"] = function() return 0 end,
	["ref"] = function(_, reference) return reference end,
	["255 - s"] = function(stored) return 255 - stored end,
	["min(s + 1, 255)"] = function(stored) return math.min(stored + 1, 255) end,
	["max(s - 1, 0)"] = function(stored) return math.max(stored - 1, 0) end,
	["(s + 1) % 256"] = function(stored) return (stored + 1) % 256 end,
	["(s - 1) % 256"] = function(stored) return (stored - 1) % 256 end,
}

---A model from `{ ref, read, write, front, back, noColor }`. A face is `{ test, pass, fail, zfail }`, with keys of the
---two tables above, or nil if it is culled.
function rig.model(rule)
	local reference, read, write = rule.ref or 0, rule.read or 255, rule.write or 255
	return function(stored, isHidden, isBack)
		local face = rule[isBack and "back" or "front"]
		if not face then return stored, false end
		local passes = rig.holds[face.test or "true"](bit.band(reference, read), bit.band(stored, read))
		local outcome = not passes and "fail" or isHidden and "zfail" or "pass"
		local result = rig.results[face[outcome] or "s"](stored, reference)
		return bit.band(result, write) + bit.band(stored, 255 - write), outcome == "pass" and not rule.noColor
	end
end

function rig.expectState(state, rule, label)
	rig.expectStrip(rig.renderState(state), rig.model(rule), label)
end

---Expects an error of the library's own, with `words` in it.
function rig.expectRefusal(words, body, ...)
	local ok, problem = pcall(body, ...)
	local isNamed = not ok and tostring(problem):find("^stencil: ") and problem:find(words, 1, true)
	expect(isNamed and words or ok and "no error" or problem).to.equal(words)
end

return rig
