-- The arguments of an effect.

local check = require("runtime.arguments").check
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local scriptedEffects = require("engine.entities.scripted_effects")

local Angle, Vector = native.Angle, native.Vector

---@class (partial) CEffectData
local CEffectData = {}

---@param data CEffectData
---@param field string
---@param default Packed
---@return any
local function read(data, field, default) return handles.unpack(scriptedEffects.fields[data][field] or default) end

---@param data CEffectData
---@param field string
---@param value any
local function write(data, field, value) scriptedEffects.fields[data][field] = handles.pack(value) end

---@api shared exact
---@return Vector
function CEffectData:GetOrigin() return read(self, "Origin", Vector()) end

---@api shared exact
---@param value Vector
function CEffectData:SetOrigin(value) write(self, "Origin", check(value, "Vector", 1, "SetOrigin")) end

---@api shared exact
---@return Vector
function CEffectData:GetStart() return read(self, "Start", Vector()) end

---@api shared exact
---@param value Vector
function CEffectData:SetStart(value) write(self, "Start", check(value, "Vector", 1, "SetStart")) end

---@api shared exact
---@return Vector
function CEffectData:GetNormal() return read(self, "Normal", Vector()) end

---@api shared exact
---@param value Vector
function CEffectData:SetNormal(value) write(self, "Normal", check(value, "Vector", 1, "SetNormal")) end

---@api shared exact
---@return Angle
function CEffectData:GetAngles() return read(self, "Angles", Angle()) end

---@api shared exact
---@param value Angle
function CEffectData:SetAngles(value) write(self, "Angles", check(value, "Angle", 1, "SetAngles")) end

---@api shared exact
---@return number
function CEffectData:GetScale() return read(self, "Scale", 1) end

---@api shared exact
---@param value number
function CEffectData:SetScale(value) write(self, "Scale", check(value, "number", 1, "SetScale")) end

---@api shared exact
---@return number
function CEffectData:GetAttachment() return read(self, "Attachment", 0) end

---@api shared exact
---@param value number
function CEffectData:SetAttachment(value) write(self, "Attachment", check(value, "number", 1, "SetAttachment")) end

---@api shared exact
---@return number
function CEffectData:GetColor() return read(self, "Color", 0) end

---@api shared exact
---@param value number
function CEffectData:SetColor(value) write(self, "Color", check(value, "number", 1, "SetColor")) end

---@api shared unverified
---@return number
function CEffectData:GetDamageType() return read(self, "DamageType", 0) end

---@api shared unverified
---@param value number
function CEffectData:SetDamageType(value) write(self, "DamageType", check(value, "number", 1, "SetDamageType")) end

---@api server (client too) unverified
---@return number
function CEffectData:GetEntIndex() return read(self, "EntIndex", 0) end

---@api server (client too) unverified
---@param value number
function CEffectData:SetEntIndex(value) write(self, "EntIndex", check(value, "number", 1, "SetEntIndex")) end

---@api shared exact
---@return number
function CEffectData:GetFlags() return read(self, "Flags", 0) end

---@api shared exact
---@param value number
function CEffectData:SetFlags(value) write(self, "Flags", check(value, "number", 1, "SetFlags")) end

---@api shared unverified
---@return number
function CEffectData:GetHitBox() return read(self, "HitBox", 0) end

---@api shared unverified
---@param value number
function CEffectData:SetHitBox(value) write(self, "HitBox", check(value, "number", 1, "SetHitBox")) end

---@api shared exact
---@return number
function CEffectData:GetMagnitude() return read(self, "Magnitude", 0) end

---@api shared exact
---@param value number
function CEffectData:SetMagnitude(value) write(self, "Magnitude", check(value, "number", 1, "SetMagnitude")) end

---@api shared unverified
---@return number
function CEffectData:GetMaterialIndex() return read(self, "MaterialIndex", 0) end

---@api shared unverified
---@param value number
function CEffectData:SetMaterialIndex(value)
	write(self, "MaterialIndex", check(value, "number", 1, "SetMaterialIndex"))
end

---@api shared exact
---@return number
function CEffectData:GetRadius() return read(self, "Radius", 0) end

---@api shared exact
---@param value number
function CEffectData:SetRadius(value) write(self, "Radius", check(value, "number", 1, "SetRadius")) end

---@api shared unverified
---@return number
function CEffectData:GetSurfaceProp() return read(self, "SurfaceProp", 0) end

---@api shared unverified
---@param value number
function CEffectData:SetSurfaceProp(value) write(self, "SurfaceProp", check(value, "number", 1, "SetSurfaceProp")) end

---@api shared exact
---@return Entity
function CEffectData:GetEntity() return read(self, "Entity", handles.NULL) end

---@api shared exact
---@param entity Entity
function CEffectData:SetEntity(entity)
	write(self, "Entity", handles.isEntity(entity) and entity or check(entity, "Entity", 1, "SetEntity"))
end

return CEffectData
