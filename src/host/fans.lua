-- In each frame, random fans: discs, slices and stars, with corners on and off the pixels' centres.

local random = math.random
local function pick(list) return list[random(#list)] end
local function chance(odds) return random() < odds end

local function fan()
	local grain = pick({ 1e-6, 1 / 512, 0.5, 1 })
	local function point(x, y) return { x = math.Round(x / grain) * grain, y = math.Round(y / grain) * grain } end

	local x, y, radius = 20 + random() * 56, 20 + random() * 56, pick({ 1, 6, 19, 19, 40 })
	local sides, roughness = pick({ 8, 16, 33, 100, 360 }), pick({ 0, 0, 0, 0.02, 0.6 })
	local start, sweep = random() * 7, pick({ 1, 1, 1, 0.3, 0.8, 2, -1 }) * 2 * math.pi
	local points = { chance(0.5) and point(x, y) or nil }
	for side = 0, sides - random(0, 1) do
		local angle, reach = start + sweep * side / sides, radius * (1 - random() * roughness)
		points[#points + 1] = point(x + math.cos(angle) * reach, y + math.sin(angle) * reach)
	end
	return points
end

hook.Add("HUDPaint", "random", function()
	math.randomseed(CurTime())
	draw.NoTexture()
	-- The stencil counts how often each pixel is covered.
	render.SetStencilEnable(true)
	render.SetStencilWriteMask(255)
	render.SetStencilCompareFunction(STENCIL_ALWAYS)
	render.SetStencilPassOperation(STENCIL_INCR)
	for _ = 1, 30 do
		surface.SetDrawColor(random(0, 255), random(0, 255), random(0, 255), pick({ 255, 60 }))
		surface.DrawPoly(fan())
	end
	render.SetStencilEnable(false)
end)
