-- `duplicator`. Nothing is copied or pasted.

---@class (partial) DuplicatorLibrary
local duplicator = {}
_G.duplicator = duplicator

---@api shared inert
function duplicator.Allow() end

---@api shared inert
function duplicator.RegisterEntityClass() end

---@api shared inert
function duplicator.RegisterEntityModifier() end

---@api shared inert
function duplicator.RegisterConstraint() end

---@api server (client too) inert
function duplicator.StoreEntityModifier() end

---@api server (client too) inert
function duplicator.ClearEntityModifier() end

return duplicator
