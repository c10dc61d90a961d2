-- A wipe by layers. Layer 1 is a card, and layer 2 a wave of growing diamonds that turns its day into night.
local stencil = include("frisket/stencil.lua")

local function drawDisc(x, y, radius)
	local points = {}
	for step = 1, 48 do
		points[step] = { x = x + math.cos(step * math.pi / 24) * radius, y = y + math.sin(step * math.pi / 24) * radius }
	end
	surface.DrawPoly(points)
end

local function drawLandscape(sky, orb, hills)
	local width, height = ScrW(), ScrH()
	surface.SetDrawColor(sky)
	surface.DrawRect(0, 0, width, height)
	surface.SetDrawColor(orb)
	drawDisc(width * 0.5, height * 0.42, height * 0.17)
	for index, centre in ipairs({ 0.8, 0.2, 0.55 }) do
		surface.SetDrawColor(sky:Lerp(hills, 0.4 + index * 0.2))
		drawDisc(width * centre, height * (1.2 + index * 0.06), height * 0.68)
	end
end

local function drawDiamonds(progress)
	local cell = ScrW() / 24
	for column = 0, 24 do
		local size = math.Clamp(progress * 1.5 - column / 24, 0, 0.5) * 3 * cell
		for row = 0, ScrH() / cell do
			surface.DrawTexturedRectRotated(column * cell, row * cell, size, size, 45)
		end
	end
end

hook.Add("HUDPaint", "wipe", function()
	draw.NoTexture()
	surface.SetDrawColor(color_white)
	stencil.Clear()
	stencil.Set({ 1 }, function() surface.DrawRect(ScrW() * 0.1, ScrH() * 0.1, ScrW() * 0.8, ScrH() * 0.8) end)
	stencil.Test({ 1 }, function()
		stencil.Set({ 2 }, function() drawDiamonds(CurTime() / 2 % 1) end)
		stencil.Test({ 2 }, function() drawLandscape(Color(255, 206, 140), Color(255, 250, 220), Color(60, 140, 90)) end)
		stencil.Test({ 2 }, function() drawLandscape(Color(44, 48, 110), Color(226, 232, 255), Color(20, 24, 50)) end, true)
	end, true)
end)
