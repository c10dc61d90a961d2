-- What the tests of the panel tree draw and measure with.

local support = {
	BLACK = Color(0, 0, 0),
	WHITE = Color(255, 255, 255),
	RED = Color(255, 0, 0),
	GREEN = Color(0, 255, 0),
	BLUE = Color(0, 0, 255),
}

---A 64x64 frame of whatever hooks and panels there are, over black.
function support.render() return frisket.Render({ width = 64, height = 64, world = "none" }) end

---A frame in which `body` runs once, in `HUDPaint` unless another event is named.
function support.paint(body, event)
	local once = stub().with(body)
	hook.Add(event or "HUDPaint", "flat", function() once() end)
	local frame = support.render()
	hook.Remove(event or "HUDPaint", "flat")
	expect(once.callCount).to.equal(1)
	return frame
end

---Without a rectangle, fills the viewport.
function support.fill(color, x, y, width, height)
	surface.SetDrawColor(color)
	surface.DrawRect(x or 0, y or 0, width or ScrW(), height or ScrH())
end

---The vertices of a rectangle, clockwise on the screen.
function support.square(x, y, side)
	return { { x = x, y = y }, { x = x + side, y = y }, { x = x + side, y = y + side }, { x = x, y = y + side } }
end

---Enables the stencil with every setting given; those that are left out are Direct3D's defaults.
function support.stencil(settings)
	render.SetStencilEnable(true)
	render.SetStencilCompareFunction(settings.compare or STENCIL_ALWAYS)
	render.SetStencilReferenceValue(settings.reference or 0)
	render.SetStencilTestMask(settings.testMask or 255)
	render.SetStencilWriteMask(settings.writeMask or 255)
	render.SetStencilPassOperation(settings.pass or STENCIL_KEEP)
	render.SetStencilFailOperation(settings.fail or STENCIL_KEEP)
	render.SetStencilZFailOperation(settings.depthFail or STENCIL_KEEP)
end

---Where the pixels of one colour are, or all that are not black: "8x4 at 2,3", "8x4 at 2,3 with gaps" or "nothing".
function support.area(frame, color)
	local left, top, right, bottom, count = math.huge, math.huge, -1, -1, 0
	for y = 0, frame.height - 1 do
		for x = 0, frame.width - 1 do
			if (frame:Pixel(x, y) == (color or support.BLACK)) == (color ~= nil) then
				left, top, right, bottom, count =
					math.min(left, x), math.min(top, y), math.max(right, x), y, count + 1
			end
		end
	end
	if count == 0 then return "nothing" end
	local width, height = right - left + 1, bottom - top + 1
	return ("%dx%d at %d,%d%s"):format(width, height, left, top, count < width * height and " with gaps" or "")
end

function support.sized(class, width, height, parent)
	local panel = vgui.Create(class, parent)
	panel:SetSize(width, height)
	return panel
end

function support.create(class, parent, x, y, width, height)
	local panel = support.sized(class, width, height, parent)
	panel:SetPos(x, y)
	return panel
end

---A panel that paints far beyond its own edges.
function support.block(color, ...)
	local panel = support.create("Panel", ...)
	function panel.Paint() support.fill(color, -100, -100, 300, 300) end
	return panel
end

return support
