-- The examples that count the faces of solids.
local rays = include("rays.lua")

local TO_LIGHT = Vector(-0.48, 0.36, 0.8)
local CASTERS = {
	{ origin = Vector(140, 40, 62), angles = Angle(25, 0, 15), half = { 13, 13, 13 } },
	{ origin = Vector(180, -45, 45), angles = Angle(0, 20, 0), half = { 7, 7, 45 } },
	{ origin = Vector(185, 18, 9), angles = Angle(0, 35, 0), half = { 14, 26, 9 } },
}

---How many boxes stand between the light and what a pixel shows.
local function countShadows(x, y)
	local direction = rays.through(x, y)
	local distance, count = direction.z < 0 and -64 / direction.z or 10000, 0
	for _, box in ipairs(CASTERS) do
		distance = math.min(distance, rays.crossBox(rays.EYE, direction, box) or distance)
	end
	for _, box in ipairs(CASTERS) do
		local enter = rays.crossBox(rays.EYE + direction * distance, TO_LIGHT, box)
		if enter and enter > 0.1 then count = count + 1 end
	end
	return count
end

local function isBetween(distance, enter, leave)
	return distance and enter and enter < distance and distance < leave
end

return {
	groupName = "examples with solids",
	cases = {
		{
			name = "outlines marks the last pair and its outline, each pixel once",
			func = function()
				frisket.Load("../../examples/gallery/outlines.lua")
				local frame = rays.render(0)
				rays.expectStencil(frame, { 0, 1 }, function(x, y)
					for _, origin in ipairs({ Vector(205, -100, 73), Vector(165, -95.54, 56) }) do
						local box = { origin = origin, angles = Angle(20, 30, 0), half = { 17, 17, 17 } }
						if rays.crossBox(rays.EYE, rays.through(x, y), box) then return 1 end
					end
					return 0
				end)
				expect(frame:CountStencil(function(value) return value > 1 end)).to.equal(0)
				expect(frame).to.matchSnapshot("outlines")
			end,
		},
		{
			name = "csg marks 1 where the cube's skin is in the sphere, and 2 where the sphere's far wall is in the cube",
			func = function()
				frisket.Load("../../examples/gallery/csg.lua")
				local frame = rays.render(0)
				local cube = { origin = Vector(150, 0, 64), angles = Angle(-20, 30, 0), half = { 26, 26, 26 } }
				rays.expectStencil(frame, { 0, 1, 3 }, function(x, y)
					local cubeFront, cubeBack = rays.crossBox(rays.EYE, rays.through(x, y), cube)
					local sphereFront, sphereBack = rays.crossSphere(rays.EYE, rays.through(x, y), cube.origin, 33)
					return (isBetween(cubeFront, sphereFront, sphereBack) and 1 or 0)
						+ (isBetween(sphereBack, cubeFront, cubeBack) and 2 or 0)
				end)
				expect(frame).to.matchSnapshot("csg")
			end,
		},
		{
			name = "shadow_volumes counts the boxes that hide the light, with and without two-sided stencil",
			func = function()
				frisket.Load("../../examples/gallery/shadow_volumes.lua")
				local frame = rays.render(0)
				rays.expectStencil(frame, { 0, 1 }, countShadows)
				expect(frame).to.matchSnapshot("shadow_volumes")

				local extension = frisket.SetStencilBackFace
				rawset(frisket, "SetStencilBackFace", nil)
				local inGame = rays.render(0)
				rawset(frisket, "SetStencilBackFace", extension)
				for value = 0, 2 do expect(inGame:CountStencil(value)).to.equal(frame:CountStencil(value)) end
				expect(inGame).to.matchSnapshot("shadow_volumes")
			end,
		},
	},
}
