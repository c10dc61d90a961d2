-- An entity's identity, life and plain properties.

local check = require("runtime.arguments").check
local events = require("engine.events")
local handles = require("engine.entities.handles")
local joining = require("engine.players.joining")
local lifecycle = require("engine.entities.lifecycle")
local native = require("runtime.native")
local realm = require("engine.realm")
local world = require("engine.world.entities")

local Vector = native.Vector
local stateOf, find = handles.stateOf, handles.find

---@class (partial) Entity
local Entity = {}

---As in the game, the world is not a valid entity.
---@api shared exact
---@return boolean
function Entity:IsValid() return find(self) ~= nil and find(self) ~= world.worldspawn end

---@api shared exact
---@return boolean
function Entity:IsWorld() return find(self) == world.worldspawn end

---@api shared exact
---@return integer
function Entity:EntIndex()
	local state = find(self)
	return state and state.index or 0
end

---@param entity Entity
---@param kind EntityKind
---@return boolean
local function isKind(entity, kind)
	local state = find(entity)
	return state ~= nil and state.kind == kind
end

---@api shared exact
---@return boolean
function Entity:IsPlayer() return isKind(self, "Player") end

---@api shared exact
---@return boolean
function Entity:IsWeapon() return isKind(self, "Weapon") end

---@api shared exact
---@return boolean
function Entity:IsNPC() return isKind(self, "NPC") end

---@api shared unverified
---@return boolean
function Entity:IsNextBot() return isKind(self, "NextBot") end

---@api shared exact
---@return boolean
function Entity:IsVehicle() return isKind(self, "Vehicle") end

---@api shared unverified
---@return boolean
function Entity:IsScripted() return stateOf(self).isScripted or false end

---@api shared unverified
---@return ScriptedClass?
function Entity:GetTable() return handles.fields[self] end

---@api shared unverified
---@param fields ScriptedClass
function Entity:SetTable(fields)
	stateOf(self)
	handles.fields[self] = check(fields, "table", 1, "SetTable")
end

---@api shared exact
function Entity:Spawn()
	local state = stateOf(self)
	if state.kind ~= "Player" then return lifecycle.spawn(state) end
	if realm.isServer then joining.spawn(handles.playerOf(self)) end
end

---@api shared approximate Takes effect at once rather than at the end of the tick.
function Entity:Remove()
	if stateOf(self).kind ~= "Player" then lifecycle.remove(stateOf(self)) end
end

---@api shared unverified
---@return boolean
function Entity:IsMarkedForDeletion() return stateOf(self).isGoing or false end

---@api server (client too) approximate An entity goes with only the last one that named it.
---@param other Entity
function Entity:DeleteOnRemove(other)
	local state = find(other)
	if state then state.removedWith = stateOf(self) end
end

---@api server (client too) unverified
---@param other Entity
function Entity:DontDeleteOnRemove(other)
	local state = find(other)
	if state and state.removedWith == stateOf(self) then state.removedWith = nil end
end

---@api shared unverified
---@param time number
function Entity:NextThink(time) stateOf(self).nextThink.server = check(time, "number", 1, "NextThink") end

---@api client (server too) exact
---@param time number
function Entity:SetNextClientThink(time)
	stateOf(self).nextThink.client = check(time, "number", 1, "SetNextClientThink")
end

---@api shared approximate Of the engine's own keys it knows `spawnflags`; the rest only reach `ENT:KeyValue`.
---@param key string
---@param value any
function Entity:SetKeyValue(key, value)
	if key == "spawnflags" then stateOf(self).spawnFlags = math.floor(tonumber(value) or 0) end
	---@api hook ENT:KeyValue server (client too) approximate Fired by `SetKeyValue` alone, in the realm that calls it.
	local keyValue = events.handler(self, "ENT", "KeyValue")
	if keyValue then keyValue(self, key, tostring(value)) end
end

---@api shared exact
---@return string
function Entity:GetClass() return stateOf(self).class end

---@api shared unverified
---@return integer
function Entity:GetCreationID() return stateOf(self).serial end

---@api shared unverified
---@return number
function Entity:GetCreationTime() return stateOf(self).createdAt end

---@api server (client too) unverified
---@return string
function Entity:GetName() return stateOf(self).name end

