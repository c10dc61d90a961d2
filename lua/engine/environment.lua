-- Sets a new realm up for scripts: first what the engine defines, and then the standard library on top.

local declarations = require("runtime.declarations")
local host = require("runtime.host")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local realm = require("engine.realm")

declarations.installEngine(realm, metatables.of)
getmetatable("").__index = realm.globals.string
if host.hasStandardLibrary then
	declarations.loadStandard(realm)
	require("engine.class_loader").loadOnLookup()
	if host.isTesting then require("testing.gluatest").adaptHooks() end
end
-- Only `check` asks about these calls, and it runs no tests.
if native.isTracing() and not realm.isServer and not host.isTesting then require("engine.lending").traceCalls() end
if host.isMeasuringCoverage then require("testing.coverage").watchRealm() end

return realm.globals
