-- What the 3D tests share. The geometry here is worked out from the game's formulas, never asked of Frisket.
--
-- The camera is at the origin and looks along +X at 128x96 pixels with a field of view of 90 degrees.
-- So (x, y, z) falls on the pixel (64 - 64y/x, 48 - 64z/x), and 64 units away a unit is a pixel.
local solid = {}

local WIDTH, HEIGHT, FOCAL = 128, 96, 64
local NEAR, FAR = 7, 16384 * math.sqrt(3)

solid.BLACK, solid.WHITE = Color(0, 0, 0), Color(255, 255, 255)
solid.RED, solid.GREEN, solid.BLUE = Color(255, 0, 0), Color(0, 255, 0), Color(0, 0, 255)
solid.YELLOW = Color(255, 255, 0)
solid.CUBE, solid.HALF_CUBE = "models/hunter/blocks/cube1x1x1.mdl", 23.725

---Renders a frame, with `body` called once in a hook: by default the last one of the 3D scene.
---@param body? function
---@param options? table Those of `frisket.Render`, and `event`.
---@return Frame
function solid.render(body, options)
	local settings =
		{ width = WIDTH, height = HEIGHT, world = "none", origin = Vector(), angles = Angle(), fov = 90 }
	for name, value in pairs(options or {}) do
		settings[name] = value
	end
	local event, hasRun = settings.event or "PostDrawTranslucentRenderables", false
	settings.event = nil
	hook.Add(event, "solid", function()
		if hasRun then return end
		hasRun = true
		render.SetColorMaterial()
		if body then body() end
	end)
	local frame = frisket.Render(settings)
	hook.Remove(event, "solid")
	assert(hasRun, event .. " did not run")
	return frame
end

---The point at a distance along +X that falls on a pixel's top left corner.
function solid.at(x, y, distance)
	distance = distance or FOCAL
	return Vector(distance, (WIDTH / 2 - x) * distance / FOCAL, (HEIGHT / 2 - y) * distance / FOCAL)
end

---The corners, clockwise from the top left, of the quad that covers a rectangle of pixels.
function solid.corners(left, top, right, bottom, distance)
	return solid.at(left, top, distance),
		solid.at(right, top, distance),
		solid.at(right, bottom, distance),
		solid.at(left, bottom, distance)
end

---Covers a rectangle of pixels with the current material.
function solid.quad(left, top, right, bottom, color, distance)
	local a, b, c, d = solid.corners(left, top, right, bottom, distance)
	render.DrawQuad(a, b, c, d, color)
end

---Like `quad`, but it writes depth.
function solid.wall(left, top, right, bottom, color, distance)
	render.SetMaterial(CreateMaterial("solid/wall", "UnlitGeneric", { ["$vertexcolor"] = 1 }))
	solid.quad(left, top, right, bottom, color, distance)
	render.SetColorMaterial()
end

---Forward, right and up.
function solid.axes(angles)
	local p, y, r = math.rad(angles.p), math.rad(angles.y), math.rad(angles.r)
	local sp, cp, sy, cy, sr, cr = math.sin(p), math.cos(p), math.sin(y), math.cos(y), math.sin(r), math.cos(r)
	return Vector(cp * cy, cp * sy, -sp),
		Vector(cr * sy - sr * sp * cy, -cr * cy - sr * sp * sy, -sr * cp),
		Vector(cr * sp * cy + sr * sy, cr * sp * sy - sr * cy, cr * cp)
end

