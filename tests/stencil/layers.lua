-- `stencil.Set`, `stencil.Test` and `stencil.Clear`.
local rig = include("rig.lua")
local stencil = rig.stencil

local function nothing() end

local function has(value, layer)
	return math.floor(value / 2 ^ (layer - 1)) % 2 == 1
end

local function hasAny(value, layers)
	for _, layer in ipairs(layers) do
		if has(value, layer) then return true end
	end
	return false
end

---Draws the rows inside nested calls, outermost first. Each is `{ "set" | "drop" | "keep", layers }`.
local function drawInside(calls, depth)
	if not calls[depth] then return rig.drawRows() end
	local kind, layers = unpack(calls[depth])
	local function inner() drawInside(calls, depth + 1) end
	if kind == "set" then stencil.Set(layers, inner) else stencil.Test(layers, inner, kind == "keep") end
end

---A pixel must pass every test. Then it is marked if there is a `Set` among the calls, and else it is drawn.
local function expectNesting(calls)
	local label = {}
	for depth, call in ipairs(calls) do label[depth] = call[1] .. " {" .. table.concat(call[2], ", ") .. "}" end
	rig.expectStrip(rig.render(function() drawInside(calls, 1) end), function(stored, isHidden, isBack)
		local value, isDrawn = stored, true
		if isHidden or isBack then return stored, false end
		for _, call in ipairs(calls) do
			if call[1] == "set" then
				isDrawn = false
				for _, layer in ipairs(call[2]) do value = has(value, layer) and value or value + 2 ^ (layer - 1) end
			elseif hasAny(stored, call[2]) ~= (call[1] == "keep") then
				return stored, false
			end
		end
		return value, isDrawn
	end, table.concat(label, " > "))
end

return {
	groupName = "stencil layers",
	cases = {
		{
			name = "each layer is one bit, to set, to drop and to keep",
			func = function()
				for layer = 1, 8 do
					for _, kind in ipairs({ "set", "drop", "keep" }) do expectNesting({ { kind, { layer } } }) end
				end
			end,
		},
		{
			name = "a list means any of its layers",
			func = function()
				for _, layers in ipairs({ { 1, 5 }, { 8, 2, 2, 3 }, { 1, 2, 3, 4, 5, 6, 7, 8 }, {} }) do
					for _, kind in ipairs({ "set", "drop", "keep" }) do expectNesting({ { kind, layers } }) end
				end
			end,
		},
		{
			name = "Set writes no depth, and Test writes it only where it draws",
			func = function()
				expect(rig.render(function() stencil.Set({ 1 }, rig.drawRows) end):Depth(0, 0)).to.equal(1)
				local frame = rig.render(function() stencil.Test({ 1 }, rig.drawRows) end)
				expect(frame:Depth(0, 0)).to.beLessThan(1)
				expect(frame:Depth(1, 0)).to.equal(1)
			end,
		},
		{
			name = "calls nest, in any order and over the same layers",
			func = function()
				for _ = 1, 60 do
					local calls = {}
					for depth = 1, math.random(2, 4) do
						calls[depth] = { ({ "set", "drop", "keep" })[math.random(3)], {} }
						for index = 1, math.random(3) do calls[depth][2][index] = math.random(5) end
					end
					expectNesting(calls)
				end
			end,
		},
		{
			name = "a nested test that draws in parts blends each pixel once",
			func = function()
				hook.Add("HUDPaint", "veil", function()
					for x = 0, 7 do render.ClearStencilBufferRectangle(x, 0, x + 1, 1, x) end
					surface.SetDrawColor(255, 255, 255, 100)
					stencil.Test({ 8 }, function()
						stencil.Test({ 1, 2, 3 }, function() surface.DrawRect(0, 0, 8, 1) end, true)
					end)
					surface.DrawRect(0, 1, 8, 1)
				end)
				local frame = frisket.Render({ width = 8, height = 2, world = "none" })
				expect(frame:Pixel(0, 0)).to.equal(color_black)
				expect(frame:CountPixels(frame:Pixel(0, 1), 0, 0, 8, 1)).to.equal(7)
			end,
		},
		{
			name = "marking twice over is marking once",
			func = function()
				local frame = rig.render(function()
					stencil.Test({ 1 }, function()
						stencil.Set({ 1, 2 }, function()
							rig.drawRows()
							rig.drawRows()
						end)
					end)
				end)
				expect({ frame:Stencil(0, 0), frame:Stencil(1, 0), frame:Stencil(6, 0) }).to.deepEqual({ 3, 1, 7 })
			end,
		},
		{
			name = "the outer test holds again after an inner call, also after an error",
			func = function()
				local frame = rig.render(function()
					stencil.Test({ 2 }, function()
						stencil.Test({ 3 }, nothing, true)
						pcall(stencil.Set, { 4 }, error)
						rig.drawRows()
					end)
				end)
				rig.expectStrip(frame, rig.model({ read = 2, front = { test = "==" } }))
			end,
		},
		{
			name = "Clear takes layers as bits, and is 0 by default",
			func = function()
				expect(rig.render(stencil.Clear):CountStencil(0)).to.equal(1024)
				for layer = 1, 8 do
					local frame = rig.render(function()
						stencil.Clear(17)
						stencil.Test({ layer }, rig.drawRows, true)
					end)
					expect(frame:CountStencil(17)).to.equal(1024)
					expect(frame:CountPixels(color_white)).to.equal((layer == 1 or layer == 5) and 256 or 0)
				end
			end,
		},
		{
			name = "errors name the layer",
			func = function()
				for _, layer in ipairs({ 0, 9, -1, 1.5, "2", true }) do
					local words = "a layer is a whole number from 1 to 8, not '" .. tostring(layer) .. "'"
					rig.expectRefusal(words, stencil.Set, { 1, layer }, nothing)
					rig.expectRefusal(words, stencil.Test, { layer }, nothing)
				end
				rig.expectRefusal("layers is a list like { 1, 5 }, not '3'", stencil.Set, 3, nothing)
				rig.expectRefusal("draw is a function, not 'true'", stencil.Test, { 1 }, true, nothing)
				rig.expectRefusal("from 0 to 255, not '256'", stencil.Clear, 256)
			end,
		},
	},
}
