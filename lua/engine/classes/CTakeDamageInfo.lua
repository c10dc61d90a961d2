-- What `DamageInfo` makes.

---@class (partial) CTakeDamageInfo
local CTakeDamageInfo = {}

---@api shared approximate Keeps nothing, since nothing is hurt.
function CTakeDamageInfo:SetAttacker() end

---@api shared approximate Keeps nothing, since nothing is hurt.
function CTakeDamageInfo:SetDamage() end

---@api shared approximate Keeps nothing, since nothing is hurt.
function CTakeDamageInfo:SetDamageForce() end

---@api shared approximate Keeps nothing, since nothing is hurt.
function CTakeDamageInfo:SetDamagePosition() end

---@api shared approximate Keeps nothing, since nothing is hurt.
function CTakeDamageInfo:SetDamageType() end

---@api shared approximate Keeps nothing, since nothing is hurt.
function CTakeDamageInfo:SetInflictor() end

---@api shared approximate Keeps nothing, since nothing is hurt.
function CTakeDamageInfo:ScaleDamage() end

return CTakeDamageInfo
