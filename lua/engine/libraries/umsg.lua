-- `umsg`.

---@class (partial) UmsgLibrary
local umsg = {}

---@api server (client too) approximate User messages are not delivered.
function umsg.Start() end

---@api server (client too) approximate User messages are not delivered.
function umsg.End() end

---@api server (client too) approximate User messages are not delivered.
function umsg.Angle() end

---@api server (client too) approximate User messages are not delivered.
function umsg.Bool() end

---@api server (client too) approximate User messages are not delivered.
function umsg.Char() end

---@api server (client too) approximate User messages are not delivered.
function umsg.Entity() end

---@api server (client too) approximate User messages are not delivered.
function umsg.Float() end

---@api server (client too) approximate User messages are not delivered.
function umsg.Long() end

---@api server (client too) approximate User messages are not delivered.
function umsg.PoolString() end

---@api server (client too) approximate User messages are not delivered.
function umsg.Short() end

---@api server (client too) approximate User messages are not delivered.
function umsg.String() end

---@api server (client too) approximate User messages are not delivered.
function umsg.Vector() end

return umsg
