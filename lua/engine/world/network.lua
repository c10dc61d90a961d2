-- What the server and the client agree on by networking: global values, and the numbers of messages' names.

local checkpoint = require("runtime.checkpoint")

local network = {}

---@type table<any, Packed>
network.globals = checkpoint.track({}, 1)

---@type string[]
network.strings = checkpoint.track({}, 1)
---@type table<string, integer?>
local ids = checkpoint.track({}, 1)

---Letter case does not count.
---@param name string
---@return integer?
function network.findString(name) return ids[string.lower(name)] end

---@param name string
---@return integer
function network.poolString(name)
	local id = network.findString(name) or #network.strings + 1
	network.strings[id], ids[string.lower(name)] = network.strings[id] or name, id
	return id
end

return network
