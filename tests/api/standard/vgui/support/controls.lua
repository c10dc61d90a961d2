-- What the tests of controls share.

local controls = {
	BLACK = Color(0, 0, 0),
	WHITE = Color(255, 255, 255),
	RED = Color(255, 0, 0),
	GREEN = Color(0, 255, 0),
	BLUE = Color(0, 0, 255),
}

---A 64x64 frame of whatever hooks and panels there are, over black.
function controls.render() return frisket.Render({ width = 64, height = 64, world = "none" }) end

---A frame in which `body` runs once, in `HUDPaint` unless another event is named.
function controls.paint(body, event)
	local once = stub().with(body)
	hook.Add(event or "HUDPaint", "flat", function() once() end)
	local frame = controls.render()
	hook.Remove(event or "HUDPaint", "flat")
	expect(once.callCount).to.equal(1)
	return frame
end

---Without a rectangle, fills the viewport.
function controls.fill(color, x, y, width, height)
	surface.SetDrawColor(color)
	surface.DrawRect(x or 0, y or 0, width or ScrW(), height or ScrH())
end

---Where the pixels of one colour are, or all that are not black: "8x4 at 2,3", "8x4 at 2,3 with gaps" or "nothing".
function controls.area(frame, color)
	local left, top, right, bottom, count = math.huge, math.huge, -1, -1, 0
	for y = 0, frame.height - 1 do
		for x = 0, frame.width - 1 do
			if (frame:Pixel(x, y) == (color or controls.BLACK)) == (color ~= nil) then
				left, top, right, bottom, count =
					math.min(left, x), math.min(top, y), math.max(right, x), y, count + 1
			end
		end
	end
	if count == 0 then return "nothing" end
	local width, height = right - left + 1, bottom - top + 1
	return ("%dx%d at %d,%d%s"):format(width, height, left, top, count < width * height and " with gaps" or "")
end

---How many pixels differ between two frames.
function controls.difference(a, b)
	local count = 0
	for y = 0, a.height - 1 do
		for x = 0, a.width - 1 do
			if a:Pixel(x, y) ~= b:Pixel(x, y) then count = count + 1 end
		end
	end
	return count
end

function controls.sized(class, width, height, parent)
	local panel = vgui.Create(class, parent)
	panel:SetSize(width, height)
	return panel
end

function controls.create(class, parent, x, y, width, height)
	local panel = controls.sized(class, width, height, parent)
	panel:SetPos(x, y)
	return panel
end

---A panel that paints far beyond its own edges.
function controls.block(color, ...)
	local panel = controls.create("Panel", ...)
	function panel.Paint() controls.fill(color, -100, -100, 300, 300) end
	return panel
end

---Gives a container three 10 by 8 items through `method`, and returns their bounds once it is laid out.
function controls.arrange(container, method)
	local items = {}
	for index = 1, 3 do
		items[index] = controls.sized("Panel", 10, 8)
		container[method](container, items[index])
	end
	controls.render()
	for index, item in ipairs(items) do
		items[index] = table.concat({ item:GetBounds() }, " ")
	end
	return items
end

---A frame with room for a menu.
function controls.screen() return frisket.Render({ width = 640, height = 480, world = "none" }) end

---Runs frames until every layout has settled.
function controls.settle() frisket.Advance(0.07) end

---Each panel's position and size, as in "0 0 10 8 | 0 8 10 8".
function controls.bounds(...)
	local described = {}
	for index, panel in ipairs({ ... }) do
		described[index] = string.format("%d %d %d %d", panel:GetBounds())
	end
	return table.concat(described, " | ")
end

function controls.textWidth(text, font)
	surface.SetFont(font or "DermaDefault")
	return (surface.GetTextSize(text))
end

---Puts the cursor on a point of a panel, or else on its middle.
function controls.hover(panel, x, y)
	gui.EnableScreenClicker(true)
	frisket.Advance(0.03)
	frisket.MoveMouse(panel:LocalToScreen(x or panel:GetWide() / 2, y or panel:GetTall() / 2))
	frisket.Advance(0.03)
end

local lastPressed

---A second press on the same panel waits until it is no double click.
local function approach(panel, x, y)
	if panel == lastPressed then frisket.Advance(0.3) end
	lastPressed = panel
	controls.hover(panel, x, y)
end

function controls.click(panel, x, y, button)
	approach(panel, x, y)
	frisket.Click(gui.MouseX(), gui.MouseY(), button)
	frisket.Advance(0.03)
end

function controls.drag(panel, x, y, across, down)
	approach(panel, x, y)
	frisket.Press(MOUSE_LEFT)
	frisket.MoveMouse(gui.MouseX() + across, gui.MouseY() + down)
	frisket.Advance(0.05)
	frisket.Release(MOUSE_LEFT)
	frisket.Advance(0.03)
end

---Replaces a panel's hook, and returns the list that gets the arguments of each call.
function controls.record(panel, method)
	local calls = {}
	panel[method] = function(_, ...) table.insert(calls, { ... }) end
	return calls
end

---Panels of these sizes, which `method` gives to a container.
function controls.fillWith(container, method, sizes)
	local items = {}
	for index, size in ipairs(sizes) do
		items[index] = controls.sized("Panel", unpack(size))
		container[method](container, items[index])
	end
	controls.settle()
	return unpack(items)
end

return controls
