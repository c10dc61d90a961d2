-- A `package` of the realm's own, with no loaders in it.

local realm = require("engine.realm")

---@class (partial) PackageLibrary
local package = {}

---@api shared value
---@type table<string, any>
package.loaded = {}

---@api shared unverified
---@param namespace Environment
function package.seeall(namespace)
	setmetatable(namespace, getmetatable(namespace) or {})
	getmetatable(namespace).__index = realm.globals
end

return package
