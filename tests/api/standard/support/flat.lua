-- What the 2D tests share.
local flat = {
	BLACK = Color(0, 0, 0),
	WHITE = Color(255, 255, 255),
	RED = Color(255, 0, 0),
	GREEN = Color(0, 255, 0),
	BLUE = Color(0, 0, 255),
	YELLOW = Color(255, 255, 0),
	PURPLE = Color(255, 0, 255),
}

---A 64x64 frame of whatever hooks and panels there are, over black.
function flat.render() return frisket.Render({ width = 64, height = 64, world = "none" }) end

---A frame in which `body` runs once, in `HUDPaint` unless another event is named.
function flat.paint(body, event)
	local once = stub().with(body)
	hook.Add(event or "HUDPaint", "flat", function() once() end)
	local frame = flat.render()
	hook.Remove(event or "HUDPaint", "flat")
	expect(once.callCount).to.equal(1)
	return frame
end

---Without a rectangle, fills the viewport.
function flat.fill(color, x, y, width, height)
	surface.SetDrawColor(color)
	surface.DrawRect(x or 0, y or 0, width or ScrW(), height or ScrH())
end

---Without a rectangle, covers the viewport.
function flat.show(material, x, y, width, height)
	surface.SetDrawColor(255, 255, 255)
	surface.SetMaterial(material)
	surface.DrawTexturedRect(x or 0, y or 0, width or ScrW(), height or ScrH())
end

---The vertices of a rectangle, clockwise on the screen.
function flat.square(x, y, side)
	return { { x = x, y = y }, { x = x + side, y = y }, { x = x + side, y = y + side }, { x = x, y = y + side } }
end

---The sRGB curve, from linear light in 0..1 to a byte.
function flat.encode(light) return 255 * (light <= 0.0031308 and 12.92 * light or 1.055 * light ^ (1 / 2.4) - 0.055) end

function flat.grey(level) return Color(level, level, level) end

function flat.isLit(color) return color.r + color.g + color.b > 0 end

local function boundsOf(frame, matches)
	local left, top, right, bottom, count = math.huge, math.huge, -1, -1, 0
	for y = 0, frame.height - 1 do
		for x = 0, frame.width - 1 do
			if matches(x, y) then
				left, top, right, bottom = math.min(left, x), math.min(top, y), math.max(right, x), y
				count = count + 1
			end
		end
	end
	return left, top, right - left + 1, bottom - top + 1, count
end

local function describe(x, y, width, height, count)
	if count == 0 then return "nothing" end
	return ("%dx%d at %d,%d%s"):format(width, height, x, y, count < width * height and " with gaps" or "")
end

---The x, y, width, height and number of the pixels of one colour, or of all that are not black.
function flat.bounds(frame, color)
	return boundsOf(frame, function(x, y)
		if color then return frame:Pixel(x, y) == color end
		return flat.isLit(frame:Pixel(x, y))
	end)
end

---The same in words: "8x4 at 2,3", "8x4 at 2,3 with gaps" or "nothing".
function flat.area(frame, color) return describe(flat.bounds(frame, color)) end

function flat.stencilArea(frame, value)
	return describe(boundsOf(frame, function(x, y) return frame:Stencil(x, y) == value end))
end

---How many pixels differ between two frames.
function flat.difference(a, b)
	return (select(5, boundsOf(a, function(x, y) return a:Pixel(x, y) ~= b:Pixel(x, y) end)))
end

---The colours at the centres of a square's quarters, in reading order. The square defaults to the frame.
function flat.quartersOf(frame, x, y, side)
	x, y, side = x or 0, y or 0, side or 64
	local near, far = side / 4, side * 3 / 4
	return {
		frame:Pixel(x + near, y + near),
		frame:Pixel(x + far, y + near),
		frame:Pixel(x + near, y + far),
		frame:Pixel(x + far, y + far),
	}
end

local made = 0

---Materials and targets outlive a test, so each gets a name of its own.
function flat.name()
	made = made + 1
	return "flat" .. made
end

function flat.target(width, height, depth, format)
	return GetRenderTargetEx(
		flat.name(),
		width,
		height,
		RT_SIZE_LITERAL,
		depth or MATERIAL_RT_DEPTH_SEPARATE,
		1,
		0,
		format or IMAGE_FORMAT_RGBA8888
	)
end

function flat.material(parameters) return CreateMaterial(flat.name(), "UnlitGeneric", parameters) end

---Runs `body` on a target, in its own pixels.
function flat.onTarget(target, body)
	render.PushRenderTarget(target)
	cam.Start2D()
	body()
	cam.End2D()
	render.PopRenderTarget()
end

---A pixel of the current target, with its alpha.
function flat.read(x, y)
	render.CapturePixels()
	return Color(render.ReadPixel(x, y))
end

---Writes rows of colours to a PNG in DATA, and returns the path for `Material`.
function flat.picture(rows)
	local name, width, height = flat.name() .. ".png", #rows[1], #rows
	flat.paint(function()
		render.PushRenderTarget(flat.target(width, height))
		for y, row in ipairs(rows) do
			for x, color in ipairs(row) do
				render.SetViewPort(x - 1, y - 1, 1, 1)
				render.Clear(color:Unpack())
			end
		end
		file.Write(name, render.Capture({ format = "png", x = 0, y = 0, w = width, h = height }))
		render.PopRenderTarget()
	end)
	return "data/" .. name
end

flat.QUARTERS = { flat.RED, flat.GREEN, flat.BLUE, flat.WHITE }

---A material of two by two texels, with the colours of `flat.QUARTERS`.
function flat.quarters(keywords)
	return (Material(flat.picture({ { flat.RED, flat.GREEN }, { flat.BLUE, flat.WHITE } }), keywords))
end

---Enables the stencil with every setting given; those that are left out are Direct3D's defaults.
function flat.stencil(settings)
	render.SetStencilEnable(true)
	render.SetStencilCompareFunction(settings.compare or STENCIL_ALWAYS)
	render.SetStencilReferenceValue(settings.reference or 0)
	render.SetStencilTestMask(settings.testMask or 255)
	render.SetStencilWriteMask(settings.writeMask or 255)
	render.SetStencilPassOperation(settings.pass or STENCIL_KEEP)
	render.SetStencilFailOperation(settings.fail or STENCIL_KEEP)
	render.SetStencilZFailOperation(settings.depthFail or STENCIL_KEEP)
end

---Fills the viewport with white where the stencil holds `value`, which shows the stencil of any target.
function flat.reveal(value)
	flat.stencil({ compare = STENCIL_EQUAL, reference = value })
	flat.fill(flat.WHITE)
	render.SetStencilEnable(false)
end

return flat
