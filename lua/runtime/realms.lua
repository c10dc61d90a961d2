-- The client and the server. They live in one Lua state, so one of them is current at any time: that decides which
-- metatables strings and new vectors have.

local checkpoint = require("runtime.checkpoint")
local loader = require("runtime.loader")
local native = require("runtime.native")

---@class Realm
---@field name RealmName
---@field isServer boolean
---@field globals Environment What the realm's scripts see as `_G`.
---@field require Require
---@field stringMetamethods Metatable What the metatable of strings holds for this realm, while the other one runs.

---@class Realms
local realms = {}

---@class RunningRealms
---@field client Realm
---@field server? Realm
---@field [RealmName] Realm?
realms.running = checkpoint.track({}, 1)

---@type Realm
local current

---Giving strings another metatable would throw all compiled code away, so the realms take turns at filling this one.
local stringMetatable = getmetatable("")

---@param from Metatable
---@param to Metatable Empty.
local function move(from, to)
	for key, value in next, from do
		rawset(to, key, value)
		rawset(from, key, nil)
	end
	debug.setmetatable(to, debug.getmetatable(from))
	debug.setmetatable(from, nil)
end

---@param realm Realm
local function switchTo(realm)
	if realm == current then return end
	move(stringMetatable, current and current.stringMetamethods or {})
	move(realm.stringMetamethods, stringMetatable)
	current = realm
	native.useRealm(realm.isServer)
end

---@param outer Realm
---@param ok boolean
---@param ... any
---@return any ...
local function returnTo(outer, ok, ...)
	switchTo(outer)
	if not ok then error((...), 0) end
	return ...
end

---@param realm Realm
---@param body function
---@param ... any
---@return any ...
local function runIn(realm, body, ...)
	if realm == current then return body(...) end
	local outer = current or realm
	switchTo(realm)
	return returnTo(outer, pcall(body, ...))
end

---@return Realm
function realms.current() return current end

---A limit that stops a script leaves no way to unwind, so every call from the host begins with this.
function realms.returnToClient() switchTo(realms.running.client) end

---Makes a realm, and runs its first module in it.
---@param name RealmName
---@param firstModule string
---@return Realm
function realms.start(name, firstModule)
	local globals = {}
	---@type Realm
	local realm = {
		name = name,
		isServer = name == "server",
		globals = globals,
		require = loader.forRealm(globals),
		stringMetamethods = { __index = string },
	}
	realms.running[name] = realm
	runIn(realm, realm.require, firstModule)
	return realm
end

---Another realm's instance of a module, whose functions run in that realm. It is the only way across.
---@generic T
---@param realm Realm
---@param module T
---@return T
function realms.twin(realm, module)
	local instance = runIn(realm, realm.require, loader.nameOf(module))
	return setmetatable({}, {
		__index = function(_, key)
			return function(...) return runIn(realm, instance[key], ...) end
		end,
	})
end

---The realms that are running, the client first.
---@return Realm[]
function realms.list() return { realms.running.client, realms.running.server } end

return realms
