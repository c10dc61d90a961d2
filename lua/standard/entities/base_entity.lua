-- The class that all entities derive from, and those that add nothing but a type.

local scripted_ents = require("standard.libraries.scripted_ents")

---@class BaseEntity: Entity
local ENT = { Type = "anim", Spawnable = false, AdminOnly = false, AutomaticFrameAdvance = false }

-- The engine fires these, and declares them where it does. Classes call them through `BaseClass`.
local function nothing() end
ENT.Initialize, ENT.Think, ENT.OnRemove, ENT.KeyValue = nothing, nothing, nothing, nothing
ENT.AcceptInput, ENT.Use, ENT.OnTakeDamage = nothing, nothing, nothing

---@api shared approximate A base for classes to call. The event itself is never fired.
function ENT:OnRestore() end

---@api shared approximate A base for classes to call. The event itself is never fired.
function ENT:OnReloaded() end

---@api server (client too) approximate A base for classes to call. The event itself is never fired.
function ENT:PhysicsCollide() end

---@api shared approximate A base for classes to call. The event itself is never fired.
function ENT:PhysicsUpdate() end

---@api server (client too) approximate A base for classes to call. The event itself is never fired.
function ENT:StartTouch() end

---@api server (client too) approximate A base for classes to call. The event itself is never fired.
function ENT:Touch() end

---@api server (client too) approximate A base for classes to call. The event itself is never fired.
function ENT:EndTouch() end

---@api server (client too) approximate There are no inputs and outputs.
function ENT:StoreOutput() end

---@api server (client too) approximate There are no inputs and outputs.
function ENT:TriggerOutput() end

scripted_ents.Register(ENT, "base_entity")
scripted_ents.Register({ Type = "point", Base = "base_entity" }, "base_point")
scripted_ents.Register({ Type = "brush", Base = "base_entity" }, "base_brush")
scripted_ents.Register({ Type = "ai", Base = "base_anim", AutomaticFrameAdvance = true }, "base_ai")
scripted_ents.Register({ Type = "nextbot", Base = "base_anim", AutomaticFrameAdvance = true }, "base_nextbot")

return ENT
