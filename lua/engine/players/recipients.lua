-- Whom the server sends something to. Of all players, only the host has a client.

local handles = require("engine.entities.handles")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local recipients = {}

---@alias Recipients Player|Player[]|CRecipientFilter

---The players in each `CRecipientFilter`.
---@type table<Recipients, table<EntityState, boolean?>?>
recipients.filters = tables.weak()

---@param given Recipients
---@return boolean
function recipients.includeHost(given)
	local filter = recipients.filters[given]
	if filter then return filter[world.player] or false end
	return tables.find(type(given) == "table" and given or { given }, handles.entityOf(world.player)) ~= nil
end

return recipients
