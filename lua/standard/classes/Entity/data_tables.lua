-- Network variables: names for the slots of an entity's data table, and hearing when they change.

local check = require("standard.arguments").check
require("standard.globals.helpers")

---@class (partial) Entity
local Entity = FindMetaTable("Entity")

---@class DataTable
---@field variables table<string, { kind: NetworkType, slot: integer }?>
---@field keys table<string, string?> The variable that each key of a map sets.
---@field editing table<string, AnyTable?> By key, as it was spelt.
---@field listeners table<string, fun(new: any)[]?> By type and slot.

---@type table<string, boolean?>
local KINDS = { Angle = true, Bool = true, Entity = true, Float = true, Int = true, String = true, Vector = true }

---@type table<Entity, DataTable?>
local dataTables = setmetatable({}, { __mode = "k" })

---@api shared unverified
function Entity:InstallDataTable()
	dataTables[self] = { variables = {}, listeners = {}, keys = {}, editing = {} }
	self.dt = setmetatable({}, {
		__index = function(_, name) return self["Get" .. name](self) end,
		__newindex = function(_, name, value) self["Set" .. name](self, value) end,
	})
end

---@param entity Entity
---@return DataTable
local function dataTableOf(entity)
	if not dataTables[entity] then entity:InstallDataTable() end
	return assert(dataTables[entity])
end

---Listeners run before the value changes, as in the game.
---@api shared unverified
---@param kind NetworkType
---@param slot integer
---@param new any
function Entity:CallDTVarProxies(kind, slot, new)
	for _, listener in ipairs(dataTables[self] and dataTables[self].listeners[kind .. slot] or {}) do
		ProtectedCall(listener, new)
	end
end

---@param entity Entity
---@param kind NetworkType
---@param slot integer
---@return any
local function read(entity, kind, slot) return entity["GetDT" .. kind](entity, slot) end

---@param entity Entity
---@param kind NetworkType
---@param slot integer
---@param value any
local function write(entity, kind, slot, value)
	entity:CallDTVarProxies(kind, slot, value)
	entity["SetDT" .. kind](entity, slot, value)
end

---@param dataTable DataTable
---@param kind NetworkType
---@return integer
local function freeSlot(dataTable, kind)
	local taken, slot = {}, 0
	for _, variable in pairs(dataTable.variables) do
		if variable.kind == kind then taken[variable.slot] = true end
	end
	while taken[slot] do
		slot = slot + 1
	end
	return slot
end

---@class NetworkVarSettings
---@field KeyName? string
---@field Edit? AnyTable

---@param dataTable DataTable
---@param name string
---@param settings NetworkVarSettings
local function addKey(dataTable, name, settings)
	local key, editing = string.lower(settings.KeyName or name), settings.Edit
	dataTable.keys[key] = name
	if not editing then return end
	editing.title, dataTable.editing[settings.KeyName or name] = editing.title or name, editing
end

---The slot may be left out.
---@api shared exact
---@param kind NetworkType
---@param slot integer|string|nil
---@param name? string|NetworkVarSettings
---@param settings? NetworkVarSettings
function Entity:NetworkVar(kind, slot, name, settings)
	if not KINDS[kind] then error("'" .. tostring(kind) .. "' is not a type of network variable", 2) end
	if type(slot) == "string" and type(name) ~= "string" then
		return Entity.NetworkVar(self, kind, nil, slot, name)
	end
	local dataTable = dataTableOf(self)
	local index = math.floor(tonumber(slot) or freeSlot(dataTable, kind))
	name = check(name, "string", 3, "NetworkVar")
	dataTable.variables[name] = { kind = kind, slot = index }
	if settings and settings.KeyName then addKey(dataTable, name, settings) end
	self["Get" .. name] = function(entity) return read(entity, kind, index) end
	self["Set" .. name] = function(entity, value) write(entity, kind, index, value) end
end

---@api shared approximate The same as `NetworkVar`, so it makes accessors too.
Entity.DTVar = Entity.NetworkVar

---@api shared unverified
---@param kind "Vector"|"Angle"
---@param slot integer
---@param element string
---@param name string
function Entity:NetworkVarElement(kind, slot, element, name)
	self["Get" .. name] = function(entity) return read(entity, kind, slot)[element] end
	self["Set" .. name] = function(entity, number)
		local value = read(entity, kind, slot)
		value[element] = number
		write(entity, kind, slot, value)
	end
end

---@api shared exact
---@param name string
---@param callback fun(entity: Entity, name: string, old: any, new: any)
function Entity:NetworkVarNotify(name, callback)
	local dataTable = dataTableOf(self)
	local variable = dataTable.variables[name]
		or error("there is no network variable named '" .. tostring(name) .. "'", 2)
	local key = variable.kind .. variable.slot
	dataTable.listeners[key] = dataTable.listeners[key] or {}
	table.insert(
		dataTable.listeners[key],
		function(new) callback(self, name, read(self, variable.kind, variable.slot), new) end
	)
end

---@api shared unverified
---@return table<string, any>
function Entity:GetNetworkVars()
	local values = {}
	for name, variable in pairs(dataTableOf(self).variables) do
		values[name] = read(self, variable.kind, variable.slot)
	end
	return values
end

---@api shared exact
---@return table<string, AnyTable?>
function Entity:GetEditingData() return dataTableOf(self).editing end

---How a key's text becomes a value of each type.
---@type table<string, (fun(text: string): any)?>
local PARSERS =
	{ Angle = Angle, Bool = tobool, Float = tonumber, Int = tonumber, String = tostring, Vector = Vector }

---@api server (client too) exact
---@param key string
---@param text string
---@return boolean
function Entity:SetNetworkKeyValue(key, text)
	local dataTable = dataTableOf(self)
	local name = dataTable.keys[string.lower(key)]
	local variable = dataTable.variables[name or ""]
	local parse = variable and PARSERS[variable.kind]
	if not parse or parse(text) == nil then return false end
	self["Set" .. name](self, parse(text))
	return true
end

---@api shared unverified
---@param values? table<string, any>
function Entity:RestoreNetworkVars(values)
	for name, value in pairs(values or {}) do
		if dataTableOf(self).variables[name] then self["Set" .. name](self, value) end
	end
end

return Entity, { [dataTables] = 4 }
