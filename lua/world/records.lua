-- What the engine knows of each entity. Both realms share these records, which is all the networking there is.
-- A vector or colour in a record is never changed in place or handed out, only replaced and copied.
local lib = ...

local world = lib.remember({ records = {}, lastIndex = 0, made = 0, globals = {} }, 4)
lib.world = world

---`kind` names the metatable. An entity that only the client has gets no index.
---@param class string
---@param kind string
---@param isClientOnly? boolean
---@return table
function world.create(class, kind, isClientOnly)
	world.made = world.made + 1
	local record = {
		class = class,
		kind = kind,
		serial = world.made,
		index = -1,
		isClientOnly = isClientOnly,
		created = CurTime(),
		origin = Vector(),
		angles = Angle(),
		dt = {},
		nw = {},
		listeners = {},
		subMaterials = {},
		bodygroups = {},
		ammo = {},
		isInstantiated = {},
	}
	if not isClientOnly then
		record.index, world.lastIndex = world.lastIndex, world.lastIndex + 1
	end
	world.records[#world.records + 1] = record
	return record
end

---A copy of the list, so that entities may come and go while it is walked.
---@return table[]
function world.list() return table.Add({}, world.records) end

---@param record table
---@return Vector
---@return Angle
function world.placeOf(record)
	if not record.parent then return record.origin, record.angles end
	return LocalToWorld(record.origin, record.angles, world.placeOf(record.parent))
end

---@param record table
---@param origin Vector
---@param angles Angle
function world.place(record, origin, angles)
	if record.parent then
		origin, angles = WorldToLocal(origin, angles, world.placeOf(record.parent))
	end
	record.origin, record.angles = origin, angles
end

---The box that the entity collides with, in its own space.
---@param record table
---@return Vector
---@return Vector
function world.boundsOf(record)
	if record.mins then return record.mins, record.maxs end
	if not record.model then return Vector(), Vector() end
	local scale = record.scale or 1
	return record.model.mins * scale, record.model.maxs * scale
end

---@param record table
---@param path string
function world.setModel(record, path)
	if record.modelPath ~= path then
		record.modelPath, record.model = path, path ~= "" and lib.native.SetModel(path) or nil
	end
end

world.worldspawn = world.create("worldspawn", "Entity")
world.worldspawn.isSpawned = true
world.player = world.create("player", "Player")
world.player.isSpawned, world.player.health, world.player.maxHealth, world.player.moveType =
	true, 100, 100, MOVETYPE_WALK
world.player.mins, world.player.maxs, world.player.modelPath =
	Vector(-16, -16, 0), Vector(16, 16, 72), "models/player/kleiner.mdl"

---`world.stage` lists the stage's boxes, each with `mins`, `maxs` and `color`.
---@param hasStage boolean
function world.setStage(hasStage)
	world.hasStage, world.stage = hasStage, hasStage and lib.native.stageBoxes() or {}
end
world.setStage(lib.host.hasStage)
