-- In each frame, stored meshes and models all round a random camera. Many of them straddle an edge of the view.

local random = math.random
local function point(reach) return Vector(random(-reach, reach), random(-reach, reach), random(-reach, reach)) end

math.randomseed(1)
local meshes = {}
for index = 1, 4 do
	local corners, triangles = {}, {}
	for at = 1, 6 do corners[at] = { pos = point(15) + Vector(index * 9, 0, 0), color = ColorRand() } end
	for at = 1, 24 do triangles[at] = corners[random(6)] end
	meshes[index] = Mesh()
	meshes[index]:BuildFromTriangles(triangles)
end

local models = {}
for index, path in ipairs({ "models/player/kleiner.mdl", "models/hunter/blocks/cube05x05x05.mdl" }) do
	models[index] = ClientsideModel(path)
	models[index]:SetNoDraw(true)
end

hook.Add("HUDPaint", "random", function()
	math.randomseed(CurTime())
	local eye = point(9000)
	cam.Start3D(eye, AngleRand(), random(40, 110), 0, 0, 96, 96, random(4, 60), random(100, 250))
	for _ = 1, 40 do
		local matrix = Matrix()
		matrix:Translate(eye + point(150))
		matrix:Rotate(AngleRand())
		matrix:Scale(point(3))
		cam.PushModelMatrix(matrix)
		render.SetColorMaterial()
		meshes[random(#meshes)]:Draw()
		cam.PopModelMatrix()
	end
	for _ = 1, 12 do
		local model = models[random(#models)]
		model:SetPos(eye + point(120))
		model:SetAngles(AngleRand())
		model:ManipulateBonePosition(random(0, 12), point(30))
		model:SetupBones()
		model:DrawModel()
	end
	cam.End3D()
end)
