-- A stand-in for a character. It stands where it was put, and has no mind.

local enums = require("engine.enums")
local handles = require("engine.entities.handles")

---@class (partial) NPC: Entity
local NPC = {}

---@api shared approximate Always NULL.
---@return Weapon
function NPC:GetActiveWeapon() return handles.NULL end

---@api server approximate Always NULL.
---@return Entity
function NPC:GetEnemy() return handles.NULL end

---@api server approximate Always idle.
---@return integer
function NPC:GetNPCState() return enums.NPC_STATE_IDLE end

---@api server approximate Always `CLASS_NONE`.
---@return integer
function NPC:Classify() return enums.CLASS_NONE end

---@api server approximate Always neutral.
---@return integer
function NPC:Disposition() return enums.D_NU end

---@api server approximate Always 0.
---@return integer
function NPC:CapabilitiesGet() return 0 end

---@api server unverified
---@return Vector
function NPC:GetShootPos() return self:EyePos() end

---@api server unverified
---@return Vector
function NPC:GetAimVector() return self:GetForward() end

---@api server approximate NPCs have no mind.
function NPC:AddEntityRelationship() end

---@api server approximate NPCs have no mind.
function NPC:AddRelationship() end

---@api server approximate NPCs have no mind.
function NPC:CapabilitiesAdd() end

---@api server approximate NPCs have no mind.
function NPC:CapabilitiesClear() end

---@api server approximate NPCs have no mind.
function NPC:CapabilitiesRemove() end

---@api server approximate NPCs have no mind.
function NPC:SetEnemy() end

---@api server approximate NPCs have no mind.
function NPC:SetMaxYawSpeed() end

---@api server approximate NPCs have no mind.
function NPC:SetNPCState() end

---@api server approximate NPCs have no mind.
function NPC:SetSchedule() end

---@api server approximate NPCs have no mind.
function NPC:StopMoving() end

---@api server approximate Every NPC has the hull of a person.
function NPC:SetHullSizeNormal() end

---@api server approximate Every NPC has the hull of a person.
function NPC:SetHullType() end

---@api server approximate NPCs hold nothing.
function NPC:Give() end

return NPC
