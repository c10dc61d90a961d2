-- Putting an entity into the scene: at a given place, as the spawn menu would, or where it shows well.
local lib, client = ...

local world = lib.world
local DEFAULT_PROP = "models/hunter/blocks/cube1x1x1.mdl"
-- From eye height the floor comes into view at 112 units. A `SpawnFunction` often builds upwards, and gets more room.
local NEAR, FAR = 150, 256

---Where the player's aim lands; the floor ahead of them if that is far away or nowhere.
local function aim(server, reach)
	local looker = server.localPlayer
	local trace = looker:GetEyeTrace()
	if not trace.Hit or trace.StartSolid or trace.HitPos:Distance(looker:EyePos()) > 2 * FAR then
		trace.HitPos = looker:EyePos() + looker:GetAimVector() * reach
		trace.HitPos.z = math.abs(looker:GetAimVector().z) < 0.2 and looker:GetPos().z or trace.HitPos.z
		trace.Hit, trace.HitWorld, trace.HitNormal, trace.Entity =
			true, true, Vector(0, 0, 1), server.entityOf(world.worldspawn)
	end
	return trace
end

local function create(server, class, origin, angles)
	local entity = server.globals.ents.Create(class)
	if table.HasValue(lib.PROP_CLASSES, class) then entity:SetModel(DEFAULT_PROP) end
	entity:SetPos(origin)
	entity:SetAngles(angles)
	entity:SetCreator(server.localPlayer)
	entity:Spawn()
	return entity
end

local function spawnFromMenu(server, class)
	local definition = server.globals.scripted_ents.Get(class)
	if definition and definition.SpawnFunction then
		server.globals.ClassName = class
		local entity = definition:SpawnFunction(server.localPlayer, aim(server, FAR), class)
		server.globals.ClassName = nil
		return entity
	end
	local trace = aim(server, NEAR)
	local entity = create(server, class, trace.HitPos, Angle(0, server.localPlayer:EyeAngles().y + 180, 0))
	if entity:IsValid() then
		local sunk = trace.HitPos - entity:NearestPoint(trace.HitPos - trace.HitNormal * 4096)
		entity:SetPos(entity:GetPos() + trace.HitNormal * sunk:Dot(trace.HitNormal))
	end
	return entity
end

---In the air before the camera. A plate turns its top to it; anything else is seen a little from the side and above.
local function spawnOnDisplay(server, class)
	local eye, view = server.localPlayer:EyePos(), server.localPlayer:EyeAngles()
	local entity = create(server, class, eye + view:Forward() * 100, Angle(0, view.y + 180, 0))
	if not entity:IsValid() then return entity end
	local size = entity:OBBMaxs() - entity:OBBMins()
	local isPlate = size.z < math.min(size.x, size.y) / 4
	local distance = math.max(entity:BoundingRadius() * 2.6, size:IsZero() and 100 or 48)
	local offset, angles =
		LocalToWorld(Vector(distance, 0, isPlate and 0 or -distance / 10), Angle(isPlate and 62 or 0, 200, 0), eye, view)
	entity:SetAngles(angles)
	entity:SetPos(offset + entity:GetPos() - entity:WorldSpaceCenter())
	return entity
end

local function spawn(how, class, ...)
	local server = lib.startServer()
	local _, entity = lib.protect(how, server, class:lower(), ...)
	client.receiveEntities()
	return client.entityOf(server.findRecord(entity))
end

---The names of all classes, if `class` is not among them.
---@param class string
---@return string[]?
function client.otherClasses(class)
	local names = table.Flip(lib.PROP_CLASSES)
	table.Merge(names, lib.classFiles, true)
	table.Merge(names, scripted_ents.GetList(), true)
	return not names[class:lower()] and table.GetKeys(names) or nil
end

---Spawns an entity with both its halves. Without a place, it goes where the spawn menu would put it.
---@param class string
---@param origin? Vector
---@param angles? Angle
---@return Entity
function frisket.Spawn(class, origin, angles)
	if client.otherClasses(lib.check(class, "string", 1, "Spawn")) then
		error("there is no entity class named '" .. class .. "'", 2)
	end
	if not origin then return spawn(spawnFromMenu, class) end
	return spawn(
		create,
		class,
		lib.check(origin, "Vector", 2, "Spawn"),
		lib.check(angles or Angle(), "Angle", 3, "Spawn")
	)
end

---@param class string
---@return Entity
function client.spawnOnDisplay(class) return spawn(spawnOnDisplay, class) end
