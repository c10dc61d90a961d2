-- Drag and drop, and selection.

local function place(parent, x, y, width, height)
	local panel = parent:Add("Panel")
	panel:SetPos(x, y)
	panel:SetSize(width, height)
	return panel
end

local function newItem(parent, x, name)
	local item = place(parent, x, 10, 20, 20)
	item.OnMousePressed, item.OnMouseReleased = item.DragMousePress, item.DragMouseRelease
	if name then item:Droppable(name) end
	return item
end

---A canvas on the left, and a bin for fruit on the right that notes what is dropped.
local function newScene()
	frisket.Render({ width = 400, height = 100, world = "none" })
	local frame, drops = vgui.Create("EditablePanel"), {}
	frame:SetSize(200, 100)
	frame:MakePopup()
	local canvas, bin = place(frame, 0, 0, 100, 100), place(frame, 100, 0, 100, 100)
	bin:Receiver("fruit", function(receiver, panels, isDropped, choice, x, y)
		if isDropped then table.insert(drops, { panels, choice or false, x, y }) end
		if not isDropped then receiver:SetDropTarget(0, 80, 20, 20) end
	end, { copy = "Copy" })
	return canvas, bin, drops
end

local function moveTo(x, y)
	frisket.MoveMouse(x, y)
	frisket.Advance(0.05)
end

local function drag(fromX, fromY, toX, toY, button)
	moveTo(fromX, fromY)
	frisket.Press(button or MOUSE_LEFT)
	moveTo(toX, toY)
end

