-- The game's helpers for placing and sizing a panel.

local function placed(x, y, width, height, parent)
	local panel = vgui.Create("Panel", parent)
	panel:SetX(x)
	panel:SetY(y)
	panel:SetWidth(width)
	panel:SetHeight(height)
	return panel
end

return {
	groupName = "placing panels",
	cases = {
		{
			name = "in the parent",
			func = function()
				local child = placed(1, 2, 10, 20, placed(0, 0, 200, 100))
				child:CenterHorizontal(0.25)
				child:CenterVertical()
				expect({ child:GetX(), child:GetY() }).to.deepEqual({ 45, 40 })
				child:AlignLeft(3)
				child:AlignTop()
				expect({ child:GetPos() }).to.deepEqual({ 3, 0 })
				child:StretchToParent(nil, 5, 7, 15)
				expect({ child:GetBounds() }).to.deepEqual({ 3, 5, 190, 80 })
			end,
		},
		{
			name = "beside another",
			func = function()
				local panel, other = placed(0, 0, 10, 20), placed(100, 60, 30, 40)
				panel:MoveRightOf(other, 2)
				panel:MoveBelow(other, 3)
				expect({ panel:GetPos() }).to.deepEqual({ 132, 103 })
				panel:MoveLeftOf(other, 2)
				panel:MoveAbove(other)
				expect({ panel:GetPos() }).to.deepEqual({ 88, 40 })
				panel:CopyBounds(other)
				expect({ panel:GetBounds() }).to.deepEqual({ 100, 60, 30, 40 })
			end,
		},
		{
			name = "a shape lets the mouse through",
			func = function() expect(vgui.Create("DShape"):IsMouseInputEnabled()).to.equal(false) end,
		},
		{
			name = "MoveToBefore and MoveToAfter reorder siblings only",
			func = function()
				local parent = vgui.Create("Panel")
				local a, b, c = parent:Add("Panel"), parent:Add("Panel"), parent:Add("Panel")
				c:MoveToBefore(a)
				a:MoveToAfter(b)
				expect(parent:GetChildren()).to.deepEqual({ c, b, a })
				expect(a:MoveToAfter(parent)).to.equal(false)
			end,
		},
		{
			name = "Center, the aligners and SizeToChildren place by the parent",
			func = function()
				local parent = placed(0, 0, 40, 30)
				local child = placed(0, 0, 10, 6, parent)
				child:Center()
				expect({ child:GetPos() }).to.deepEqual({ 15, 12 })
				child:AlignRight(2)
				child:AlignBottom(3)
				parent:SizeToChildren(true, true)
				expect({ child.x, child.y, parent:GetSize() }).to.deepEqual({ 28, 21, 38, 27 })
			end,
		},
	},
}
