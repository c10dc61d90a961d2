-- An entity's identity, life and plain properties.
local lib, realm = ...

local world, recordOf, findRecord, entityOf = lib.world, realm.recordOf, realm.findRecord, realm.entityOf
local ENTITY = realm.metatables.Entity

realm.defineProperties(ENTITY, {
	{ "GetClass", false, "class", "" },
	{ "GetCreationID", false, "serial", 0 },
	{ "GetCreationTime", false, "created", 0 },
	{ "GetName", "SetName", "name", "" },
	{ "Health", "SetHealth", "health", 0 },
	{ "GetMaxHealth", "SetMaxHealth", "maxHealth", 0 },
	{ "GetOwner", "SetOwner", "owner", NULL },
	{ "GetCreator", "SetCreator", "creator", NULL },
	{ "GetVelocity", "SetVelocity", "velocity", Vector() },
	{ "GetAbsVelocity", "SetAbsVelocity", "velocity", Vector() },
	{ "GetMoveType", "SetMoveType", "moveType", MOVETYPE_NONE },
	{ "GetFlags", false, "flags", 0 },
	{ "GetEffects", false, "effects", 0 },
	{ "GetEFlags", false, "engineFlags", 0 },
	{ "GetSpawnFlags", "SetSpawnFlags", "spawnFlags", 0 },
})
ENTITY.SetLocalVelocity = ENTITY.SetVelocity
lib.approximate(
	"Entity:",
	"SetVelocity SetAbsVelocity SetLocalVelocity",
	"Sets what `GetVelocity` returns; nothing moves."
)

local FLAG_SETS = {
	flags = { "AddFlags", "RemoveFlags", "IsFlagSet" },
	effects = { "AddEffects", "RemoveEffects", "IsEffectActive" },
	engineFlags = { "AddEFlags", "RemoveEFlags", "IsEFlagSet" },
	spawnFlags = { "AddSpawnFlags", "RemoveSpawnFlags", "HasSpawnFlags" },
}
for field, methods in pairs(FLAG_SETS) do
	ENTITY[methods[1]] = function(self, flags) recordOf(self)[field] = bit.bor(recordOf(self)[field] or 0, flags) end
	ENTITY[methods[2]] = function(self, flags)
		recordOf(self)[field] = bit.band(recordOf(self)[field] or 0, bit.bnot(flags))
	end
	ENTITY[methods[3]] = function(self, flags) return bit.band(recordOf(self)[field] or 0, flags) ~= 0 end
end

---As in the game, the world is not a valid entity.
---@return boolean
function ENTITY:IsValid()
	local record = findRecord(self)
	return record ~= nil and record ~= world.worldspawn
end

---@return boolean
function ENTITY:IsWorld() return findRecord(self) == world.worldspawn end

---@return integer
function ENTITY:EntIndex() return findRecord(self) and findRecord(self).index or 0 end

for _, kind in ipairs({ "Player", "Weapon", "NPC", "Vehicle" }) do
	ENTITY["Is" .. kind] = function(self) return findRecord(self) ~= nil and findRecord(self).kind == kind end
end

---@return boolean
function ENTITY:IsScripted() return recordOf(self).isScripted or false end

---@return boolean
function ENTITY:Alive() return self:Health() > 0 end

---@param key string
---@param default any
---@return any
function ENTITY:GetVar(key, default)
	if self[key] == nil then return default end
	return self[key]
end

---@param key string
---@param value any
function ENTITY:SetVar(key, value) self[key] = value end

---@param key string
---@param value any
function ENTITY:SetKeyValue(key, value)
	if self.KeyValue then self:KeyValue(key, tostring(value)) end
end

local thinkField = realm.isServer and "nextServerThink" or "nextClientThink"

---@param time number
function ENTITY:NextThink(time) recordOf(self).nextServerThink = lib.check(time, "number", 1, "NextThink") end

---@param time number
function ENTITY:SetNextClientThink(time)
	recordOf(self).nextClientThink = lib.check(time, "number", 1, "SetNextClientThink")
end

-- Unless its `Think` returns true, the server lets an entity think five times a second.
local SERVER_THINK_INTERVAL = 0.2

