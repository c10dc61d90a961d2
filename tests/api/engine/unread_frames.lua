-- Frames that nobody reads may skip the GPU, but what they copied must be there for whoever looks.

local RED, GREEN = Color(255, 0, 0), Color(0, 255, 0)

local function fill(color, x, width)
	surface.SetDrawColor(color)
	surface.DrawRect(x, 0, width, 8)
end

---Runs ten frames of `paint`, which is given the frame's number, and a way to save and to show the screen.
local function tenthFrame(paint)
	local target = GetRenderTarget("copy", 16, 8)
	local function save() render.CopyRenderTargetToTexture(target) end
	local function show() render.DrawTextureToScreen(target) end
	hook.Add("HUDPaint", "test", function() paint(FrameNumber(), save, show) end)
	return frisket.Render({ width = 16, height = 8, world = "none", time = 9 / 60 })
end

return {
	groupName = "unread frames",
	isolate = true,
	cases = {
		{
			name = "each builds on the copy of the one before",
			func = function()
				local frame = tenthFrame(function(number, save, show)
					show()
					fill(RED, number - 1, 1)
					save()
				end)
				expect(frame:CountPixels(RED)).to.equal(10 * 8)
			end,
		},
		{
			name = "the last copy shows, frames after it was made",
			func = function()
				local frame = tenthFrame(function(number, save, show)
					if number > 4 then return show() end
					fill(GREEN, 0, number)
					save()
				end)
				expect(frame:CountPixels(GREEN)).to.equal(4 * 8)
			end,
		},
		{
			name = "a copy survives frames that neither make nor show one, and new glyphs",
			func = function()
				local frame = tenthFrame(function(number, save, show)
					if number == 10 then return show() end
					if number > 2 then return draw.SimpleText(number, "DermaLarge") end
					fill(GREEN, 0, number)
					save()
				end)
				expect(frame:CountPixels(GREEN)).to.equal(2 * 8)
			end,
		},
	},
}
