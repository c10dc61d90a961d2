-- Putting an entity into the scene: at a given place, as the spawn menu would, or where it shows well.
-- The client asks, and the server's instance of this module does it.

local armory = require("engine.entities.armory")
local classLoader = require("engine.class_loader")
local content = require("engine.world.content")
local errors = require("runtime.errors")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local lifecycle = require("engine.entities.lifecycle")
local native = require("runtime.native")
local order = require("runtime.order")
local realm = require("engine.realm")
local realms = require("runtime.realms")
local server = require("engine.server")
local stock = require("engine.entities.stock")
local tables = require("runtime.tables")
local traces = require("engine.entities.traces")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector

local spawning = {}

local DEFAULT_PROP = "models/hunter/blocks/cube1x1x1.mdl"
-- From eye height the floor comes into view at 112 units. A `SpawnFunction` often builds upwards, and gets more room.
local NEAR, FAR = 150, 256

---@return Vector
---@return Angle
local function eyes() return world.placeOf(world.player) + world.player.viewOffset, world.player.eyeAngles end

---Where the player's aim lands; the floor ahead of them if that is far away or nowhere.
---@param reach number
---@return TraceResult
local function aim(reach)
	local eye, view = eyes()
	local forward = view:Forward()
	local trace =
		traces.run({ start = eye, endpos = eye + forward * 32768, filter = handles.entitiesOf(world.players) })
	if not trace.Hit or trace.StartSolid or trace.HitPos:Distance(eye) > 2 * FAR then
		trace.HitPos = eye + forward * reach
		if math.abs(forward.z) < 0.2 then trace.HitPos.z = world.placeOf(world.player).z end
		trace.Hit, trace.HitWorld = true, true
		trace.HitNormal, trace.Entity = Vector(0, 0, 1), handles.entityOf(world.worldspawn)
	end
	return trace
end

---@param class string
---@param origin Vector
---@param angles Angle
---@return Entity
local function create(class, origin, angles)
	local state = lifecycle.create(class, true)
	if stock.PROPS[class] then world.setModel(state, DEFAULT_PROP) end
	world.place(state, Vector(origin), Angle(angles))
	local entity = handles.entityOf(state)
	if entity.SetCreator then entity:SetCreator(handles.entityOf(world.player)) end
	lifecycle.spawn(state)
	return entity
end

---@param class string
---@return Entity?
local function createFromMenu(class)
	classLoader.insist("entities", class)
	local definition = classLoader.instantiate("entities", class)
	---@api hook ENT:SpawnFunction server approximate Called by `--spawn` and `frisket.Spawn` when they are given no
	---place.
	if definition and definition.SpawnFunction then
		realm.globals.ClassName, lifecycle.asked.class = class, class
		local entity = definition:SpawnFunction(handles.entityOf(world.player), aim(FAR), class)
		realm.globals.ClassName, lifecycle.asked.class = nil, nil
		return entity
	end
	local trace = aim(NEAR)
	local entity = create(class, trace.HitPos, Angle(0, world.player.eyeAngles.y + 180, 0))
	if entity:IsValid() then
		local sunk = trace.HitPos - entity:NearestPoint(trace.HitPos - trace.HitNormal * 4096)
		entity:SetPos(entity:GetPos() + trace.HitNormal * sunk:Dot(trace.HitNormal))
	end
	return entity
end

---In the air before the camera. A plate turns its top to it; anything else is seen a little from the side and above.
---@param class string
---@return Entity
local function createOnDisplay(class)
	local eye, view = eyes()
	local entity = create(class, eye + view:Forward() * 100, Angle(0, view.y + 180, 0))
	if not entity:IsValid() then return entity end
	local size = Vector(entity:OBBMaxs()) - entity:OBBMins()
	local isPlate = size.z < math.min(size.x, size.y) / 4
	local distance = math.max(entity:BoundingRadius() * 2.6, size:IsZero() and 100 or 48)
	local offset, turn = Vector(distance, 0, isPlate and 0 or -distance / 10), Angle(isPlate and 62 or 0, 200, 0)
	local center, angles = native.LocalToWorld(offset, turn, eye, view)
	entity:SetAngles(angles)
	entity:SetPos(center + entity:GetPos() - entity:WorldSpaceCenter())
	return entity
end

local PLACEMENTS = { given = create, menu = createFromMenu, display = createOnDisplay }

---@param placement "given"|"menu"|"display"
---@param class string
---@param origin? Vector
---@param angles? Angle
---@return EntityState?
function spawning.spawnOnServer(placement, class, origin, angles)
	local _, entity = errors.protect(PLACEMENTS[placement], class, origin, angles)
	local state, player = handles.find(entity), handles.entityOf(world.player)
	if not state then return nil end
	if stock.PROPS[state.class] then
		---@api hook GM:PlayerSpawnedProp server approximate Fired for `--spawn` and `frisket.Spawn`.
		events.fire("PlayerSpawnedProp", player, state.modelPath, entity)
	else
		local isWeapon = state.kind == "Weapon"
		---@api hook GM:PlayerSpawnedNPC server approximate Fired for `--spawn` and `frisket.Spawn`.
		---@api hook GM:PlayerSpawnedSWEP server approximate Fired for `--spawn` and `frisket.Spawn`.
		---@api hook GM:PlayerSpawnedSENT server approximate Fired for `--spawn` and `frisket.Spawn`.
		events.fire(
			isWeapon and "PlayerSpawnedSWEP"
				or stock.NPCS[state.class] and "PlayerSpawnedNPC"
				or "PlayerSpawnedSENT",
			player,
			entity
		)
	end
	return state
end

---@param placement "given"|"menu"|"display"
---@param class string
---@param origin? Vector
---@param angles? Angle
---@return Entity
local function spawnAndReceive(placement, class, origin, angles)
	local state =
		realms.twin(server.start(), spawning).spawnOnServer(placement, string.lower(class), origin, angles)
	lifecycle.receiveEntities()
	return handles.entityOf(state)
end

---Spawns an entity with both its halves. Without a place, it goes where the spawn menu would put it.
---@param class string
---@param origin? Vector
---@param angles? Angle
---@return Entity
function spawning.spawn(class, origin, angles)
	return spawnAndReceive(origin and "given" or "menu", class, origin, angles or Angle())
end

---@param class string
---@return Entity
function spawning.putOnDisplay(class) return spawnAndReceive("display", class) end

---@return table<string, any>
local function allClasses()
	local getList = events.libraryFunction("scripted_ents", "GetList")
	local classes = tables.merge(tables.merge(tables.copy(stock.PROPS), stock.NPCS), content.classes.entities)
	return tables.merge(classes, getList and getList() or {})
end

---@param class string
---@return boolean
function spawning.knows(class)
	class = string.lower(class)
	return allClasses()[class] ~= nil or armory.STOCK[class] ~= nil or classLoader.hasWeapon(class)
end

---@return string[]
function spawning.classNames() return order.keys(allClasses()) end

return spawning
