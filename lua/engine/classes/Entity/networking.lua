-- An entity's networked values. The four families of keyed values share one store.

local handles = require("engine.entities.handles")
local networking = require("engine.entities.networking")

local stateOf, read = handles.stateOf, networking.read

---@class (partial) Entity
local Entity = {}

---@api shared unverified
---@param slot integer
---@return Angle
function Entity:GetDTAngle(slot) return networking.readSlot(stateOf(self), "Angle", slot) end

---@api shared unverified
---@param slot integer
---@param value Angle
function Entity:SetDTAngle(slot, value) networking.writeSlot(stateOf(self), "Angle", slot, value) end

---@api shared exact
---@param slot integer
---@return boolean
function Entity:GetDTBool(slot) return networking.readSlot(stateOf(self), "Bool", slot) end

---@api shared unverified
---@param slot integer
---@param value boolean
function Entity:SetDTBool(slot, value) networking.writeSlot(stateOf(self), "Bool", slot, value) end

---@api shared exact
---@param slot integer
---@return Entity
function Entity:GetDTEntity(slot) return networking.readSlot(stateOf(self), "Entity", slot) end

---@api shared unverified
---@param slot integer
---@param value Entity
function Entity:SetDTEntity(slot, value) networking.writeSlot(stateOf(self), "Entity", slot, value) end

---@api shared exact
---@param slot integer
---@return number
function Entity:GetDTFloat(slot) return networking.readSlot(stateOf(self), "Float", slot) end

---@api shared unverified
---@param slot integer
---@param value number
function Entity:SetDTFloat(slot, value) networking.writeSlot(stateOf(self), "Float", slot, value) end

---@api shared exact
---@param slot integer
---@return integer
function Entity:GetDTInt(slot) return networking.readSlot(stateOf(self), "Int", slot) end

---@api shared unverified
---@param slot integer
---@param value integer
function Entity:SetDTInt(slot, value) networking.writeSlot(stateOf(self), "Int", slot, value) end

---@api shared unverified
---@param slot integer
---@return string
function Entity:GetDTString(slot) return networking.readSlot(stateOf(self), "String", slot) end

---@api shared unverified
---@param slot integer
---@param value string
function Entity:SetDTString(slot, value) networking.writeSlot(stateOf(self), "String", slot, value) end

---@api shared exact
---@param slot integer
---@return Vector
function Entity:GetDTVector(slot) return networking.readSlot(stateOf(self), "Vector", slot) end

---@api shared unverified
---@param slot integer
---@param value Vector
function Entity:SetDTVector(slot, value) networking.writeSlot(stateOf(self), "Vector", slot, value) end

---@api shared exact
---@param key any
---@param fallback? any
---@return Angle
function Entity:GetNWAngle(key, fallback) return read(stateOf(self).networked, key, "Angle", fallback) end
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNW2Angle = Entity.GetNWAngle
---@api shared unverified
Entity.GetNetworkedAngle = Entity.GetNWAngle
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNetworked2Angle = Entity.GetNWAngle

---@api shared exact
---@param key any
---@param fallback? any
---@return boolean
function Entity:GetNWBool(key, fallback) return read(stateOf(self).networked, key, "Bool", fallback) end
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNW2Bool = Entity.GetNWBool
---@api shared unverified
Entity.GetNetworkedBool = Entity.GetNWBool
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNetworked2Bool = Entity.GetNWBool

---@api shared exact
---@param key any
---@param fallback? any
---@return Entity
function Entity:GetNWEntity(key, fallback) return read(stateOf(self).networked, key, "Entity", fallback) end
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNW2Entity = Entity.GetNWEntity
---@api shared unverified
Entity.GetNetworkedEntity = Entity.GetNWEntity
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNetworked2Entity = Entity.GetNWEntity

