-- `ents`: making entities, and finding them.
local lib, realm = ...

local world, entityOf = lib.world, realm.entityOf
local ENTITY = realm.metatables.Entity

ents = {}

---The engine's own classes, as far as they are just a model.
lib.PROP_CLASSES =
	{ "prop_physics", "prop_physics_multiplayer", "prop_physics_override", "prop_dynamic", "prop_dynamic_override" }

---Gives a record its class's table in this realm, once.
---@param record table
---@return Entity
function realm.instantiate(record)
	local entity, class = entityOf(record), not record.isInstantiated[realm] and scripted_ents.Get(record.class)
	record.isInstantiated[realm] = true
	if class then
		record.isScripted = true
		entity:SetTable(table.Merge(class, entity:GetTable(), true))
		entity.Entity = entity
		if entity.SetupDataTables then
			-- In the game the server's values arrive after this, over any defaults that the client sets.
			local values, listeners = table.Merge({}, record.dt, true), record.listeners
			record.listeners = {}
			lib.protect(entity.SetupDataTables, entity)
			for key, own in pairs(record.listeners) do
				listeners[key] = table.Add(table.Add({}, listeners[key]), own)
			end
			record.listeners = listeners
			table.Merge(record.dt, values, true)
		end
	end
	return entity
end

---Brings a spawned entity to life in this realm. `record[realm]` says that this has happened.
---@param record table
function realm.initialise(record)
	if record[realm] or record.isRemoved then return end
	local entity = realm.instantiate(record)
	record[realm] = true
	realm.fire("OnEntityCreated", entity)
	if entity.Initialize then lib.protect(entity.Initialize, entity) end
end

function ENTITY:Spawn()
	local record = realm.recordOf(self)
	record.isSpawned = true
	if not record.isClientOnly then
		if record.class:StartsWith("prop_physics") then self:PhysicsInit(SOLID_VPHYSICS) end
		lib.startServer().initialise(record)
	end
	-- What the server spawns reaches the client later, once the server has finished setting it up.
	if not realm.isServer then realm.initialise(record) end
end

---@param class string
---@return Entity
function ents.Create(class)
	class = lib.check(class, "string", 1, "Create"):lower()
	local server = lib.startServer()
	local isKnown = table.HasValue(lib.PROP_CLASSES, class) or lib.classFiles[class] or scripted_ents.GetStored(class)
	if not isKnown then
		lib.native.report("the entity class '" .. class .. "' was not found; it is made with nothing to show", "missing")
	end
	local record = world.create(class, class:StartsWith("prop_vehicle_") and "Vehicle" or "Entity")
	server.instantiate(record)
	return realm.instantiate(record)
end
lib.approximate("ents.", "Create", "Works on the client too. Of the engine's classes only props show anything.")

lib.fixed(realm, "Vehicle:", "GetDriver GetPassenger", function() return NULL end, "Nobody is ever in a vehicle.")
realm.defineProperties(realm.metatables.Vehicle, {
	{ "GetThirdPersonMode", "SetThirdPersonMode", "isThirdPerson", false },
	{ "GetCameraDistance", "SetCameraDistance", "cameraDistance", 0 },
	{ "GetVehicleClass", "SetVehicleClass", "vehicleClass", "" },
})
lib.inert(realm, "Vehicle:", "SetVehicleEntryAnim")

---The player and their weapons are on the client from the start; the rest arrive from the server.
local function isSent(record) return record.kind == "Entity" or record.kind == "Vehicle" end

local function find(test)
	local found = {}
	for _, record in ipairs(world.records) do
		local isHere = realm.isServer and not record.isClientOnly
			or not realm.isServer and (record.isInstantiated[realm] or not isSent(record))
		if (isHere or record == world.worldspawn) and test(entityOf(record), record) then
			found[#found + 1] = entityOf(record)
		end
	end
	return found
end

---A name may end in `*`.
local function matches(name, wanted)
	name, wanted = (name or ""):lower(), wanted:lower()
	return name == wanted or wanted:EndsWith("*") and name:StartsWith(wanted:sub(1, -2))
end

---@return Entity[]
function ents.GetAll()
	return find(function() return true end)
end

---@return function
---@return Entity[]
---@return integer
function ents.Iterator() return ipairs(ents.GetAll()) end

---@return integer
function ents.GetCount() return #ents.GetAll() end

for name, field in pairs({ FindByClass = "class", FindByName = "name", FindByModel = "modelPath" }) do
	ents[name] = function(wanted)
		wanted = lib.check(wanted, "string", 1, name)
		return find(function(_, record) return matches(record[field], wanted) end)
	end
end

---@param class string
---@param parent Entity
---@return Entity[]?
function ents.FindByClassAndParent(class, parent)
	local found = find(function(entity, record) return matches(record.class, class) and entity:GetParent() == parent end)
	return found[1] and found
end

---@param centre Vector
---@param radius number
---@return Entity[]
function ents.FindInSphere(centre, radius)
	return find(function(entity) return entity:IsValid() and entity:NearestPoint(centre):Distance(centre) <= radius end)
end

---@param a Vector
---@param b Vector
---@return Entity[]
function ents.FindInBox(a, b)
	return find(function(entity)
		local mins, maxs = entity:WorldSpaceAABB()
		for axis = 1, 3 do
			if maxs[axis] < math.min(a[axis], b[axis]) or mins[axis] > math.max(a[axis], b[axis]) then return false end
		end
		return entity:IsValid()
	end)
end

---@param apex Vector
---@param direction Vector
---@param range number
---@param cosine number
---@return Entity[]
function ents.FindInCone(apex, direction, range, cosine)
	return find(function(entity)
		local offset = entity:WorldSpaceCenter() - apex
		return entity:IsValid() and offset:Length() <= range and offset:GetNormalized():Dot(direction) >= cosine
	end)
end

---@param index integer
---@return Entity
function ents.GetByIndex(index)
	return find(function(_, record) return index ~= -1 and record.index == index end)[1] or NULL
end
Entity = ents.GetByIndex

if realm.isServer then return end

local function createOnClient(class, model)
	local record = world.create(class, "Entity", true)
	if model then world.setModel(record, model) end
	return realm.instantiate(record), record
end

---@param model string
---@param renderGroup? integer
---@return Entity
function ClientsideModel(model, renderGroup)
	local entity, record = createOnClient("class C_BaseFlex", lib.check(model, "string", 1, "ClientsideModel"))
	-- The game draws these by itself unless they are hidden, even in its default group.
	record.renderGroup = renderGroup ~= RENDERGROUP_OTHER and renderGroup or nil
	entity:Spawn()
	return entity
end

---@param model? string
---@return Entity
function ents.CreateClientProp(model)
	local entity = createOnClient("class C_PhysPropClientside", model)
	entity:Spawn()
	return entity
end

---@param class string
---@return Entity
function ents.CreateClientside(class)
	if not scripted_ents.GetStored(class) then error("there is no scripted entity named '" .. class .. "'", 2) end
	return (createOnClient(class:lower()))
end

---Lets the client catch up with what the server has spawned.
function realm.receiveEntities()
	local arrivals = {}
	for _, record in ipairs(world.records) do
		if record.isSpawned and isSent(record) and not record[realm] then arrivals[#arrivals + 1] = record end
	end
	for _, record in ipairs(arrivals) do
		realm.instantiate(record)
	end
	for _, record in ipairs(arrivals) do
		realm.initialise(record)
	end
end
