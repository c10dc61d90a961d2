-- The game's additions to vehicles.

---@class (partial) Vehicle
local Vehicle = FindMetaTable("Vehicle")

---@api shared exact
---@return boolean
function Vehicle:GetThirdPersonMode() return self:GetDTBool(3) end

---@api shared exact
---@param isThirdPerson boolean
function Vehicle:SetThirdPersonMode(isThirdPerson) self:SetDTBool(3, isThirdPerson) end

---@api shared unverified
---@return number
function Vehicle:GetCameraDistance() return self:GetDTFloat(3) end

---@api shared unverified
---@param distance number
function Vehicle:SetCameraDistance(distance) self:SetDTFloat(3, distance) end

---@api shared unverified
---@return string
function Vehicle:GetVehicleClass() return self:GetDTString(3) end

---@api shared unverified
---@param class string
function Vehicle:SetVehicleClass(class) self:SetDTString(3, class) end

return Vehicle
