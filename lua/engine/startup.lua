-- The start of a game: the server loads, then the client, and then the players join.
--
-- The server runs for every addon and gamemode, for a lone file that defines a class, and for any option that needs it.

local content = require("engine.world.content")
local events = require("engine.events")
local exchange = require("engine.exchange")
local featured = require("engine.featured")
local host = require("runtime.host")
local joining = require("engine.players.joining")
local lateLoading = require("engine.late_loading")
local lifecycle = require("engine.entities.lifecycle")
local loadOrder = require("engine.load_order")
local realms = require("runtime.realms")
local server = require("engine.server")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local startup = {}

---Gamemodes greet a player by timers of a few seconds, which in the game run out behind the loading screen.
local HEAD_START = 5

---Nothing runs until all is mounted, since the server's scripts come first.
---@type { scripts: string[], needsServer: boolean }?
local waiting = { scripts = {}, needsServer = host.hasGame }

---@param manifest Manifest
---@return boolean
local function needsServer(manifest)
	return (manifest.places or manifest.gamemode or manifest.featured or manifest.server[1]) ~= nil
end

---@param manifest Manifest
local function register(manifest)
	local named = manifest.featured
	tables.merge(content.places, manifest.places or {})
	content.addClasses(manifest.classes, manifest.places ~= nil)
	content.addClasses(
		tables.filter(
			manifest.classes,
			function(class) return named and class.kind == named.kind and class.name == named.name end
		),
		true
	)
	tables.append(content.serverFiles, manifest.server)
end

---@param manifest Manifest
local function loadLate(manifest)
	if manifest.gamemode then
		error("a gamemode cannot be loaded into a game that is running; use --gamemode", 0)
	end
	local running = realms.running.server
	local opened = not running and needsServer(manifest) and server.open()
	if running then realms.twin(running, lateLoading).run(manifest.server) end
	world.isLoading = true
	lateLoading.run(manifest.client)
	world.isLoading = false
	if opened then realms.twin(opened, joining).admitHost() end
end

---Runs what a PATH holds, or keeps it for `startup.initialize`.
---@param manifest Manifest
function startup.load(manifest)
	register(manifest)
	if not waiting then return loadLate(manifest) end
	tables.append(waiting.scripts, manifest.client)
	waiting.needsServer = waiting.needsServer or needsServer(manifest)
	tables.merge(content.gamemode, manifest.gamemode or {})
	featured.note(manifest)
end

---@param bots integer
---@param isServerWanted boolean
function startup.initialize(bots, isServerWanted)
	local named = assert(waiting)
	waiting = nil
	if bots > 0 then joining.makeRoom(bots) end
	-- A gamemode with files of its own has its own loadout too.
	if loadOrder.loadsGamemode() then lifecycle.remove(assert(world.player.activeWeapon)) end
	local opened = (named.needsServer or isServerWanted) and server.open()
	world.isLoading = true
	loadOrder.run(named.scripts)
	world.isLoading = false
	if not opened then return end
	realms.twin(opened, joining).admitHost()
	for _ = 1, bots do
		realms.twin(opened, joining).addBot()
	end
end

function startup.finish()
	lifecycle.receiveEntities()
	events.fire("InitPostEntity")
	if content.gamemode.isBackdrop and content.gamemode.name ~= "sandbox" then
		exchange.giveHeadStart(HEAD_START)
	end
	exchange.settle()
end

return startup
