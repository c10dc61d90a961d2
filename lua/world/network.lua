-- Networked values. They live in the shared record, so the other realm sees a change at once.
local lib, realm = ...

local world, recordOf, pack, unpackValue = lib.world, realm.recordOf, realm.pack, realm.unpack
local ENTITY, globals = realm.metatables.Entity, realm.globals

local DEFAULTS =
	{ Bool = false, Int = 0, Float = 0, String = "", Vector = Vector(), Angle = Angle(), Entity = { entity = false } }

local function coerce(kind, value)
	if kind == "Bool" then return value and true or false end
	if kind == "Entity" then return pack(value or NULL) end
	if kind == "Int" then return (math.modf(lib.check(value, "number", 1, "SetDTInt"))) end
	return pack(lib.check(value, type(DEFAULTS[kind]), 1, "SetDT" .. kind))
end

local function read(store, key, kind, fallback)
	if store[key] ~= nil then return unpackValue(store[key]) end
	if fallback ~= nil then return fallback end
	return unpackValue(DEFAULTS[kind])
end

local function setSlot(entity, kind, slot, value)
	local record, key = recordOf(entity), kind .. slot
	value = coerce(kind, value)
	local old = record.dt[key]
	if old == nil then old = DEFAULTS[kind] end
	-- Listeners run before the value changes, as in the game.
	for _, listener in ipairs(record.listeners[key] or {}) do
		listener(old, value)
	end
	record.dt[key] = value
end

for _, kind in ipairs({ "Var", unpack(table.GetKeys(DEFAULTS)) }) do
	for _, family in ipairs({ "NW", "NW2", "Networked", "Networked2" }) do
		ENTITY["Get" .. family .. kind] = function(self, key, fallback)
			return read(recordOf(self).nw, key, kind, fallback)
		end
		ENTITY["Set" .. family .. kind] = function(self, key, value) recordOf(self).nw[key] = pack(value) end
	end
	for _, family in ipairs({ "Global", "Global2" }) do
		globals["Get" .. family .. kind] = function(key, fallback) return read(world.globals, key, kind, fallback) end
		globals["Set" .. family .. kind] = function(key, value) world.globals[key] = pack(value) end
	end
	if kind ~= "Var" then
		ENTITY["GetDT" .. kind] = function(self, slot) return read(recordOf(self).dt, kind .. slot, kind) end
		ENTITY["SetDT" .. kind] = function(self, slot, value) setSlot(self, kind, slot, value) end
	end
end

-- For each entity, where each of its variables lives.
local declared = setmetatable({}, { __mode = "k" })

local function freeSlot(variables, kind)
	local taken, slot = {}, 0
	for _, variable in pairs(variables) do
		if variable.kind == kind then taken[variable.slot] = true end
	end
	while taken[slot] do
		slot = slot + 1
	end
	return slot
end

---The slot may be left out.
---@param kind string
---@param slot integer|string
---@param name? string
function ENTITY:NetworkVar(kind, slot, name)
	if DEFAULTS[kind] == nil then error("'" .. tostring(kind) .. "' is not a type of network variable", 2) end
	declared[self] = declared[self] or {}
	if type(slot) == "string" then
		name, slot = slot, nil
	end
	slot = slot or freeSlot(declared[self], kind)
	declared[self][lib.check(name, "string", 3, "NetworkVar")] = { kind = kind, slot = slot }

	self["Get" .. name] = function(entity) return entity["GetDT" .. kind](entity, slot) end
	self["Set" .. name] = function(entity, value) setSlot(entity, kind, slot, value) end
	self.dt = self.dt
		or setmetatable({}, {
			__index = function(_, key) return self["Get" .. key](self) end,
			__newindex = function(_, key, value) self["Set" .. key](self, value) end,
		})
end
ENTITY.DTVar = ENTITY.NetworkVar

---@param kind string
---@param slot integer
---@param element string
---@param name string
function ENTITY:NetworkVarElement(kind, slot, element, name)
	self["Get" .. name] = function(entity) return entity["GetDT" .. kind](entity, slot)[element] end
	self["Set" .. name] = function(entity, number)
		local value = entity["GetDT" .. kind](entity, slot)
		value[element] = number
		setSlot(entity, kind, slot, value)
	end
end

---@param name string
---@param callback function
function ENTITY:NetworkVarNotify(name, callback)
	local variable = declared[self] and declared[self][name]
	if not variable then error("there is no network variable named '" .. tostring(name) .. "'", 2) end
	local listeners, key = recordOf(self).listeners, variable.kind .. variable.slot
	listeners[key] = table.Add(
		table.Add({}, listeners[key]),
		{ function(old, new) realm.protect(callback, self, name, unpackValue(old), unpackValue(new)) end }
	)
end

---@return table
function ENTITY:GetNetworkVars()
	local values = {}
	for name in pairs(declared[self] or {}) do
		values[name] = self["Get" .. name](self)
	end
	return values
end

---@return table
function ENTITY:GetNWVarTable()
	local values = {}
	for key, value in pairs(recordOf(self).nw) do
		values[key] = unpackValue(value)
	end
	return values
end

lib.inert(realm, "Entity:", "InstallDataTable SetNWVarProxy SetNW2VarProxy SetNetworkedVarProxy")
