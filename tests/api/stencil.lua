local flat = include("standard/support/flat.lua")
local paint, fill, area, stencil, stencilArea = flat.paint, flat.fill, flat.area, flat.stencil, flat.stencilArea
local BLACK, WHITE, RED = flat.BLACK, flat.WHITE, flat.RED

-- In the order of their numbers. Each comparison has the reference on its left.
local COMPARISONS = {
	{ "NEVER", function() return false end },
	{ "LESS", function(a, b) return a < b end },
	{ "EQUAL", function(a, b) return a == b end },
	{ "LESSEQUAL", function(a, b) return a <= b end },
	{ "GREATER", function(a, b) return a > b end },
	{ "NOTEQUAL", function(a, b) return a ~= b end },
	{ "GREATEREQUAL", function(a, b) return a >= b end },
	{ "ALWAYS", function() return true end },
}
local OPERATIONS = {
	{ "KEEP", function(old) return old end },
	{ "ZERO", function() return 0 end },
	{ "REPLACE", function(_, reference) return reference end },
	{ "INCRSAT", function(old) return math.min(old + 1, 255) end },
	{ "DECRSAT", function(old) return math.max(old - 1, 0) end },
	{ "INVERT", function(old) return 255 - old end },
	{ "INCR", function(old) return (old + 1) % 256 end },
	{ "DECR", function(old) return (old - 1) % 256 end },
}

---Puts every value in the stencil, in a square of 16 by 16, and draws white over it with `settings`.
local function overEveryValue(settings, body, event)
	return paint(function()
		for value = 0, 255 do
			local x, y = value % 16, math.floor(value / 16)
			render.ClearStencilBufferRectangle(x, y, x + 1, y + 1, value)
		end
		stencil(settings)
		if body then body() else fill(WHITE) end
		render.SetStencilEnable(false)
	end, event)
end

---`predict` turns a stored value into the new one, and whether its pixel is drawn.
local function expectEveryValue(frame, label, predict)
	local found, expected = {}, {}
	for old = 0, 255 do
		local x, y = old % 16, math.floor(old / 16)
		local value, isDrawn = predict(old)
		found[label .. " on " .. old] = frame:Stencil(x, y) .. (frame:Pixel(x, y) == WHITE and ", drawn" or "")
		expected[label .. " on " .. old] = value .. (isDrawn and ", drawn" or "")
	end
	expect(found).to.deepEqual(expected)
end

---Fills the view with a wall at a distance.
local function wall(distance, color)
	render.SetColorMaterial()
	render.DrawQuadEasy(EyePos() + EyeVector() * distance, -EyeVector(), 4 * distance, 4 * distance, color)
end

local function writeDepth(distance)
	render.OverrideDepthEnable(true, true)
	wall(distance, BLACK)
	render.OverrideDepthEnable(false, false)
end

local IN_3D = "PostDrawOpaqueRenderables"

