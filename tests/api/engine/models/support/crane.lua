-- A model whose poses are easy to work out: a base, an arm 10 above it, and a hook 20 along the arm.

local studio = include("studio.lua")

local crane = { BASE = 0, ARM = 1, HOOK = 2, LOOPING = 1, DELTA = 4 }

-- A square of side 8 that faces -X. Each corner's weights follow.
local function square(name, y, z, top, bottom)
	local corners = { { 4, 4, top }, { -4, 4, top }, { -4, -4, bottom }, { 4, -4, bottom } }
	local vertices = {}
	for index, corner in ipairs(corners) do
		vertices[index] = { Vector(0, y + corner[1], z + corner[2]), unpack(corner[3]) }
	end
	return { name = name, vertices = vertices, indices = { 0, 1, 2, 0, 2, 3 } }
end

-- `changes` replaces fields of the description.
function crane.mount(name, changes, spoil)
	local base, arm = { 0, 1 }, { 1, 1 }
	local model = {
		bones = { { "Base", -1, Vector() }, { "Arm", 0, Vector(0, 0, 10) }, { "Hook", 1, Vector(20, 0, 0) } },
		attachments = { { "Tip", 2, Vector(3, 0, 0) } },
		clips = {
			{ name = "@still" },
			-- In a second the arm swings a quarter to the left.
			{ frames = 11, { bone = 1, turn = function(frame) return Vector(0, 0, 9 * frame) end } },
			-- In two seconds it rises by 20.
			{
				frames = 21,
				travel = Vector(30, 40, 0),
				{ bone = 1, move = function(frame) return Vector(0, 0, frame) end },
			},
		},
		sequences = {
			{ 0, label = "still" },
			{ 1, label = "Swing", activity = "ACT_VM_DRAW" },
			{ 2, label = "rise", activity = "ACT_IDLE", flags = crane.LOOPING, bounds = { -5, -5, 0, 5, 5, 90 } },
		},
		bodyGroups = {
			{ name = "body", square("body.smd", 0, 10, arm, { 0, 0.75, 1, 0.25 }) },
			{
				name = "Load",
				{ name = "" },
				square("left.smd", 20, 0, base, base),
				square("right.smd", -20, 0, arm, arm),
			},
		},
	}
	for key, value in pairs(changes or {}) do
		model[key] = value or nil
	end
	return studio.mount(name, model, spoil)
end

function crane.new(name, changes, spoil) return ClientsideModel(crane.mount(name or "crane", changes, spoil)) end

-- Where the hook is, in a sequence and at a cycle if they are given.
function crane.hook(entity, sequence, cycle)
	if sequence then entity:SetSequence(sequence) end
	if cycle then entity:SetCycle(cycle) end
	return (entity:GetBonePosition(entity:LookupBone("Hook")))
end

-- Draws it along X, at a pixel to a unit. Returns whether it covers the point at some Y and Z.
function crane.draw(entity)
	hook.Add("HUDPaint", "crane", function()
		render.Clear(0, 0, 0, 255, true)
		local ortho = { left = -50, right = 50, top = -50, bottom = 50 }
		cam.Start({ type = "3D", origin = Vector(-100, 0, 0), angles = Angle(), ortho = ortho })
		entity:DrawModel()
		cam.End3D()
	end)
	local frame = frisket.Render({ width = 100, height = 100 })
	return function(y, z) return frame:Pixel(math.floor(50 - y), math.floor(50 - z)).r > 0 end
end

return crane
