-- The triangles that scripts get of models and of physics objects.

local crane = include("support/crane.lua")

-- It is positive if the triangles are clockwise from outside.
local function volumeOf(vertices)
	local volume = 0
	for index = 1, #vertices, 3 do
		volume = volume + vertices[index].pos:Dot(vertices[index + 2].pos:Cross(vertices[index + 1].pos)) / 6
	end
	return volume
end

local function bodyAfter(method, ...)
	local entity = ClientsideModel("models/hunter/plates/plate1x1.mdl")
	entity[method](entity, ...)
	return entity:GetPhysicsObject()
end

local CORNER = { Vector(0, 0, 0), Vector(6, 0, 0), Vector(0, 6, 0), Vector(0, 0, 6) }

return {
	groupName = "meshes of models",
	cases = {
		{
			name = "GetModelMeshes gives the stored vertices, and the way from them to each bone",
			func = function()
				local meshes, bindPose = util.GetModelMeshes(crane.mount("crane"))
				expect(#meshes).to.equal(1)
				expect(util.GetModelMeshes("")).to.beNil()
				expect({ meshes[1].material, #meshes[1].verticies, #meshes[1].triangles }).to.deepEqual({
					"color",
					4,
					6,
				})
				expect(meshes[1].triangles[6]).to.deepEqual({
					pos = Vector(0, 4, 6),
					normal = Vector(-1, 0, 0),
					u = 0.25,
					v = 0.75,
					weights = { { bone = 0, weight = 0.75 }, { bone = 1, weight = 0.25 } },
				})
				expect(bindPose[crane.HOOK].parent).to.equal(crane.ARM)
				expect(bindPose[crane.HOOK].matrix * Vector(20, 0, 11)).to.equal(Vector(0, 0, 1))
			end,
		},
		{
			name = "its body groups are chosen by a number or by digits",
			func = function()
				expect(util.GetModelMeshes(crane.mount("crane"), 0, 1)[2].verticies[1].pos.y).to.equal(24)
				expect(util.GetModelMeshes(crane.mount("crane"), 0, "02")[2].verticies[1].pos.y).to.equal(-16)
			end,
		},
		{
			name = "the game's glass shows, and lets what is behind it through",
			func = function()
				hook.Add("HUDPaint", "glass", function()
					render.Clear(255, 0, 0, 255)
					surface.SetDrawColor(255, 255, 255)
					surface.SetMaterial(Material("glass/glasswindow007a"))
					surface.DrawTexturedRect(0, 0, 8, 8)
				end)
				local color = frisket.Render({ width = 8, height = 8 }):Pixel(4, 4)
				expect(color.g).to.beBetween(60, 200)
				expect(color.r).to.beGreaterThan(color.g)
			end,
		},
		{
			name = "a model's body is its box",
			func = function()
				local vertices = bodyAfter("PhysicsInit", SOLID_VPHYSICS):GetMesh()
				expect(#vertices).to.equal(36)
				expect(volumeOf(vertices)).to.aboutEqual(47.45 * 47.45 * 3, 0.1)
				expect(bodyAfter("PhysicsInitSphere", 4):GetMesh()).to.beNil()
			end,
		},
		{
			name = "a convex body is the hull of its points",
			func = function()
				local points = { Vector(1, 1, 1), Vector(3, 0, 0), Vector(1, 1, 1), unpack(CORNER) }
				expect(volumeOf(bodyAfter("PhysicsInitConvex", points):GetMesh())).to.aboutEqual(36, 0.01)
				points = {}
				for step = 0, 63 do
					local angle = math.floor(step / 2) * 11 % 32 * math.pi / 16
					points[#points + 1] = Vector(10 * math.cos(angle), 10 * math.sin(angle), step % 2 * 5)
				end
				local prism = 16 * 100 * math.sin(math.pi / 16) * 5
				expect(volumeOf(bodyAfter("PhysicsInitConvex", points):GetMesh())).to.aboutEqual(prism, 0.1)
				expect(bodyAfter("PhysicsInitConvex", { unpack(CORNER, 1, 3) }):GetMesh()).to.deepEqual({})
			end,
		},
		{
			name = "pieces stay apart, and a mesh stays as it was given",
			func = function()
				local body = bodyAfter("PhysicsInitMultiConvex", { CORNER, CORNER })
				expect({ #body:GetMeshConvexes(), #body:GetMesh() }).to.deepEqual({ 2, 24 })
				local triangle = { { pos = CORNER[1] }, { pos = CORNER[2] }, { pos = CORNER[3] } }
				expect(bodyAfter("PhysicsFromMesh", triangle):GetMesh()).to.deepEqual(triangle)
			end,
		},
	},
}
