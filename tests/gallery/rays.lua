-- Shared by the gallery's tests, which work out what the stencil must hold by casting rays from the default camera.
local rays = { EYE = Vector(0, 0, 64) }

local WIDTH, HEIGHT = 320, 180
-- The field of view is 75 degrees across a 4:3 screen of the same height.
local FOCAL_LENGTH = HEIGHT * 2 / 3 / math.tan(math.rad(75 / 2))
local SURROUNDINGS = { { -1, -1 }, { 1, -1 }, { -1, 1 }, { 1, 1 } }
local STEP, FEWEST_SAMPLES = 4, 10

function rays.render(time)
	return frisket.Render({ width = WIDTH, height = HEIGHT, time = time })
end

---The direction through a point of the screen, scaled to advance one unit along x.
function rays.through(x, y)
	return Vector(1, (WIDTH / 2 - x) / FOCAL_LENGTH, (HEIGHT / 2 - y) / FOCAL_LENGTH)
end

---Where the ray through a point of the screen meets the upright plane at `distance`.
function rays.onWall(x, y, distance)
	return rays.EYE + rays.through(x, y) * distance
end

---How far along the line it enters and leaves a box `{ origin, angles, half }`, or nil.
function rays.crossBox(from, direction, box)
	local enter, leave = -math.huge, math.huge
	for index, axis in ipairs({ box.angles:Forward(), box.angles:Right(), box.angles:Up() }) do
		local offset, speed = axis:Dot(box.origin - from), axis:Dot(direction)
		local first, second = (offset - box.half[index]) / speed, (offset + box.half[index]) / speed
		enter, leave = math.max(enter, math.min(first, second)), math.min(leave, math.max(first, second))
	end
	if enter < leave then return enter, leave end
end

function rays.crossSphere(from, direction, centre, radius)
	local nearest = direction:Dot(centre - from) / direction:LengthSqr()
	local square = (radius ^ 2 - centre:DistToSqr(from + direction * nearest)) / direction:LengthSqr()
	if square > 0 then return nearest - math.sqrt(square), nearest + math.sqrt(square) end
end

local function steadyValue(model, x, y)
	local value = model(x, y)
	for _, offset in ipairs(SURROUNDINGS) do
		if model(x + offset[1], y + offset[2]) ~= value then return nil end
	end
	return value
end

---Compares a grid of pixels with `model(x, y)`, except within a pixel of an edge or where it returns nil.
---Each of `values` must be among those compared.
function rays.expectStencil(frame, values, model)
	local samples = {}
	for y = 0, frame.height - 1, STEP do
		for x = 0, frame.width - 1, STEP do
			local value = steadyValue(model, x + 0.5, y + 0.5)
			if value and frame:Stencil(x, y) ~= value then
				local place = (" at (%d, %d)"):format(x, y)
				expect(frame:Stencil(x, y) .. place).to.equal(value .. place)
			end
			if value then samples[value] = (samples[value] or 0) + 1 end
		end
	end
	for _, value in ipairs(values) do expect(samples[value] or 0).to.beGreaterThan(FEWEST_SAMPLES) end
end

return rays
