-- Calls from one realm to the other, which are made a frame later.

local events = require("engine.events")
local loader = require("runtime.loader")
local network = require("engine.world.network")
local realm = require("engine.realm")
local realms = require("runtime.realms")

local messages = {}

---Like `realms.twin`, but a call waits for the next frame and returns nothing. Without a server, one for it is lost.
---@generic T
---@param receiver RealmName
---@param module T
---@return T
function messages.to(receiver, module)
	return setmetatable({}, {
		__index = function(_, name)
			return function(...)
				if not realms.running[receiver] then return end
				local arguments = { n = select("#", ...), ... }
				table.insert(
					network.link.inboxes[receiver],
					{ module = loader.nameOf(module), name = name, arguments = arguments }
				)
			end
		end,
	})
end

---The realm that this is not.
---@type RealmName
messages.OTHER = realm.isServer and "client" or "server"

---@param posts Post[]
function messages.deliver(posts)
	for _, post in ipairs(posts) do
		events.protect(realm.require(post.module)[post.name], unpack(post.arguments, 1, post.arguments.n))
	end
end

return messages
