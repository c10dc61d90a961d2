-- A radar whose grid and sweep are cut to a disc, written with the game's own stencil calls.
--   frisket run examples/masked_hud.lua

local GREEN = Color(90, 255, 170)

---A clockwise fan: the game does not draw the other kind.
local function drawSector(x, y, radius, from, to)
	local points = { { x = x, y = y } }
	for step = 0, 64 do
		local angle = math.rad(Lerp(step / 64, from, to))
		points[#points + 1] = { x = x + math.sin(angle) * radius, y = y - math.cos(angle) * radius }
	end
	surface.DrawPoly(points)
end

---Everything here is larger than the disc.
local function drawScope(x, y, radius)
	surface.SetDrawColor(12, 40, 36, 240)
	surface.DrawRect(x - radius, y - radius, 2 * radius, 2 * radius)

	surface.SetDrawColor(ColorAlpha(GREEN, 30))
	local spacing = radius / 4
	for offset = -radius + CurTime() * 12 % spacing, radius, spacing do
		surface.DrawRect(x + offset, y - radius, 1, 2 * radius)
		surface.DrawRect(x - radius, y + offset, 2 * radius, 1)
	end

	local heading = CurTime() * 90
	surface.SetDrawColor(ColorAlpha(GREEN, 5))
	for trail = 4, 64, 4 do drawSector(x, y, 2 * radius, heading - trail, heading) end

	surface.SetDrawColor(GREEN)
	for blip = 1, 5 do
		local angle, distance = blip * 2.4, radius * blip / 5
		drawSector(x + math.sin(angle) * distance, y - math.cos(angle) * distance, radius / 24, 0, 360)
	end
end

hook.Add("HUDPaint", "radar", function()
	local x, y, radius = ScrW() / 2, ScrH() / 2, ScrH() * 0.36
	draw.NoTexture()
	surface.SetDrawColor(GREEN)
	drawSector(x, y, radius + 3, 0, 360)

	-- Another addon may have left any state behind, so all of it is set.
	render.ClearStencil()
	render.SetStencilEnable(true)
	render.SetStencilTestMask(255)
	render.SetStencilWriteMask(255)
	render.SetStencilReferenceValue(1)
	render.SetStencilPassOperation(STENCIL_KEEP)
	render.SetStencilZFailOperation(STENCIL_KEEP)

	-- The disc fails the test everywhere, so it writes 1 and no colour.
	render.SetStencilCompareFunction(STENCIL_NEVER)
	render.SetStencilFailOperation(STENCIL_REPLACE)
	drawSector(x, y, radius, 0, 360)

	render.SetStencilCompareFunction(STENCIL_EQUAL)
	render.SetStencilFailOperation(STENCIL_KEEP)
	drawScope(x, y, radius)
	render.SetStencilEnable(false)
end)
