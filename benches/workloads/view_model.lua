-- A view model of 10,000 triangles and 64 bones, all of which move. It is given the tests' builder of models.

local studio = ...

local BONES, RINGS, SIDES = 64, 126, 40

local bones, clip = {}, { frames = 31, fps = 30 }
for bone = 0, BONES - 1 do
	bones[bone + 1] = { "bone" .. bone, bone - 1, bone == 0 and Vector(14, -6, -6) or Vector(0.5, 0, 0) }
	local function wave(frame) return Vector(1, 0.5, 0.5) * math.sin(frame / 30 * 2 * math.pi + bone / 4) end
	clip[bone + 1] = { bone = bone, turn = wave, move = function(frame) return wave(frame) / 20 end }
end

-- A tube around the bones. Each vertex follows three of them.
local tube = { name = "tube", vertices = {}, indices = {} }
for ring = 0, RINGS - 1 do
	local bone = math.floor(ring / RINGS * (BONES - 2))
	for side = 0, SIDES - 1 do
		local angle = side / SIDES * 2 * math.pi
		local position = Vector(14 + ring / 4, 2 * math.cos(angle) - 6, 2 * math.sin(angle) - 6)
		table.insert(tube.vertices, { position, bone, 0.25, bone + 1, 0.5, bone + 2, 0.25 })
		local here, beside = ring * SIDES + side, ring * SIDES + (side + 1) % SIDES
		if ring > 0 then
			table.Add(tube.indices, { here - SIDES, here, beside, here - SIDES, beside, beside - SIDES })
		end
	end
end

local model = ClientsideModel(studio.mount("tube", {
	bones = bones,
	clips = { clip },
	sequences = { { 0, label = "idle", flags = 1 } },
	bodyGroups = { { tube, name = "body" } },
	material = "models/debug/debugwhite",
}))
model:SetNoDraw(true)

hook.Add("HUDPaint", "view model", function()
	cam.Start3D(Vector(), Angle(), 70, 0, 0, ScrW(), ScrH(), 1, 100)
	model:FrameAdvance()
	model:DrawModel()
	cam.End3D()
end)