---The eight corners of a box in the world.
function solid.box(origin, angles, mins, maxs)
	local forward, right, up = solid.axes(angles)
	local corners = {}
	for _, x in ipairs({ mins.x, maxs.x }) do
		for _, y in ipairs({ mins.y, maxs.y }) do
			for _, z in ipairs({ mins.z, maxs.z }) do
				corners[#corners + 1] = origin + forward * x - right * y + up * z
			end
		end
	end
	return corners
end

---The corners of `CUBE`.
function solid.cube(origin, angles, scale)
	local reach = Vector(1, 1, 1) * solid.HALF_CUBE * (scale or 1)
	return solid.box(origin, angles or Angle(), -reach, reach)
end

---The pixel coordinates of a point. `camera` may have `origin`, `angles` and a horizontal `fov`.
function solid.project(point, camera)
	camera = camera or {}
	local forward, right, up = solid.axes(camera.angles or Angle())
	local offset = point - (camera.origin or Vector())
	local scale = WIDTH / 2 / math.tan(math.rad(camera.fov or 90) / 2) / offset:Dot(forward)
	return WIDTH / 2 + offset:Dot(right) * scale, HEIGHT / 2 - offset:Dot(up) * scale
end

---What the depth buffer holds for something at a distance.
function solid.depth(distance, near, far)
	near, far = near or NEAR, far or FAR
	return far * (distance - near) / (distance * (far - near))
end

---The colour that is stored for linear light.
function solid.encoded(r, g, b)
	local function encode(light)
		return math.Round(255 * (light <= 0.0031308 and 12.92 * light or 1.055 * light ^ (1 / 2.4) - 0.055))
	end
	return Color(encode(r), encode(g or r), encode(b or r))
end

function solid.isDrawn(color) return color.r + color.g + color.b > 0 end

---Expects a colour to fill a rectangle, and to be nowhere else.
function solid.expectRect(frame, color, left, top, right, bottom)
	local found = { math.huge, math.huge, -math.huge, -math.huge, pixels = 0 }
	for y = 0, frame.height - 1 do
		for x = 0, frame.width - 1 do
			if frame:Pixel(x, y) == color then
				found[1], found[2] = math.min(found[1], x), math.min(found[2], y)
				found[3], found[4] = math.max(found[3], x + 1), math.max(found[4], y + 1)
				found.pixels = found.pixels + 1
			end
		end
	end
	expect(found).to.deepEqual({ left, top, right, bottom, pixels = (right - left) * (bottom - top) })
end

function solid.expectEmpty(frame) expect(frame:CountPixels(solid.BLACK)).to.equal(frame.width * frame.height) end

---Expects what is drawn to be one shape. `inset` says how many pixels a point is inside it; the rim may go either way.
function solid.expectShape(frame, inset)
	local wrong, inside = {}, 0
	for y = 0, frame.height - 1 do
		for x = 0, frame.width - 1 do
			local distance = inset(x + 0.5, y + 0.5)
			if distance > 0.5 then inside = inside + 1 end
			if math.abs(distance) > 0.5 and solid.isDrawn(frame:Pixel(x, y)) ~= (distance > 0) then
				wrong[#wrong + 1] = x .. "," .. y
			end
		end
	end
	expect(inside).to.beGreaterThan(0)
	expect(wrong).to.deepEqual({})
end

---The line from `a` to `b` as a distance function, if no point is on its negative side.
local function outerEdge(a, b, points)
	local dx, dy = b[1] - a[1], b[2] - a[2]
	local length = math.sqrt(dx * dx + dy * dy)
	if length < 1e-3 then return nil end
	local function distance(x, y) return (dx * (y - a[2]) - dy * (x - a[1])) / length end
	for _, point in ipairs(points) do
		if distance(point[1], point[2]) < -1e-3 then return nil end
	end
	return distance
end

---Expects what is drawn to be the outline of a convex body with these corners in the world.
function solid.expectHull(frame, corners, camera)
	local points, edges = {}, {}
	for index, corner in ipairs(corners) do
		points[index] = { solid.project(corner, camera) }
	end
	for _, a in ipairs(points) do
		for _, b in ipairs(points) do
			edges[#edges + 1] = outerEdge(a, b, points)
		end
	end
	solid.expectShape(frame, function(x, y)
		local least = math.huge
		for _, edge in ipairs(edges) do
			least = math.min(least, edge(x, y))
		end
		return least
	end)
end

---A material in four quarters: red and green above, yellow and blue below. Call it while rendering.
function solid.quarters()
	local target = GetRenderTarget("solid_quarters", 16, 16)
	render.PushRenderTarget(target)
	render.Clear(0, 0, 0, 255, true, true)
	cam.Start2D()
	for index, color in ipairs({ solid.RED, solid.GREEN, solid.YELLOW, solid.BLUE }) do
		surface.SetDrawColor(color)
		surface.DrawRect((index - 1) % 2 * 8, index > 2 and 8 or 0, 8, 8)
	end
	cam.End2D()
	render.PopRenderTarget()
	return CreateMaterial("solid/quarters", "UnlitGeneric", { ["$basetexture"] = target:GetName() })
end

---The initials of the colours in the quarters of a rectangle, in reading order. An upright `quarters` is "RGYB".
function solid.initials(frame, left, top, right, bottom)
	local text = ""
	for _, v in ipairs({ 0.25, 0.75 }) do
		for _, u in ipairs({ 0.25, 0.75 }) do
			local pixel, initial = frame:Pixel(left + (right - left) * u, top + (bottom - top) * v), "?"
			for _, name in ipairs({ "RED", "GREEN", "YELLOW", "BLUE" }) do
				if pixel == solid[name] then initial = name:sub(1, 1) end
			end
			text = text .. initial
		end
	end
	return text
end

---An opaque, unlit material of one colour. `Entity:SetMaterial` knows it as "!solid/" and the name.
function solid.paint(name)
	local color = solid[name:upper()]
	local parameters = { ["$color"] = ("[%g %g %g]"):format(color.r / 255, color.g / 255, color.b / 255) }
	return CreateMaterial("solid/" .. name, "UnlitGeneric", parameters)
end

---A `CUBE` in a plain colour, by default at `CENTRE`.
function solid.prop(name, origin)
	local entity = ClientsideModel(solid.CUBE)
	solid.paint(name)
	entity:SetMaterial("!solid/" .. name)
	entity:SetPos(origin or solid.CENTRE)
	return entity
end

---Where `CUBE` covers the pixels from (48, 32) to (80, 64), with its near face at `FACE`.
solid.FACE = 4 * solid.HALF_CUBE
solid.CENTRE = Vector(solid.FACE + solid.HALF_CUBE, 0, 0)

---Starts adding one to the stencil for every pixel that is drawn.
function solid.countInStencil()
	render.SetStencilEnable(true)
	render.SetStencilTestMask(255)
	render.SetStencilWriteMask(255)
	render.SetStencilCompareFunction(STENCIL_ALWAYS)
	render.SetStencilPassOperation(STENCIL_INCR)
	render.SetStencilFailOperation(STENCIL_KEEP)
	render.SetStencilZFailOperation(STENCIL_KEEP)
end

return solid
