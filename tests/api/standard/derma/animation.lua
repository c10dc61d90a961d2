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
	},
}
