-- What lies between the server and the client: calls on their way, values that each keeps a copy of, and the numbers
-- of messages' names.

local checkpoint = require("runtime.checkpoint")

local network = {}

---Values by key, as each realm has them.
---@class Replicated
---@field client table<any, Packed>
---@field server table<any, Packed>
---@field unsent table<any, RealmName?> For each key that has changed, the realm whose value counts.

---@return Replicated
function network.newReplicated() return { client = {}, server = {}, unsent = {} } end

network.globals = checkpoint.track(network.newReplicated(), 2)

---@class Post
---@field module string
---@field name string
---@field arguments { n: integer, [integer]: any }

---@class Link
---@field inboxes table<RealmName, Post[]> What each realm gets in the next frame.
---@field isPredicting boolean While the client runs ahead of the server, which will then do the same for real.
---@field isPredicted boolean While the server does what the client has predicted, and already shown.
network.link =
	checkpoint.track({ inboxes = { client = {}, server = {} }, isPredicting = false, isPredicted = false }, 3)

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
