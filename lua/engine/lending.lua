-- The server's functions that the client has too, for setting a scene. A trace notes each call, since the game
-- would refuse it.

local introspection = require("engine.introspection")
local native = require("runtime.native")

local lending = {}

function lending.traceCalls()
	introspection.walk(function(name, owner, key)
		local lent = owner[key]
		if type(lent) ~= "function" or not native.isLentToClient(name) then return end
		owner[key] = function(...)
			native.markLentCall()
			return lent(...)
		end
	end)
end

return lending