return {
	groupName = "drag and drop",
	cases = {
		{
			name = "a press becomes a drag after 20 pixels, and the receiver around the cursor gets the drop",
			func = function()
				local canvas, bin, drops = newScene()
				local item = newItem(canvas, 10, "fruit")
				place(bin, 10, 10, 50, 50)
				drag(15, 15, 25, 25)
				expect({ item:IsDraggable(), dragndrop.IsDragging() }).to.deepEqual({ true, false })
				moveTo(130, 40)
				expect({ item:IsDragging(), dragndrop.GetDroppable(), dragndrop.GetDroppable("nuts") }).to.deepEqual({
					true,
					{ item },
					{},
				})
				frisket.Release(MOUSE_LEFT)
				expect(drops).to.deepEqual({ { { item }, false, 30, 40 } })
				expect({ item:IsDragging(), dragndrop.IsDragging() }).to.deepEqual({ false, false })
			end,
		},
		{
			name = "what has another name is not received, nor what a script takes for itself",
			func = function()
				local canvas, _, drops = newScene()
				newItem(canvas, 10, "nuts")
				newItem(canvas, 40, "fruit")
				drag(15, 15, 130, 40)
				frisket.Release(MOUSE_LEFT)
				stub(dragndrop, "HandleDroppedInGame").returns(true)
				drag(45, 15, 130, 40)
				frisket.Release(MOUSE_LEFT)
				expect({ drops, dragndrop.IsDragging() }).to.deepEqual({ {}, false })
			end,
		},
		{
			name = "a handle drags its drag parent, and another button's click does not end that",
			func = function()
				local canvas, _, drops = newScene()
				local item = newItem(canvas, 10, "fruit")
				newItem(canvas, 40):SetDragParent(item)
				drag(45, 15, 130, 40)
				expect(item:DragMouseRelease(MOUSE_RIGHT)).to.beTrue()
				frisket.Release(MOUSE_LEFT)
				expect(drops[1][1]).to.deepEqual({ item })
			end,
		},
		{
			name = "a drop with the right button waits for a choice from the receiver's menu",
			func = function()
				local canvas, _, drops = newScene()
				local item = newItem(canvas, 10, "fruit")
				for _, offset in ipairs({ -30, 10 }) do
					drag(15, 15, 110, 40, MOUSE_RIGHT)
					frisket.Release(MOUSE_RIGHT)
					moveTo(120, 40 + offset)
					expect({ drops, dragndrop.IsDragging() }).to.deepEqual({ {}, true })
					frisket.Click(120, 40 + offset)
					frisket.Advance(0.05)
					expect(dragndrop.IsDragging()).to.beFalse()
				end
				expect(drops).to.deepEqual({ { { item }, "copy", 10, 40 } })
			end,
		},
		{
			name = "a likeness follows the cursor, and the receiver's mark lasts as long as the drag",
			func = function()
				local canvas = newScene()
				newItem(canvas, 10, "fruit").Paint = function(_, w, h)
					draw.RoundedBox(0, 0, 0, w, h, Color(0, 255, 0))
				end
				drag(15, 15, 150, 40)
				local frame = frisket.Render()
				-- Alphas of 0.7 and 100/255, blended in linear light.
				expect({ frame:Pixel(147, 48).g, frame:Pixel(167, 57).g > 210, frame:Pixel(168, 57).g }).to.deepEqual({
					0,
					true,
					0,
				})
				expect(frame:Pixel(110, 90)).to.equal(Color(168, 0, 168))
				frisket.Release(MOUSE_LEFT)
				expect({ frisket.Render():Pixel(158, 48), frisket.Render():Pixel(110, 90) }).to.deepEqual({
					color_black,
					color_black,
				})
			end,
		},
		{
			name = "resting on a panel clicks it once",
			func = function()
				local canvas, bin = newScene()
				newItem(canvas, 10, "fruit")
				bin.DragHoverClick = stub()
				drag(15, 15, 130, 40)
				expect(bin.DragHoverClick.callCount).to.equal(0)
				frisket.Advance(0.4)
				expect(bin.DragHoverClick.callCount).to.equal(1)
				dragndrop.StopDragging()
			end,
		},
		{
			name = "a box selects what it touches, and the selection is dragged together",
			func = function()
				local canvas, _, drops = newScene()
				local items =
					{ newItem(canvas, 10, "fruit"), newItem(canvas, 40, "fruit"), newItem(canvas, 70, "fruit") }
				for _, item in ipairs(items) do
					item:SetSelectable(true)
				end
				canvas:SetSelectionCanvas(true)
				canvas.OnMousePressed, canvas.OnMouseReleased = canvas.StartBoxSelection, canvas.EndBoxSelection
				items[3]:SetSelected(true)
				drag(45, 60, 5, 25)
				expect(frisket.Render():Pixel(20, 40).b > 0).to.beTrue()
				frisket.Release(MOUSE_LEFT)
				expect({ canvas:GetSelectedChildren(), canvas:NumSelectedChildren() }).to.deepEqual({
					{ items[1], items[2] },
					2,
				})
				drag(45, 15, 130, 40)
				frisket.Release(MOUSE_LEFT)
				expect(drops[1][1]).to.deepEqual({ items[1], items[2] })
				drag(75, 15, 130, 40)
				frisket.Release(MOUSE_LEFT)
				expect({ drops[2][1], canvas:NumSelectedChildren() }).to.deepEqual({ { items[3] }, 0 })
			end,
		},
		{
			name = "only what is selectable counts as selected, and is marked",
			func = function()
				local canvas = newScene()
				local item = newItem(canvas, 10)
				item.Paint = item.DrawSelections
				canvas:SetSelectionCanvas(true)
				item:ToggleSelection()
				expect({ item:IsSelected(), frisket.Render():Pixel(15, 15) }).to.deepEqual({ false, color_black })
				item:SetSelectable(true)
				expect({ item:IsSelected(), frisket.Render():Pixel(15, 15) }).to.deepEqual({
					true,
					Color(168, 0, 168),
				})
				expect({ item:GetSelectionCanvas(), canvas:IsSelectionCanvas(), item:OnDrop() }).to.deepEqual({
					canvas,
					true,
					item,
				})
			end,
		},
	},
}
