-- A vehicle, which nobody drives.

local handles = require("engine.entities.handles")

---@class (partial) Vehicle
local Vehicle = {}

---@api shared approximate Nobody is ever in a vehicle.
---@return Entity
function Vehicle:GetDriver() return handles.NULL end

---@api shared approximate Nobody is ever in a vehicle.
---@return Entity
function Vehicle:GetPassenger() return handles.NULL end

---@api server (client too) approximate Nobody is ever in a vehicle.
function Vehicle:SetVehicleEntryAnim() end

return Vehicle
