-- `Color`.

return {
	groupName = "Color",
	cases = {
		{
			name = "channels are truncated, even by a rounding error",
			func = function()
				-- In doubles 1 - 0.8 is just under 0.2, so the weakest channel is just under 51.
				expect(HSVToColor(90, 0.8, 1)).to.equal(Color(153, 255, 50))
				expect(HSLToColor(0, 1, 0.6)).to.equal(Color(255, 50, 50))
				expect(HSVToColor(-30, 1, 1)).to.equal(Color(255, 0, 127))
			end,
		},
		{
			name = "too much white and black gives the opposite hue",
			func = function()
				expect(HWBToColor(0, 0.25, 0.25)).to.equal(Color(191, 63, 63))
				expect(HWBToColor(0, 0.75, 0.5)).to.equal(Color(127, 191, 191))
				expect(HWBToColor(0, 0.5, 1)).to.equal(Color(0, 0, 0))
			end,
		},
		{
			name = "a colour's parts",
			func = function()
				local color = Color(51, 102, 153)
				for index, got in ipairs({
					{ color:ToHSV() },
					{ color:GetHue(), color:GetSaturation(), color:GetBrightness() },
					{ color:ToHSL() },
					{ color:ToHWB() },
					{ color:GetLightness(), color:GetWhiteness(), color:GetBlackness() },
				}) do
					local wanted = ({
						{ 210, 2 / 3, 0.6 },
						{ 210, 2 / 3, 0.6 },
						{ 210, 0.5, 0.4 },
						{ 210, 0.2, 0.4 },
						{ 0.4, 0.2, 0.4 },
					})[index]
					expect(Vector(unpack(got))).to.aboutEqual(Vector(unpack(wanted)))
				end
			end,
		},
		{
			name = "changing one part keeps the others, and the alpha",
			func = function()
				for method, case in pairs({
					SetHue = { 480, 0, 255, 0 },
					AddHue = { -60, 255, 0, 255 },
					SetSaturation = { 0.5, 255, 127, 127 },
					AddSaturation = { -2, 255, 255, 255 },
					SetBrightness = { 0.5, 127, 0, 0 },
					AddBrightness = { -0.25, 191, 0, 0 },
					SetLightness = { 0.75, 255, 127, 127 },
					AddLightness = { -0.25, 127, 0, 0 },
					SetWhiteness = { 0.25, 255, 63, 63 },
					AddWhiteness = { 0.5, 255, 127, 127 },
					SetBlackness = { 0.25, 191, 0, 0 },
					AddBlackness = { 0.5, 127, 0, 0 },
				}) do
					local color = Color(255, 0, 0, 9)
					color[method](color, case[1])
					expect({ method, color }).to.deepEqual({ method, Color(case[2], case[3], case[4], 9) })
				end
			end,
		},
		{
			name = "hexadecimal, both ways",
			func = function()
				expect({ HexToColor("#f80"), HexToColor("0a0B0c80") }).to.deepEqual({
					Color(255, 136, 0),
					Color(10, 11, 12, 128),
				})
				expect({ Color(255, 8, 0):ToHex(), Color(1, 2, 3, 4):ToHex(), Color(1, 2, 3, 4):ToHex(true) }).to.deepEqual({
					"#ff0800",
					"#01020304",
					"#010203",
				})
				expect(function() HexToColor("#12345") end).to.err()
			end,
		},
		{
			name = "a copy is apart",
			func = function()
				local color = Color(1, 2, 3, 4)
				local copy = color:Copy()
				color:SetUnpacked(5, 6, 7)
				expect({ color, copy }).to.deepEqual({ Color(5, 6, 7, 255), Color(1, 2, 3, 4) })
			end,
		},
	},
}
