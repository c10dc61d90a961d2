-- The example weapon.
local rays = include("rays.lua")

-- Its view model's field of view is 54 degrees across a 4:3 screen of the same height.
-- Both sights are 12 units away.
local PIXELS_PER_UNIT = 180 * 2 / 3 / math.tan(math.rad(54 / 2)) / 12

local function hold()
	frisket.Load("../../examples/gallery/sights.lua")
	LocalPlayer():Give("sights")
	LocalPlayer():SelectWeapon("sights")
end

local function sightsAt(time)
	local right, up = math.sin(time * 2) * 0.8, math.sin(time * 4) * 0.15
	return function(x, y)
		local across, down = (x - 160) / PIXELS_PER_UNIT - right, (y - 90) / PIXELS_PER_UNIT + up
		if (across - 4.2) ^ 2 + (down - 0.6) ^ 2 < 1.7 ^ 2 then return 2 end
		-- The base of the sight stands before the lowest part of the glass.
		if math.abs(across) < 1.3 and down > 0.85 then return nil end
		return math.abs(across) < 1.3 and math.abs(down) < 1 and 1 or 0
	end
end

local function isRed(color) return color.r > 200 and color.g < 110 and color.b < 110 end

return {
	groupName = "the example weapon",
	cases = {
		{
			name = "marks its glass and its lens, and shows the reticle only through the glass",
			func = function()
				hold()
				local frame = rays.render(math.pi / 4)
				rays.expectStencil(frame, { 0, 1, 2 }, sightsAt(math.pi / 4))
				-- The gun has swayed 0.8 units to the right. The ring is 11 pixels out, and the glass ends 10 to the left.
				expect(isRed(frame:Pixel(160, 90))).to.beTrue()
				expect(isRed(frame:Pixel(171, 90))).to.beTrue()
				for x = 0, 149 do
					expect(isRed(frame:Pixel(x, 90))).to.beFalse()
				end
				expect(frame).to.matchSnapshot("sights")
			end,
		},
		{
			name = "magnifies what is under the crosshair, and twice as much after a right click",
			func = function()
				hold()
				hook.Add("PostDrawOpaqueRenderables", "target", function()
					render.SetColorMaterial()
					render.DrawQuadEasy(Vector(400, 0, 64), Vector(-1, 0, 0), 6, 6, Color(0, 255, 0))
				end)
				local function widthInLens(time)
					local frame, width = rays.render(time), 0
					for x = 200, 290 do
						if frame:Pixel(x, 104) == Color(0, 255, 0) then width = width + 1 end
					end
					-- The upright hair hides up to a pixel.
					return width + 0.5
				end
				local unmagnified = 6 / 400 * 12 * PIXELS_PER_UNIT
				expect(widthInLens(math.pi / 2)).to.aboutEqual(4 * unmagnified, 1.5)
				frisket.Click(0, 0, MOUSE_RIGHT)
				expect(widthInLens(math.pi)).to.aboutEqual(8 * unmagnified, 1.5)
			end,
		},
	},
}
