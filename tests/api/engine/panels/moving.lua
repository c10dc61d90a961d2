-- What moving a panel does to its parent.

return {
	groupName = "moving a panel",
	cases = {
		{
			name = "a parent that fits its children follows one that moves, and one that places them does not undo it",
			func = function()
				local fitting, placing = vgui.Create("Panel"), vgui.Create("Panel")
				local free, placed = vgui.Create("Panel", fitting), vgui.Create("Panel", placing)
				function fitting:PerformLayout() self:SizeToChildren(false, true) end
				function placing.PerformLayout() placed:SetPos(0, 0) end
				frisket.Advance(0)
				free:SetPos(0, 100)
				placed:SetPos(0, 100)
				frisket.Advance(0)
				expect({ fitting:GetTall(), placed:GetY() }).to.deepEqual({ 124, 100 })
			end,
		},
	},
}
