local solid = include("standard/support/solid.lua")
local RED, GREEN, BLUE, CENTRE = solid.RED, solid.GREEN, solid.BLUE, solid.CENTRE
local expectRect, expectHull = solid.expectRect, solid.expectHull

local function spawn(class, origin)
	class.Type = "anim"
	scripted_ents.Register(class, "test_entity")
	local entity = ents.CreateClientside("test_entity")
	entity:SetModel(solid.CUBE)
	entity:SetPos(origin or CENTRE)
	entity:Spawn()
	return entity
end

local function physicsProp(origin, angles)
	return frisket.Spawn("prop_physics", origin, angles)
end

local function traceAhead(request)
	return util.TraceLine(table.Merge({ start = Vector(), endpos = Vector(1000, 0, 0) }, request or {}))
end

return {
	groupName = "entities",
	cases = {
		{
			name = "a class inherits from its base, and draws its model by default",
			func = function()
				scripted_ents.Register({ Type = "anim", Size = 1, Kind = "base" }, "test_base")
				local entity = spawn({ Base = "test_base", Size = 2, Initialize = function(self) self.isReady = true end })
				expect({ entity.Size, entity.Kind, entity.BaseClass.Size, entity.isReady }).to.deepEqual({ 2, "base", 1, true })
				expect(scripted_ents.IsBasedOn("test_entity", "base_anim")).to.beTrue()
				expect(ents.FindByClass("test_*")).to.deepEqual({ entity })
				expectHull(solid.render(), solid.cube(CENTRE))
			end,
		},
		{
			name = "RENDERMODE_NONE hides the model, but the entity's own drawing still shows",
			func = function()
				spawn({
					Draw = function(self)
						self:DrawModel()
						render.SetColorMaterial()
						solid.quad(0, 0, 8, 8, RED)
					end,
				}):SetRenderMode(RENDERMODE_NONE)
				local frame = solid.render()
				expectRect(frame, RED, 0, 0, 8, 8)
				expect(frame:Pixel(64, 48)).to.equal(solid.BLACK)
			end,
		},
		{
			name = "a seat is an empty vehicle",
			func = function()
				local seat = ents.Create("prop_vehicle_prisoner_pod")
				seat:SetThirdPersonMode(true)
				expect({ seat:IsVehicle(), seat:GetDriver(), seat:GetThirdPersonMode() }).to.deepEqual({ true, NULL, true })
			end,
		},
		{
			name = "the render group chooses between Draw and DrawTranslucent",
			func = function()
				for group, expected in pairs({
					[RENDERGROUP_OPAQUE] = { "Draw", "between" },
					[RENDERGROUP_TRANSLUCENT] = { "between", "DrawTranslucent" },
					[RENDERGROUP_BOTH] = { "Draw", "between", "DrawTranslucent" },
					[RENDERGROUP_OTHER] = { "between" },
				}) do
					local calls = {}
					local function note(name) return function() calls[#calls + 1] = name end end
					local entity = spawn({ RenderGroup = group, Draw = note("Draw"), DrawTranslucent = note("DrawTranslucent") })
					solid.render(note("between"), { event = "PostDrawOpaqueRenderables" })
					expect(calls).to.deepEqual(expected)
					entity:Remove()
				end
			end,
		},
		{
			name = "DrawModel from outside runs Draw, even for a hidden entity",
			func = function()
				local entity = spawn({ Draw = function() solid.wall(10, 10, 30, 30, RED) end })
				entity:SetNoDraw(true)
				solid.expectEmpty(solid.render())
				expectRect(solid.render(function() entity:DrawModel() end), RED, 10, 10, 30, 30)
			end,
		},
		{
			name = "an entity is drawn only while its render bounds reach into the view",
			func = function()
				local entity = spawn({ Draw = function() solid.wall(10, 10, 30, 30, RED) end }, Vector(-200, 0, 0))
				solid.expectEmpty(solid.render())
				entity:SetRenderBounds(Vector(-300, -300, -300), Vector(300, 300, 300))
				expectRect(solid.render(), RED, 10, 10, 30, 30)
			end,
		},
		{
			name = "Think runs each frame, or when SetNextClientThink says",
			func = function()
				local times = {}
				spawn({ Think = function(self)
					times[#times + 1] = math.Round(CurTime() * 60)
					if #times == 2 then self:SetNextClientThink(CurTime() + 0.11) end
				end })
				solid.render(nil, { time = 0 })
				frisket.Advance(9 / 60)
				expect(times).to.deepEqual({ 0, 1, 8, 9 })
			end,
		},
		{
			name = "Remove tells the entity, takes its children along, and leaves it invalid",
			func = function()
				local onRemove = stub()
				local entity, child = spawn({ OnRemove = function() onRemove() end }), solid.prop("red")
				child:SetParent(entity)
				entity:Remove()
				expect(onRemove.callCount).to.equal(1)
				expect(child).to.beInvalid()
				expect(entity.GetPos, entity).to.errWith("Tried to use a NULL entity!")
				solid.expectEmpty(solid.render())
			end,
		},
		{
			name = "network variables have defaults, keep their type, and notify before they change",
			func = function()
				local heard
				local entity = spawn({ SetupDataTables = function(self)
					self:NetworkVar("Int", 0, "Charge")
					self:NetworkVar("Int", "Spare")
					self:NetworkVar("Vector", 0, "Aim")
					self:NetworkVar("Entity", 0, "Partner")
					self:NetworkVarNotify("Charge", function(_, ...) heard = { self:GetCharge(), ... } end)
				end })
				expect({ entity:GetCharge(), entity:GetAim(), entity:GetPartner() }).to.deepEqual({ 0, Vector(), NULL })
				entity:SetCharge(7.9)
				entity:SetPartner(LocalPlayer())
				entity:GetAim().x = 5
				expect(heard).to.deepEqual({ 0, "Charge", 0, 7.9 })
				expect({ entity:GetDTInt(0), entity:GetSpare(), entity:GetAim() }).to.deepEqual({ 7, 0, Vector() })
				expect(entity:GetPartner()).to.equal(LocalPlayer())
			end,
		},
		{
			name = "networked values fall back until they are set",
			func = function()
				local entity = solid.prop("red")
				expect({ entity:GetNWInt("a"), entity:GetNWInt("a", 4), entity:GetNWString("b") }).to.deepEqual({ 0, 4, "" })
				entity:SetNWBool("c", false)
				expect(entity:GetNWBool("c", true)).to.beFalse()
			end,
		},
		{
			name = "position, angles and scale place the model",
			func = function()
				local entity, angles = solid.prop("red", Vector(130, 25, -10)), Angle(20, 35, 50)
				entity:SetAngles(angles)
				entity:SetModelScale(1.25)
				expectHull(solid.render(), solid.cube(Vector(130, 25, -10), angles, 1.25))
				expect(entity:GetRight()).to.aboutEqual((select(2, solid.axes(angles))))
			end,
		},
		{
			name = "a child stays put when it is parented, and then follows",
			func = function()
				local parent, child = solid.prop("blue", Vector(150, 0, 0)), solid.prop("red", Vector(190, 0, 10))
				parent:SetNoDraw(true)
				child:SetParent(parent)
				expect(child:GetLocalPos()).to.aboutEqual(Vector(40, 0, 10))
				parent:SetAngles(Angle(0, 90, 30))
				local forward, _, up = solid.axes(Angle(0, 90, 30))
				local place = Vector(150, 0, 0) + forward * 40 + up * 10
				expectHull(solid.render(), solid.cube(place, Angle(0, 90, 30)))
				child:SetParent(nil)
				parent:SetPos(Vector())
				expect(child:GetPos()).to.aboutEqual(place, 1e-3)
			end,
		},
		{
			name = "SetRenderOrigin moves the picture until it is reset",
			func = function()
				local entity = solid.prop("red", Vector(200, 90, 0))
				entity:SetRenderOrigin(CENTRE)
				expectRect(solid.render(), RED, 48, 32, 80, 64)
				entity:SetRenderOrigin(nil)
				expectHull(solid.render(), solid.cube(Vector(200, 90, 0)))
			end,
		},
		{
			name = "EnableMatrix works in the entity's own space",
			func = function()
				local entity, matrix, angles = solid.prop("red"), Matrix(), Angle(0, 0, 30)
				matrix:Scale(Vector(1, 2, 0.5))
				entity:SetAngles(angles)
				entity:EnableMatrix("RenderMultiply", matrix)
				local reach = Vector(1, 2, 0.5) * solid.HALF_CUBE
				expectHull(solid.render(), solid.box(CENTRE, angles, -reach, reach))
				entity:DisableMatrix("RenderMultiply")
				expectHull(solid.render(), solid.cube(CENTRE, angles))
			end,
		},
		{
			name = "SetColor tints one entity, and its alpha needs a render mode",
			func = function()
				local entity = solid.prop("white")
				solid.prop("white", Vector(200, 140, 0))
				entity:SetColor(Color(0, 255, 0, 51))
				local frame = solid.render()
				expectRect(frame, GREEN, 48, 32, 80, 64)
				expect(frame:Pixel(18, 48)).to.equal(solid.WHITE)
				entity:SetRenderMode(RENDERMODE_TRANSCOLOR)
				expect(solid.render():Pixel(64, 48)).to.aboutEqual(solid.encoded(0, 0.2, 0), 1)
			end,
		},
		{
			name = "SetMaterial wins over SetSubMaterial",
			func = function()
				local entity = solid.prop("red")
				solid.paint("blue")
				entity:SetSubMaterial(0, "!solid/blue")
				expectRect(solid.render(), RED, 48, 32, 80, 64)
				entity:SetMaterial("")
				expectRect(solid.render(), BLUE, 48, 32, 80, 64)
			end,
		},
		{
			name = "RenderOverride replaces Draw, and DrawModel in it is the mesh",
			func = function()
				local entity = spawn({ Draw = function() solid.wall(0, 0, 10, 10, BLUE) end })
				function entity:RenderOverride()
					render.MaterialOverride(solid.paint("green"))
					self:DrawModel()
				end
				local frame = solid.render()
				expectRect(frame, GREEN, 48, 32, 80, 64)
				expect(frame:CountPixels(BLUE)).to.equal(0)
			end,
		},
		{
			name = "GetRenderMesh replaces the model, in the entity's space and colour",
			func = function()
				local object, matrix = Mesh(), Matrix()
				local a, b, c = Vector(0, 20, 0), Vector(0, 0, 30), Vector(0, -10, 0)
				object:BuildFromTriangles({ { pos = a }, { pos = b }, { pos = c } })
				matrix:Translate(Vector(0, 0, -20))
				local entity = spawn({ GetRenderMesh = function()
					return { Mesh = object, Material = solid.paint("white"), Matrix = matrix }
				end })
				entity:SetColor(RED)
				local frame, origin = solid.render(), CENTRE - Vector(0, 0, 20)
				expectHull(frame, { origin + a, origin + b, origin + c })
				expect(frame:Pixel(63, 52)).to.equal(RED)
			end,
		},
		{
			name = "an entity's clip plane cuts it and nothing else",
			func = function()
				local entity = solid.prop("red")
				entity:SetRenderClipPlaneEnabled(true)
				entity:SetRenderClipPlane(Vector(0, 0, 1), 0)
				local frame = solid.render(function() solid.quad(0, 80, 10, 90, GREEN) end)
				expectRect(frame, RED, 48, 32, 80, 48)
				expectRect(frame, GREEN, 0, 80, 10, 90)
			end,
		},
		{
			name = "translucent entities are drawn from far to near, whichever came first",
			func = function()
				for _, layer in ipairs({ { "red", 120 }, { "blue", 300 }, { "green", 200 } }) do
					local entity = solid.prop(layer[1], Vector(layer[2], 0, 0))
					entity:SetRenderMode(RENDERMODE_TRANSCOLOR)
					entity:SetColor(Color(255, 255, 255, 153))
				end
				expect(solid.render():Pixel(64, 48)).to.aboutEqual(solid.encoded(0.6, 0.24, 0.096), 2)
				local fromBehind = solid.render(nil, { origin = Vector(420, 0, 0), angles = Angle(0, 180, 0) })
				expect(fromBehind:Pixel(64, 48)).to.aboutEqual(solid.encoded(0.096, 0.24, 0.6), 2)
			end,
		},
		{
			name = "the building blocks have the sizes that their names give",
			func = function()
				for name, bounds in pairs({
					["hunter/plates/plate2x3"] = { Vector(-47.45, -71.175, -1.5), Vector(47.45, 71.175, 1.5) },
					["hunter/blocks/cube025x025x025"] = { Vector(-5.9, -5.9, -5.9), Vector(5.9, 5.9, 5.9) },
					["hunter/blocks/cube1x2x1"] = { Vector(-23.725, -47.45, -17.79), Vector(23.725, 47.45, 29.66) },
					["props_phx/construct/metal_plate1"] = { Vector(-23.725, -23.725, 0.237), Vector(23.725, 23.725, 3) },
				}) do
					local entity, angles = ClientsideModel("models/" .. name .. ".mdl"), Angle(60, 20, 0)
					local origin = Vector(bounds[2]:Length() * 3, 0, 0)
					entity:SetPos(origin)
					entity:SetAngles(angles)
					expect(entity:OBBMins()).to.aboutEqual(bounds[1], 0.3)
					expect(entity:OBBMaxs()).to.aboutEqual(bounds[2], 0.3)
					expectHull(solid.render(), solid.box(origin, angles, bounds[1], bounds[2]))
					entity:Remove()
				end
			end,
		},
		{
			name = "the metal tube is open along its length",
			func = function()
				local entity = ClientsideModel("models/props_phx/construct/metal_tube.mdl")
				entity:SetPos(Vector(64, 0, 0))
				entity:SetAngles(Angle(90, 0, 0))
				local frame = solid.render()
				expect(frame:Depth(64, 48)).to.equal(1)
				expect(frame:Depth(64 + 22, 48)).to.aboutEqual(solid.depth(64))
				expect(frame:Depth(64 + 15, 48)).to.beBetween(solid.depth(70), solid.depth(112))
			end,
		},
		{
			name = "a missing model is a checkered box",
			func = function()
				ClientsideModel("models/none/such.mdl"):SetPos(Vector(80, 0, 0))
				local frame = solid.render()
				expect(util.IsValidModel("models/none/such.mdl")).to.beFalse()
				expect(frame:CountPixels(Color(255, 0, 255))).to.equal(32 * 32 / 2)
			end,
		},
		{
			name = "a trace stops at the nearest face of a turned prop",
			func = function()
				solid.render()
				local near = physicsProp(Vector(200, 0, 0), Angle(0, 30, 0))
				physicsProp(Vector(400, 0, 0))
				local trace, distance = traceAhead(), 200 - solid.HALF_CUBE / math.cos(math.rad(30))
				expect(trace.Entity).to.equal(near)
				expect(trace.HitPos).to.aboutEqual(Vector(distance, 0, 0), 0.01)
				expect(trace.Fraction).to.aboutEqual(distance / 1000)
				expect(trace.HitNormal).to.aboutEqual(-solid.axes(Angle(0, 30, 0)))
				expect(trace.HitNonWorld).to.beTrue()
			end,
		},
		{
			name = "a trace passes what is filtered, what is not solid, and client models",
			func = function()
				solid.render()
				solid.prop("red")
				local near, far = physicsProp(Vector(200, 0, 0)), physicsProp(Vector(400, 0, 0))
				expect(traceAhead({ filter = near }).Entity).to.equal(far)
				expect(traceAhead({ filter = function(entity) return entity == far end }).Entity).to.equal(far)
				expect(traceAhead({ filter = { near, far } }).HitPos).to.equal(Vector(1000, 0, 0))
				expect(traceAhead({ mask = MASK_SOLID_BRUSHONLY }).Hit).to.beFalse()
				near:SetNotSolid(true)
				expect(traceAhead().Entity).to.equal(far)
			end,
		},
		{
			name = "traces and hulls meet the stage's floor",
			func = function()
				solid.render(nil, { world = "stage", origin = Vector(0, 0, 64), angles = Angle(45, 0, 0) })
				local trace = LocalPlayer():GetEyeTrace()
				expect(trace.HitWorld).to.beTrue()
				expect(trace.HitPos).to.aboutEqual(Vector(64, 0, 0), 0.01)
				expect(trace.HitNormal).to.equal(Vector(0, 0, 1))
				local reach = Vector(8, 8, 8)
				local hull = util.TraceHull({ start = Vector(0, 0, 50), endpos = Vector(0, 0, -50), mins = -reach, maxs = reach })
				expect(hull.HitPos).to.aboutEqual(Vector(0, 0, 8), 0.01)
			end,
		},
		{
			name = "the finders go by bounds",
			func = function()
				local near = physicsProp(Vector(200, 0, 0))
				physicsProp(Vector(400, 0, 0))
				expect(ents.FindInSphere(Vector(150, 0, 0), 30)).to.deepEqual({ near })
				expect(ents.FindInSphere(Vector(150, 0, 0), 20)).to.deepEqual({})
				expect(ents.FindInBox(Vector(220, -5, -5), Vector(370, 5, 5))).to.deepEqual({ near })
				expect(Entity(near:EntIndex())).to.equal(near)
			end,
		},
	},
}
