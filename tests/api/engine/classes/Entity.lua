-- What the engine keeps of an entity.

local function turned()
	local entity = ents.Create("prop_dynamic")
	entity:SetPos(Vector(10, 20, 30))
	entity:SetAngles(Angle(0, 90, 0))
	entity:SetCollisionBounds(Vector(0, 0, 0), Vector(4, 6, 12))
	return entity
end

return {
	groupName = "Entity",
	cases = {
		{
			name = "kinds, and that the world is not valid",
			func = function()
				local function kinds(entity)
					return {
						entity:IsValid(),
						entity:IsPlayer(),
						entity:IsWeapon(),
						entity:IsNPC(),
						entity:IsWorld(),
					}
				end
				expect(kinds(LocalPlayer())).to.deepEqual({ true, true, false, false, false })
				expect(kinds(LocalPlayer():GetActiveWeapon())).to.deepEqual({ true, false, true, false, false })
				expect(kinds(game.GetWorld())).to.deepEqual({ false, false, false, false, true })
				expect(kinds(NULL)).to.deepEqual({ false, false, false, false, false })
			end,
		},
		{
			name = "a quarter turn makes y forward",
			func = function()
				local entity = turned()
				expect(entity:GetForward()).to.aboutEqual(Vector(0, 1, 0))
				expect(entity:GetUp()).to.aboutEqual(Vector(0, 0, 1))
				expect(entity:WorldToLocal(Vector(8, 25, 31))).to.aboutEqual(Vector(5, 2, 1))
				expect(entity:LocalToWorldAngles(Angle(10, 30, 0))).to.aboutEqual(Angle(10, 120, 0))
				expect(entity:WorldToLocalAngles(Angle(10, 30, 0))).to.aboutEqual(Angle(10, -60, 0))
				expect({ entity:EyePos(), entity:EyeAngles() }).to.deepEqual({ Vector(10, 20, 30), Angle(0, 90, 0) })
			end,
		},
		{
			name = "its bounds turn with it",
			func = function()
				local entity = turned()
				expect({ entity:OBBCenter(), entity:BoundingRadius(), entity:GetCollisionBounds() }).to.deepEqual({
					Vector(2, 3, 6),
					7,
					Vector(),
					Vector(4, 6, 12),
				})
				expect(entity:WorldSpaceCenter()).to.aboutEqual(Vector(7, 22, 36))
				local mins, maxs = entity:WorldSpaceAABB()
				expect(mins).to.aboutEqual(Vector(4, 20, 30))
				expect(maxs).to.aboutEqual(Vector(10, 24, 42))
				entity:SetRenderBoundsWS(Vector(8, 21, 30), Vector(13, 25, 32))
				mins, maxs = entity:GetRenderBounds()
				expect(mins).to.aboutEqual(Vector(1, -3, 0))
				expect(maxs).to.aboutEqual(Vector(5, 2, 2))
			end,
		},
		{
			name = "render bounds given in the world hold every corner, at any turn",
			func = function()
				local entity = ents.Create("prop_dynamic")
				entity:SetAngles(Angle(0, 45, 0))
				entity:SetRenderBoundsWS(Vector(-1, -1, -1), Vector(1, 1, 1))
				expect((select(2, entity:GetRenderBounds()))).to.aboutEqual(Vector(math.sqrt(2), math.sqrt(2), 1))
			end,
		},
		{
			name = "a convex body's bounds hold all its points, and its object shares the entity's frame",
			func = function()
				local entity = turned()
				expect(entity:PhysicsInitConvex({})).to.equal(false)
				entity:PhysicsInitConvex({ Vector(1, -2, 3), Vector(-4, 5, 6), Vector(2, 0, 4) })
				expect({ entity:OBBMins(), entity:OBBMaxs() }).to.deepEqual({ Vector(-4, -2, 3), Vector(2, 5, 6) })
				local body = entity:GetPhysicsObject()
				expect(body:LocalToWorld(Vector(5, 2, 1))).to.aboutEqual(Vector(8, 25, 31))
				expect(body:WorldToLocal(Vector(8, 25, 31))).to.aboutEqual(Vector(5, 2, 1))
				expect(body:IsValid()).to.equal(true)
				entity:PhysicsDestroy()
				expect(body:IsValid()).to.equal(false)
			end,
		},
		{
			name = "each property is kept apart from the others",
			func = function()
				local entity = turned()
				local values = {
					MoveType = MOVETYPE_FLY,
					Solid = SOLID_BBOX,
					CollisionGroup = COLLISION_GROUP_WORLD,
					Owner = LocalPlayer(),
					Skin = 3,
				}
				for name, value in pairs(values) do
					entity["Set" .. name](entity, value)
				end
				for name, value in pairs(values) do
					expect(entity["Get" .. name](entity)).to.equal(value)
				end
			end,
		},
		{
			name = "spawn flags are whole",
			func = function()
				local entity = turned()
				entity:SetKeyValue("spawnflags", "5.5")
				expect({ entity:GetSpawnFlags(), entity:HasSpawnFlags(4), entity:HasSpawnFlags(2) }).to.deepEqual({
					5,
					true,
					false,
				})
			end,
		},
		{
			name = "a networked value has its type's default, then the caller's, then its own",
			func = function()
				local entity = turned()
				for kind, case in pairs({
					Int = { 0, 3 },
					Float = { 0, 1.5 },
					String = { "", "a" },
					Entity = { NULL, LocalPlayer() },
					Vector = { Vector(), Vector(1, 2, 3) },
					Angle = { Angle(), Angle(1, 2, 3) },
				}) do
					local get = entity["GetNW" .. kind]
					expect({ get(entity, kind), get(entity, kind, "none") }).to.deepEqual({ case[1], "none" })
					entity["SetNW" .. kind](entity, kind, case[2])
					expect(get(entity, kind, "none")).to.equal(case[2])
				end
			end,
		},
		{
			name = "the lists hold what there is",
			func = function()
				local entity = turned()
				expect(player.GetAll()).to.deepEqual({ LocalPlayer() })
				expect(table.HasValue(ents.GetAll(), entity)).to.equal(true)
				entity:Remove()
				frisket.Advance(0.05)
				for _, each in ents.Iterator() do
					expect(each).notTo.equal(entity)
				end
				for index, each in player.Iterator() do
					expect({ index, each }).to.deepEqual({ 1, LocalPlayer() })
				end
			end,
		},
	},
}