function realm.thinkEntities()
	realm.readInbox()
	if not realm.isServer then realm.stepParticles() end
	for _, record in ipairs(world.list()) do
		local entity = record[realm] and entityOf(record)
		if entity and entity.Think and (record[thinkField] or 0) <= CurTime() then
			local _, keepsSchedule = realm.protect(entity.Think, entity)
			if realm.isServer and not keepsSchedule then record[thinkField] = CurTime() + SERVER_THINK_INTERVAL end
			if record.isEffect and not keepsSchedule then realm.remove(record) end
		end
	end
end

---@param identifier any
---@param callback function
---@param ... any
function ENTITY:CallOnRemove(identifier, callback, ...)
	self.OnDieFunctions = self.OnDieFunctions or {}
	self.OnDieFunctions[identifier] = { Function = callback, Args = { ... } }
end

---@param identifier any
function ENTITY:RemoveCallOnRemove(identifier)
	if self.OnDieFunctions then self.OnDieFunctions[identifier] = nil end
end

---@param other Entity
function ENTITY:DeleteOnRemove(other)
	self:CallOnRemove(other, function() SafeRemoveEntity(other) end)
end

---Tells this realm's scripts that an entity is going.
---@param record table
function realm.announceRemoval(record)
	if not record[realm] then return end
	local entity = entityOf(record)
	realm.fire("EntityRemoved", entity, false)
	for _, call in pairs(entity.OnDieFunctions or {}) do
		realm.protect(call.Function, entity, unpack(call.Args))
	end
	if entity.OnRemove then realm.protect(entity.OnRemove, entity, false) end
end

---@param record table
function realm.remove(record)
	if record.isGoing or record.kind == "Player" or record == world.worldspawn then return end
	record.isGoing = true
	local realms = { lib.client, lib.server }
	for _, each in ipairs(realms) do
		each.announceRemoval(record)
	end
	for _, other in ipairs(world.list()) do
		if other.parent == record then realm.remove(other) end
	end
	for _, each in ipairs(realms) do
		each.forget(record)
	end
	record.isRemoved = true
	table.RemoveByValue(world.records, record)
end

function ENTITY:Remove() realm.remove(recordOf(self)) end
lib.approximate("Entity:", "Remove", "Takes effect at once rather than at the end of the tick.")

---@return boolean
function ENTITY:IsMarkedForDeletion() return recordOf(self).isGoing or false end

---@param entity? Entity
function SafeRemoveEntity(entity)
	if IsValid(entity) then entity:Remove() end
end

---@param entity? Entity
---@param delay number
function SafeRemoveEntityDelayed(entity, delay)
	timer.Simple(delay, function() SafeRemoveEntity(entity) end)
end

lib.fixed(
	realm,
	"Entity:",
	"IsDormant IsOnFire IsRagdoll IsNextBot IsWidget IsConstraint IsPlayerHolding CreatedByMap",
	false
)
lib.fixed(realm, "Entity:", "IsOnGround OnGround IsInWorld", true)
lib.fixed(realm, "Entity:", "WaterLevel", 0)
lib.fixed(realm, "Entity:", "MapCreationID", -1)
lib.fixed(realm, "Entity:", "GetGroundEntity", game.GetWorld, "Always the world.")
lib.inert(
	realm,
	"Entity:",
	[[Activate EmitSound StopSound StartLoopingSound StopLoopingSound StopParticles Fire Input SetUseType Use
	Ignite Extinguish TakeDamage TakeDamageInfo FireBullets MuzzleFlash SetTrigger UseTriggerBounds SetPreventTransmit
	SetTransmitWithParent SetPredictable SetLagCompensated SetPersistent SetSpawnEffect SetGroundEntity RemoveAllDecals
	SetSaveValue GetInternalVariable AddCallback RemoveCallback DontDeleteOnRemove SetUnFreezable SetBloodColor
	SetShouldPlayPickupSound SetShouldServerRagdoll SetSurroundingBounds SetSurroundingBoundsType PrecacheGibs
	StopParticleEmission StopParticlesNamed StopAndDestroyParticles TakePhysicsDamage]]
)
