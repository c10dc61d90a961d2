-- The objects through which a realm's scripts see entities, and the Lua table that each has in that realm.
local lib, realm = ...

local world = lib.world
local handles, records, tables = lib.remember({}, 1), lib.remember({}, 1), lib.remember({}, 2)

local ENTITY = lib.defineClass(realm.metatables, "Entity")

local function areSame(a, b)
	return records[a] == records[b]
end

local function describe(entity)
	local record = records[entity]
	if not record then return "[NULL Entity]" end
	return ("%s [%d][%s]"):format(record.kind, record.index, record.kind == "Player" and entity:Nick() or record.class)
end

for _, kind in ipairs({ "Entity", "Player", "Weapon", "NPC", "Vehicle" }) do
	local metatable = realm.metatables[kind] or lib.defineClass(realm.metatables, kind)
	metatable.MetaID, metatable.MetaBaseClass = TYPE_ENTITY, kind ~= "Entity" and ENTITY or nil
	-- A removed entity equals NULL, since neither has a record.
	metatable.__eq, metatable.__tostring = areSame, describe

	-- As in the game, the engine's methods hide a script's fields of the same name.
	function metatable.__index(entity, key)
		local value = metatable[key]
		if value == nil then value = ENTITY[key] end
		if value == nil and tables[entity] then value = tables[entity][key] end
		return value
	end

	function metatable.__newindex(entity, key, value)
		if tables[entity] then tables[entity][key] = value end
	end
end

NULL = lib.newObject(ENTITY)
local NULL = NULL

---The realm's object for a record; NULL for none, or for one that was removed.
---@param record? table
---@return Entity
function realm.entityOf(record)
	if not record or record.isRemoved then return NULL end
	if not handles[record] then
		local entity = lib.newObject(realm.metatables[record.kind])
		handles[record], records[entity], tables[entity], lib.serials[entity] = entity, record, {}, record.serial
	end
	return handles[record]
end

---The record behind a valid entity, or nil.
---@param entity any
---@return table?
function realm.findRecord(entity)
	return records[entity]
end

---Like `findRecord`, but raises the game's error for the method that calls it.
---@param entity Entity
---@return table
function realm.recordOf(entity)
	return records[entity] or error("Tried to use a NULL entity!", 3)
end

---@param record table
function realm.forget(record)
	local entity = handles[record]
	if entity then handles[record], records[entity], tables[entity] = nil, nil, nil end
end

---@return table?
function ENTITY:GetTable()
	return tables[self]
end

---@param tbl table
function ENTITY:SetTable(tbl)
	realm.recordOf(self)
	tables[self] = lib.check(tbl, "table", 1, "SetTable")
end

local COPIERS = { Vector = Vector, Angle = Angle }

---Turns a script's value into one that a record can hold and the other realm can read.
---@param value any
---@return any
function realm.pack(value)
	if isentity(value) then return { entity = records[value] or false } end
	return COPIERS[type(value)] and COPIERS[type(value)](value) or value
end

---@param value any
---@return any
function realm.unpack(value)
	if type(value) == "table" and value.entity ~= nil then return realm.entityOf(value.entity) end
	return COPIERS[type(value)] and COPIERS[type(value)](value) or value
end

---Defines a getter and a setter on a class for each of `properties`: `{ getter, setter, field, default }`.
---The default's type is the type that the setter takes.
---@param class table
---@param properties table[]
function realm.defineProperties(class, properties)
	for _, property in ipairs(properties) do
		local getter, setter, field, default = unpack(property, 1, 4)
		local kind = type(default)
		class[getter] = function(self)
			local value = realm.recordOf(self)[field]
			if value == nil then value = realm.pack(default) end
			return realm.unpack(value)
		end
		if setter then
			class[setter] = function(self, value)
				if kind == "boolean" then value = value and true or false end
				value = kind == "Entity" and (value or NULL) or lib.check(value, kind, 1, setter)
				realm.recordOf(self)[field] = realm.pack(value)
			end
		end
	end
end

---@return Entity
function game.GetWorld()
	return realm.entityOf(world.worldspawn)
end