---@api shared exact
---@param key any
---@param fallback? any
---@return number
function Entity:GetNWFloat(key, fallback) return read(stateOf(self).networked, key, "Float", fallback) end
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNW2Float = Entity.GetNWFloat
---@api shared unverified
Entity.GetNetworkedFloat = Entity.GetNWFloat
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNetworked2Float = Entity.GetNWFloat

---@api shared exact
---@param key any
---@param fallback? any
---@return integer
function Entity:GetNWInt(key, fallback) return read(stateOf(self).networked, key, "Int", fallback) end
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNW2Int = Entity.GetNWInt
---@api shared unverified
Entity.GetNetworkedInt = Entity.GetNWInt
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNetworked2Int = Entity.GetNWInt

---@api shared exact
---@param key any
---@param fallback? any
---@return string
function Entity:GetNWString(key, fallback) return read(stateOf(self).networked, key, "String", fallback) end
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNW2String = Entity.GetNWString
---@api shared unverified
Entity.GetNetworkedString = Entity.GetNWString
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNetworked2String = Entity.GetNWString

---@api shared exact
---@param key any
---@param fallback? any
---@return Vector
function Entity:GetNWVector(key, fallback) return read(stateOf(self).networked, key, "Vector", fallback) end
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNW2Vector = Entity.GetNWVector
---@api shared unverified
Entity.GetNetworkedVector = Entity.GetNWVector
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNetworked2Vector = Entity.GetNWVector

---@api shared unverified
---@param key any
---@param fallback? any
---@return any
function Entity:GetNWVar(key, fallback) return read(stateOf(self).networked, key, nil, fallback) end
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNW2Var = Entity.GetNWVar
---@api shared unverified
Entity.GetNetworkedVar = Entity.GetNWVar
---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNetworked2Var = Entity.GetNWVar

---@param self Entity
---@param key any
---@param value any
local function write(self, key, value) networking.writeKey(stateOf(self), key, value) end

---@api shared exact
Entity.SetNWAngle = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNW2Angle = write
---@api shared unverified
Entity.SetNetworkedAngle = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNetworked2Angle = write
---@api shared exact
Entity.SetNWBool = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNW2Bool = write
---@api shared unverified
Entity.SetNetworkedBool = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNetworked2Bool = write
---@api shared exact
Entity.SetNWEntity = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNW2Entity = write
---@api shared unverified
Entity.SetNetworkedEntity = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNetworked2Entity = write
---@api shared exact
Entity.SetNWFloat = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNW2Float = write
---@api shared unverified
Entity.SetNetworkedFloat = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNetworked2Float = write
---@api shared exact
Entity.SetNWInt = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNW2Int = write
---@api shared unverified
Entity.SetNetworkedInt = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNetworked2Int = write
---@api shared exact
Entity.SetNWString = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNW2String = write
---@api shared unverified
Entity.SetNetworkedString = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNetworked2String = write
---@api shared exact
Entity.SetNWVector = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNW2Vector = write
---@api shared unverified
Entity.SetNetworkedVector = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNetworked2Vector = write
---@api shared unverified
Entity.SetNWVar = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNW2Var = write
---@api shared unverified
Entity.SetNetworkedVar = write
---@api shared approximate Shares its keys with the `NW` functions.
Entity.SetNetworked2Var = write

---@api shared unverified
---@return table<any, any>
function Entity:GetNWVarTable() return networking.readAll(stateOf(self).networked) end

---@api shared approximate Shares its keys with the `NW` functions.
Entity.GetNW2VarTable = Entity.GetNWVarTable

---@api shared exact
---@param key any
---@param proxy? fun(entity: Entity, key: any, old: any, new: any)
function Entity:SetNWVarProxy(key, proxy)
	local state = stateOf(self)
	local proxies = networking.proxies[state] or {}
	networking.proxies[state], proxies[key] = proxies, proxy
end
---@api shared unverified
Entity.SetNetworkedVarProxy = Entity.SetNWVarProxy

---@api shared unverified
---@param key any
---@return function?
function Entity:GetNWVarProxy(key) return (networking.proxies[stateOf(self)] or {})[key] end

return Entity
