-- The examples that draw on the screen.
local rays = include("rays.lua")

local function isWithin(x, y, centreX, centreY, radius)
	return (x - centreX) ^ 2 + (y - centreY) ^ 2 < radius ^ 2
end

---Halfway through, the diamonds shrink from left to right, and end three quarters of the way across.
local function isInDiamond(x, y)
	local cell = 320 / 24
	local fromRow = math.abs(y - math.floor(math.Round(y / cell) * cell))
	for column = math.floor(x / cell) - 1, math.floor(x / cell) + 2 do
		local side = math.floor(math.Clamp((18 - column) / 8, 0, 1.5) * cell)
		if math.abs(x - math.floor(column * cell)) + fromRow < side / math.sqrt(2) then return true end
	end
	return false
end

return {
	groupName = "examples on the screen",
	cases = {
		{
			name = "masked_hud marks the radar's disc",
			func = function()
				frisket.Load("../../examples/masked_hud.lua")
				local frame = rays.render(0.5)
				rays.expectStencil(frame, { 0, 1 }, function(x, y) return isWithin(x, y, 160, 90, 64.8) and 1 or 0 end)
				expect(frame).to.matchSnapshot("masked_hud")
			end,
		},
		{
			name = "hud marks the plate, the ring's hole and the avatar on three layers",
			func = function()
				frisket.Load("../../examples/hud.lua")
				LocalPlayer():SetHealth(70)
				LocalPlayer():SetArmor(40)
				-- Its plates have fixed sizes, and would cover each other on a smaller screen.
				local frame = frisket.Render({ width = 672, height = 256 })
				rays.expectStencil(frame, { 0, 1, 3, 7 }, function(x, y)
					if isWithin(x, y, 96, 160, 44) then return 7 end
					if isWithin(x, y, 96, 160, 49) then return 3 end
					return isWithin(x, y, math.Clamp(x, 96, 310), 160, 68) and 1 or 0
				end)
				expect(frame).to.matchSnapshot("hud")
			end,
		},
		{
			name = "wipe marks diamonds only on the card",
			func = function()
				frisket.Load("../../examples/gallery/wipe.lua")
				local frame = rays.render(1)
				rays.expectStencil(frame, { 0, 1, 3 }, function(x, y)
					if math.abs(x - 160) > 128 or math.abs(y - 90) > 72 then return 0 end
					return isInDiamond(x, y) and 3 or 1
				end)
				expect(frame:CountStencil(2)).to.equal(0)
				expect(frame).to.matchSnapshot("wipe")
			end,
		},
	},
}