---@api server (client too) unverified
---@param name string
function Entity:SetName(name) stateOf(self).name = check(name, "string", 1, "SetName") end

---@api shared exact
---@return number
function Entity:Health() return stateOf(self).health end

---@api shared exact
---@param health number
function Entity:SetHealth(health) stateOf(self).health = check(health, "number", 1, "SetHealth") end

---@api shared exact
---@return number
function Entity:GetMaxHealth() return stateOf(self).maxHealth end

---@api server (client too) unverified
---@param maxHealth number
function Entity:SetMaxHealth(maxHealth) stateOf(self).maxHealth = check(maxHealth, "number", 1, "SetMaxHealth") end

---@api shared unverified
---@return boolean
function Entity:Alive() return stateOf(self).health > 0 end

---@api shared exact
---@return Entity
function Entity:GetOwner() return handles.entityOf(stateOf(self).owner) end

---@api shared exact
---@param owner? Entity
function Entity:SetOwner(owner) stateOf(self).owner = find(owner) end

---@api shared exact
---@return integer
function Entity:GetMoveType() return stateOf(self).moveType end

---@api shared approximate Stored; nothing moves.
---@param moveType integer
function Entity:SetMoveType(moveType) stateOf(self).moveType = check(moveType, "number", 1, "SetMoveType") end

---@api shared unverified
---@return Vector
function Entity:GetVelocity() return Vector(stateOf(self).velocity) end

---@api shared approximate Sets what `GetVelocity` returns; nothing moves.
---@param velocity Vector
function Entity:SetVelocity(velocity) stateOf(self).velocity = Vector(check(velocity, "Vector", 1, "SetVelocity")) end

---@api shared unverified
Entity.GetAbsVelocity = Entity.GetVelocity
---@api shared approximate Sets what `GetVelocity` returns; nothing moves.
Entity.SetAbsVelocity = Entity.SetVelocity
---@api shared approximate Sets what `GetVelocity` returns; nothing moves.
Entity.SetLocalVelocity = Entity.SetVelocity

---@api shared unverified
---@return integer
function Entity:GetFlags() return stateOf(self).flags end

---@api shared unverified
---@param flags integer
function Entity:AddFlags(flags) stateOf(self).flags = bit.bor(stateOf(self).flags, flags) end

---@api shared unverified
---@param flags integer
function Entity:RemoveFlags(flags) stateOf(self).flags = bit.band(stateOf(self).flags, bit.bnot(flags)) end

---@api shared unverified
---@param flags integer
---@return boolean
function Entity:IsFlagSet(flags) return bit.band(stateOf(self).flags, flags) ~= 0 end

---@api shared unverified
---@return integer
function Entity:GetEffects() return stateOf(self).effects end

---@api shared exact
---@param flags integer
function Entity:AddEffects(flags) stateOf(self).effects = bit.bor(stateOf(self).effects, flags) end

---@api shared unverified
---@param flags integer
function Entity:RemoveEffects(flags) stateOf(self).effects = bit.band(stateOf(self).effects, bit.bnot(flags)) end

---@api shared unverified
---@param flags integer
---@return boolean
function Entity:IsEffectActive(flags) return bit.band(stateOf(self).effects, flags) ~= 0 end

---@api shared unverified
---@return integer
function Entity:GetEFlags() return stateOf(self).engineFlags end

---@api shared unverified
---@param flags integer
function Entity:AddEFlags(flags) stateOf(self).engineFlags = bit.bor(stateOf(self).engineFlags, flags) end

---@api shared unverified
---@param flags integer
function Entity:RemoveEFlags(flags) stateOf(self).engineFlags = bit.band(stateOf(self).engineFlags, bit.bnot(flags)) end

---@api shared unverified
---@param flags integer
---@return boolean
function Entity:IsEFlagSet(flags) return bit.band(stateOf(self).engineFlags, flags) ~= 0 end

---@api shared exact
---@return integer
function Entity:GetSpawnFlags() return stateOf(self).spawnFlags end

---@api shared exact
---@param flags integer
---@return boolean
function Entity:HasSpawnFlags(flags) return bit.band(stateOf(self).spawnFlags, flags) ~= 0 end

return Entity