local cases = {
	{ name = "the constants have the game's numbers, under both prefixes", func = function()
		for prefix, list in pairs({ STENCILCOMPARISONFUNCTION_ = COMPARISONS, STENCILOPERATION_ = OPERATIONS }) do
			for number, entry in ipairs(list) do
				expect({ _G[prefix .. entry[1]], _G["STENCIL_" .. entry[1]] }).to.deepEqual({ number, number })
			end
		end
	end },
	{ name = "each comparison masks both sides, with the reference on the left", func = function()
		for number, entry in ipairs(COMPARISONS) do
			for _, mask in ipairs({ 255, 0x3C, 0 }) do
				local frame = overEveryValue({ compare = number, reference = 0x96, testMask = mask })
				expectEveryValue(frame, entry[1], function(old)
					return old, entry[2](bit.band(0x96, mask), bit.band(old, mask))
				end)
			end
		end
	end },
	{ name = "each operation sees the whole old value, and writes through the mask", func = function()
		for number, entry in ipairs(OPERATIONS) do
			for _, mask in ipairs({ 255, 0xF0, 0 }) do
				local frame = overEveryValue({ pass = number, reference = 0x96, testMask = 1, writeMask = mask })
				expectEveryValue(frame, entry[1], function(old)
					return bit.band(old, 255 - mask) + bit.band(entry[2](old, 0x96), mask), true
				end)
			end
		end
	end },
	{ name = "pixels that fail get the fail operation, and no colour", func = function()
		for number, entry in ipairs(OPERATIONS) do
			local frame = overEveryValue({ compare = STENCIL_EQUAL, reference = 9, pass = STENCIL_INCR, fail = number })
			expectEveryValue(frame, entry[1], function(old) return old == 9 and 10 or entry[2](old, 9), old == 9 end)
		end
	end },
	{ name = "hidden pixels get the depth-fail operation, unless they fail the stencil test first", func = function()
		hook.Add("PreDrawOpaqueRenderables", "test", function() writeDepth(50) end)
		for number, entry in ipairs(OPERATIONS) do
			local settings = { compare = STENCIL_NOTEQUAL, reference = 9, fail = STENCIL_INCR, depthFail = number }
			local frame = overEveryValue(settings, function() wall(100, WHITE) end, IN_3D)
			expectEveryValue(frame, entry[1], function(old) return old == 9 and 10 or entry[2](old, 9), false end)
		end
	end },
	{ name = "a disabled stencil neither tests nor writes", func = function()
		local frame = overEveryValue({ compare = STENCIL_NEVER, fail = STENCIL_INVERT }, function()
			render.SetStencilEnable(false)
			fill(WHITE)
		end)
		expectEveryValue(frame, "disabled", function(old) return old, true end)
	end },
	{ name = "overlapping draws each run the operation", func = function()
		local frame = paint(function()
			stencil({ pass = STENCIL_INCR })
			fill(RED, 0, 0, 20, 20)
			fill(RED, 12, 14, 20, 20)
		end)
		expect(stencilArea(frame, 2)).to.equal("8x6 at 12,14")
	end },
	{ name = "a reference is truncated to its low eight bits", func = function()
		for given, stored in pairs({ [2.9] = 2, [259] = 3, [-1] = 255 }) do
			local frame = paint(function()
				stencil({ pass = STENCIL_REPLACE, reference = given })
				fill(RED)
			end)
			expect(frame:Stencil(0, 0)).to.equal(stored)
		end
	end },
	{ name = "a number that is no constant leaves the setting alone", func = function()
		local frame = paint(function()
			stencil({ pass = STENCIL_INVERT })
			render.SetStencilPassOperation(9)
			render.SetStencilCompareFunction(0)
			fill(RED)
		end)
		expect(frame:Stencil(0, 0)).to.equal(255)
	end },
	{ name = "at the start the stencil is off, passes everything and masks nothing", func = function()
		local frame = paint(function()
			render.SetStencilPassOperation(STENCIL_INVERT)
			fill(RED, 0, 0, 8, 8)
			render.SetStencilEnable(true)
			fill(RED, 8, 0, 8, 8)
		end)
		expect({ area(frame), stencilArea(frame, 255) }).to.deepEqual({ "16x8 at 0,0", "8x8 at 8,0" })
	end },
	{ name = "settings last into the next frame, but the buffer is cleared", func = function()
		paint(function()
			stencil({ pass = STENCIL_INCR })
			fill(RED, 0, 0, 8, 8)
		end)
		local frame = paint(function() fill(RED, 4, 4, 8, 8) end)
		expect(stencilArea(frame, 1)).to.equal("8x8 at 4,4")
	end },
	{ name = "a mask from a 3D hook is still there for the HUD", func = function()
		hook.Add(IN_3D, "test", function() render.ClearStencilBufferRectangle(4, 6, 14, 10, 3) end)
		expect(area(paint(function() flat.reveal(3) end))).to.equal("10x4 at 4,6")
	end },
	{ name = "a culled or scissored pixel runs no operation", func = function()
		local frame = paint(function()
			stencil({ compare = STENCIL_NEVER, fail = STENCIL_INCR })
			surface.DrawPoly(table.Reverse(flat.square(0, 0, 64)))
			render.SetScissorRect(4, 6, 14, 10, true)
			fill(RED)
		end)
		expect(stencilArea(frame, 1)).to.equal("10x4 at 4,6")
	end },
	{ name = "every kind of surface drawing obeys a mask", func = function()
		local quarters = flat.quarters()
		for _, body in ipairs({
			function() flat.show(quarters) end,
			function() draw.RoundedBox(32, 0, 0, 64, 64, RED) end,
			function() draw.SimpleText("WWW", "DermaLarge", 0, 0) end,
			function() surface.DrawLine(0, 0, 64, 64) end,
			function() surface.DrawCircle(32, 32, 20, RED) end,
		}) do
			local free = paint(body)
			local masked = paint(function()
				render.ClearStencilBufferRectangle(0, 0, 20, 64, 1)
				stencil({ compare = STENCIL_EQUAL, reference = 1 })
				body()
				render.SetStencilEnable(false)
			end)
			expect(masked:CountPixels(flat.isLit)).to.beBetween(1, free:CountPixels(flat.isLit) - 1)
			expect(masked:CountPixels(flat.isLit)).to.equal(free:CountPixels(flat.isLit, 0, 0, 20, 64))
		end
	end },

	{ name = "ClearStencil works while disabled, and whatever the write mask", func = function()
		for _, isEnabled in ipairs({ true, false }) do
			local frame = overEveryValue({ compare = STENCIL_NEVER, writeMask = 0 }, function()
				render.SetStencilEnable(isEnabled)
				render.ClearStencil()
			end)
			expect(frame:CountStencil(0)).to.equal(64 * 64)
		end
	end },
	{ name = "ClearStencilBufferRectangle takes corners, and ignores the test and the mask", func = function()
		local frame = paint(function()
			stencil({ compare = STENCIL_NEVER, writeMask = 0 })
			render.ClearStencilBufferRectangle(4.5, 6.5, 14.5, 10.5, 200)
			render.ClearStencilBufferRectangle(-9, 60, 2, 999, 100)
		end)
		expect({ stencilArea(frame, 200), stencilArea(frame, 100) }).to.deepEqual({ "10x4 at 4,6", "2x4 at 0,60" })
	end },
	{ name = "Clear ignores the test, and clears depth and stencil only when asked", func = function()
		for _, asked in ipairs({ {}, { depth = true }, { stencil = true } }) do
			local frame = paint(function()
				writeDepth(50)
				render.ClearStencilBufferRectangle(0, 0, 64, 64, 5)
				stencil({ compare = STENCIL_NEVER })
				render.Clear(10, 20, 30, 255, asked.depth, asked.stencil)
				render.SetStencilEnable(false)
			end, IN_3D)
			expect({ frame:Pixel(9, 9), frame:Depth(9, 9) == 1, frame:Stencil(9, 9) })
				.to.deepEqual({ Color(10, 20, 30), asked.depth or false, asked.stencil and 0 or 5 })
		end
	end },
	{ name = "ClearBuffersObeyStencil overwrites colour and alpha where the test passes", func = function()
		paint(function()
			flat.onTarget(flat.target(2, 1), function()
				render.Clear(255, 0, 0, 255, true, true)
				render.ClearStencilBufferRectangle(0, 0, 1, 1, 1)
				stencil({ compare = STENCIL_EQUAL, reference = 1 })
				render.ClearBuffersObeyStencil(10, 20, 30, 0)
				expect({ flat.read(0, 0), flat.read(1, 0) }).to.deepEqual({ Color(10, 20, 30, 0), RED })
			end)
		end)
	end },
	{ name = "ClearBuffersObeyStencil resets depth only when asked, and only where the test passes", func = function()
		for _, resets in ipairs({ true, false }) do
			local frame = paint(function()
				writeDepth(50)
				render.ClearStencilBufferRectangle(0, 0, 32, 64, 1)
				stencil({ compare = STENCIL_EQUAL, reference = 1 })
				render.ClearBuffersObeyStencil(255, 0, 0, 255, resets)
				render.SetStencilEnable(false)
			end, IN_3D)
			expect(area(frame, RED)).to.equal("32x64 at 0,0")
			expect({ frame:Depth(9, 9) == 1, frame:Depth(40, 9) == 1 }).to.deepEqual({ resets, false })
		end
	end },
	{ name = "PerformFullScreenStencilOperation changes only the stencil", func = function()
		local settings = { compare = STENCIL_LESS, reference = 99, pass = STENCIL_ZERO, fail = STENCIL_INVERT }
		local frame = overEveryValue(settings, render.PerformFullScreenStencilOperation)
		expectEveryValue(frame, "full screen", function(old) return old > 99 and 0 or 255 - old, false end)
	end },
}

return { groupName = "stencil", cases = cases }
