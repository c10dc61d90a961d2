-- A whole HUD: a round avatar inside a health ring, a compass clipped to its plate, and blurred panels.
--   frisket run examples/hud.lua --exec "LocalPlayer():SetHealth(70) LocalPlayer():SetArmor(40)"
local stencil = include("frisket/stencil.lua")

surface.CreateFont("HudLarge", { font = "Roboto", size = 44, weight = 700 })
surface.CreateFont("HudMedium", { font = "Roboto", size = 24, weight = 700 })
surface.CreateFont("HudSmall", { font = "Roboto", size = 17 })

local BLUR = Material("pp/blurscreen")
local GLASS, DIM, TRACK = Color(16, 20, 32, 205), Color(176, 188, 208), Color(255, 255, 255, 14)
local HEALTHY, HURT, ARMOUR = Color(96, 232, 150), Color(255, 88, 80), Color(96, 180, 255)
local MARGIN = 28

local avatar = vgui.Create("AvatarImage")
avatar:SetSize(88, 88)
avatar:SetPlayer(LocalPlayer(), 128)
avatar:SetPaintedManually(true)

local function addArc(points, x, y, radius, from, to)
	for step = 0, 48 do
		local angle = math.rad(Lerp(step / 48, from, to))
		points[#points + 1] = { x = x + math.sin(angle) * radius, y = y - math.cos(angle) * radius }
	end
	return points
end

local function fill(points, color)
	draw.NoTexture()
	surface.SetDrawColor(color or color_white)
	surface.DrawPoly(points)
end

---A rounded box as a polygon. `draw.RoundedBox` would mark its corners' whole squares.
local function plate(x, y, width, height, radius)
	local points = addArc({}, x + width - radius, y + radius, radius, 0, 90)
	addArc(points, x + width - radius, y + height - radius, radius, 90, 180)
	addArc(points, x + radius, y + height - radius, radius, 180, 270)
	return addArc(points, x + radius, y + radius, radius, 270, 360)
end

---Frosts what is behind a shape, and draws `content` cut to it.
local function drawGlass(shape, content)
	stencil.Clear()
	stencil.Set({ 1 }, function() fill(shape) end)
	stencil.Test({ 1 }, function()
		surface.SetMaterial(BLUR)
		surface.SetDrawColor(color_white)
		for _, reach in ipairs({ 3, 7 }) do
			BLUR:SetFloat("$blur", reach)
			render.UpdateScreenEffectTexture()
			surface.DrawTexturedRect(0, 0, ScrW(), ScrH())
		end
		fill(shape, GLASS)
		content()
	end, true)
end

local function drawVitals(ply)
	local left, top = MARGIN, ScrH() - MARGIN - 136
	local x, y, health = left + 68, top + 68, math.Clamp(ply:Health() / ply:GetMaxHealth(), 0, 1)
	drawGlass(plate(left, top, 350, 136, 68), function()
		-- The ring is a pie with its middle masked out.
		stencil.Set({ 2 }, function() fill(addArc({}, x, y, 49, 0, 360)) end)
		stencil.Test({ 2 }, function()
			fill(addArc({}, x, y, 58, 0, 360), TRACK)
			fill(addArc({ { x = x, y = y } }, x, y, 58, 0, 360 * health), HURT:Lerp(HEALTHY, health * 1.5))
		end)
		stencil.Set({ 3 }, function() fill(addArc({}, x, y, 44, 0, 360)) end)
		stencil.Test({ 3 }, function()
			avatar:SetPos(x - 44, y - 44)
			avatar:PaintManual()
		end, true)

		draw.SimpleText(ply:Nick(), "HudMedium", x + 76, top + 20)
		local width = draw.SimpleText(math.max(ply:Health(), 0), "HudLarge", x + 76, top + 46)
		draw.SimpleText("HEALTH", "HudSmall", x + 84 + width, top + 67, DIM)
		draw.RoundedBox(4, x + 76, top + 100, 160, 8, TRACK)
		draw.RoundedBox(4, x + 76, top + 100, 160 * math.min(ply:Armor() / ply:GetMaxArmor(), 1), 8, ARMOUR)
	end)
end

local POINTS = { [0] = "N", "NE", "E", "SE", "S", "SW", "W", "NW" }

local function drawCompass(ply)
	local centre, heading = ScrW() / 2, -ply:EyeAngles().y
	drawGlass(plate(centre - 230, MARGIN, 460, 52, 26), function()
		for degrees = 0, 355, 5 do
			local x, name = centre + math.AngleDifference(degrees, heading) * 5, POINTS[degrees / 45]
			draw.RoundedBox(0, x - 1, MARGIN + (name and 36 or 42), 2, 16, name and color_white or DIM)
			if name or degrees % 15 == 0 then
				draw.SimpleText(name or degrees, name and "HudMedium" or "HudSmall", x, MARGIN + 21, name and color_white or DIM,
					TEXT_ALIGN_CENTER, TEXT_ALIGN_CENTER)
			end
		end
		fill({ { x = centre - 7, y = MARGIN }, { x = centre + 7, y = MARGIN }, { x = centre, y = MARGIN + 8 } }, HEALTHY)
	end)
end

local function drawAmmo(ply, weapon)
	local left, top = ScrW() - MARGIN - 250, ScrH() - MARGIN - 104
	drawGlass(plate(left, top, 250, 104, 22), function()
		local width = draw.SimpleText(weapon:Clip1(), "HudLarge", left + 22, top + 14)
		draw.SimpleText("/ " .. ply:GetAmmoCount(weapon:GetPrimaryAmmoType()), "HudMedium", left + 30 + width, top + 30, DIM)
		draw.SimpleText(weapon:GetPrintName(), "HudSmall", left + 228, top + 35, DIM, TEXT_ALIGN_RIGHT)
		for round = 1, weapon:GetMaxClip1() do
			local x = left + 22 + (round - 1) * 208 / weapon:GetMaxClip1()
			draw.RoundedBox(0, x, top + 68, 2, 18, round <= weapon:Clip1() and color_white or TRACK)
		end
	end)
end

hook.Add("HUDPaint", "hud", function()
	local ply, weapon = LocalPlayer(), LocalPlayer():GetActiveWeapon()
	drawCompass(ply)
	if IsValid(weapon) and weapon:Clip1() >= 0 then drawAmmo(ply, weapon) end
	drawVitals(ply)
end)
