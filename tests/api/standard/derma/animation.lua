-- `Derma_Anim`, and the curves that panels' animations share with it.

return {
	groupName = "Derma's animations",
	cases = {
		{
			name = "Derma_Anim eases in and out, and stopping finishes it",
			func = function()
				local fraction
				local animation = Derma_Anim("test", nil, function(_, _, part) fraction = part end)
				animation:Start(1)
				frisket.Advance(0.25)
				animation:Run()
				-- A quarter, to the power of one and a quarter.
				expect(fraction).to.aboutEqual(0.177, 0.02)
				animation:Stop()
				expect(animation.Finished).to.equal(true)
			end,
		},
		{
			name = "an ease of 0 jumps to the end",
			func = function()
				local panel = vgui.Create("Panel")
				panel:MoveTo(100, 50, 10, 0, 0)
				frisket.Advance(0.05)
				expect({ panel:GetPos() }).to.deepEqual({ 100, 50 })
			end,
		},
		{
			name = "a move to where the panel is never ends, since it never starts",
			func = function()
				local panel, hasEnded = vgui.Create("Panel"), false
				panel:MoveTo(0, 0, 0.01, 0, -1, function() hasEnded = true end)
				frisket.Advance(0.05)
				expect(hasEnded).to.equal(false)
			end,
		},
		{
			name = "SizeTo returns its animation, and -1 leaves a side alone",
			func = function()
				local panel, hasEnded = vgui.Create("Panel"), false
				panel:SetSize(10, 20)
				panel:SizeTo(-1, 50, 0.05).OnEnd = function() hasEnded = true end
				panel:SetWide(30)
				frisket.Advance(0.1)
				expect({ hasEnded, panel:GetSize() }).to.deepEqual({ true, 30, 50 })
			end,
		},
		{
			name = "a queued animation starts when the others end",
			func = function()
				local panel = vgui.Create("Panel")
				local first = panel:NewAnimation(2)
				panel:Queue()
				expect(panel:NewAnimation(1).StartTime).to.equal(first.EndTime)
				expect(panel:NewAnimation(1).StartTime).to.aboutEqual(first.StartTime, 0.001)
			end,
		},
		{
			name = "a Derma_Anim runs to its end, once",
			func = function()
				local fractions = {}
				local animation = Derma_Anim(
					"test",
					nil,
					function(_, _, fraction) table.insert(fractions, fraction) end
				)
				animation:Start(0.5)
				for _ = 1, 3 do
					animation:Run()
					frisket.Advance(0.6)
				end
				expect({ #fractions, math.Round(fractions[1], 2), fractions[2] }).to.deepEqual({ 2, 0, 1 })
				expect(animation:Active()).to.beNil()
			end,
		},
		{
			name = "animations follow the clock, and call back at the end",
			func = function()
				local panel, finished = vgui.Create("Panel"), stub()
				panel:MoveTo(40, 20, 0.5, 0, 1, function() finished() end)
				panel:AlphaTo(0, 0.5)
				frisket.Advance(0.25)
				expect(Vector(panel:GetPos())).to.aboutEqual(Vector(20, 10), 1)
				frisket.Advance(0.3)
				expect({ panel.x, panel.y, panel:GetAlpha(), finished.callCount }).to.deepEqual({ 40, 20, 0, 1 })
			end,
		},
	},
}
