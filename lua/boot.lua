-- Builds the game's Lua environment, and returns the entry points that the host calls.
--
-- Each file of the library gets `lib`, which no script can reach. Those in a realm's list also get
-- their `realm`, and run once for the client and, if an entity is spawned, once more for the server.
local host = ...

local SHARED = {
	"core/registry", "core/errors", "core/sandbox", "core/order", "core/checkpoint",
	"base/enums", "world/activities",
	"base/types", "base/math", "base/string", "base/table", "base/utf8", "base/color",
	"base/vector", "base/print", "base/clock", "base/json", "base/util", "base/file", "base/convar",
	"base/list", "base/game", "draw/material", "world/records",
}
local REALM = {
	"game/hook", "game/timer", "game/include", "game/inert", "game/team",
	"world/handles", "world/entity", "world/transform", "world/appearance", "world/network", "world/physics",
	"world/classes", "world/ents", "world/player", "world/weapon", "world/trace", "world/net", "world/effects",
}
local CLIENT_ONLY = {
	"draw/fonts", "draw/draw", "draw/render", "draw/postprocess", "draw/markup", "game/input",
	"world/drawing", "world/halo", "world/particles", "world/spawn",
	"panels/panel", "panels/layout", "panels/label", "panels/animation", "panels/vgui", "panels/paint",
	"panels/pointer", "panels/skin", "panels/controls", "panels/containers",
	"game/frame", "game/loader",
}
local TESTING = { "testing/stub", "testing/expect", "testing/frame", "testing/runner" }

local CLIENT_GLOBALS = { "render", "surface", "cam", "mesh", "frisket", "ScrW", "ScrH", "EyePos", "EyeAngles" }
-- The library keeps its own copy of these, so that a script which replaces one neither breaks it nor sees its tables.
local STANDARD = {
	"assert", "bit", "coroutine", "error", "getmetatable", "ipairs", "math", "next", "pairs", "pcall", "rawget",
	"rawset", "select", "setmetatable", "string", "table", "tonumber", "tostring", "type", "unpack", "xpcall",
}

local setfenv = setfenv
local lib = { host = host, native = {}, entries = {}, environments = {} }
for _, binding in ipairs(host.bindings) do
	if not binding.public then lib.native[binding.name] = binding.func end
end

---Copies globals, and one level of the tables among them.
local function copyGlobals(from, names)
	local copy = {}
	for name in next, names or from do
		local value = from[name]
		if type(value) == "table" and not getmetatable(value) and name ~= "_G" then
			copy[name] = {}
			for key, member in next, value do copy[name][key] = member end
		else
			copy[name] = value
		end
	end
	return copy
end

local function newRealm(globals, isServer)
	local environment = setmetatable({}, { __index = globals, __newindex = globals })
	lib.environments[environment] = globals
	globals._G, globals.SERVER, globals.CLIENT = globals, isServer, not isServer
	return { globals = globals, environment = environment, isServer = isServer, metatables = {} }
end

local function run(files, realm)
	for _, name in ipairs(files) do
		local chunk = lib.native.compileLibrary(name .. ".lua")
		assert(type(chunk) == "function", chunk)
		setfenv(chunk, realm.environment)(lib, realm)
	end
end

lib.client = newRealm(_G, false)
run(SHARED, lib.client)

local standardNames = {}
for _, name in ipairs(STANDARD) do standardNames[name] = true end
local standard, pristine = copyGlobals(_G, standardNames), copyGlobals(_G)
local function seal(realm)
	for name, value in next, standard do rawset(realm.environment, name, value) end
end

run(REALM, lib.client)
run(CLIENT_ONLY, lib.client)
if host.isTesting then run(TESTING, lib.client) end
seal(lib.client)
setfenv(1, lib.client.environment)
for _, own in ipairs({ copyGlobals, newRealm, run, seal }) do setfenv(own, lib.client.environment) end

---The server's realm, which starts when it is first needed.
---@return table
function lib.startServer()
	if not lib.server then
		local globals = copyGlobals(pristine)
		for _, name in ipairs(CLIENT_GLOBALS) do globals[name] = nil end
		lib.server = newRealm(globals, true)
		run(REALM, lib.server)
		seal(lib.server)
		lib.runServerAutorun()
	end
	return lib.server
end

return lib.entries
