-- The order in which a realm runs its scripts when it starts, and the hooks that follow.

local checkpoint = require("runtime.checkpoint")
local classLoader = require("engine.class_loader")
local content = require("engine.world.content")
local events = require("engine.events")
local gamemodes = require("engine.gamemodes")
local host = require("runtime.host")
local native = require("runtime.native")
local order = require("runtime.order")
local realm = require("engine.realm")
local scripts = require("engine.scripts")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local loadOrder = {}

---The events between loading and the first entity.
loadOrder.EVENTS = {
	---@api hook GM:CreateTeams shared exact
	"CreateTeams",
	---@api hook GM:PreGamemodeLoaded shared approximate Fired after all that was named has loaded.
	"PreGamemodeLoaded",
	---@api hook GM:OnGamemodeLoaded shared exact
	"OnGamemodeLoaded",
	---@api hook GM:PostGamemodeLoaded shared exact
	"PostGamemodeLoaded",
	---@api hook GM:Initialize shared exact
	"Initialize",
}

---The game sees one `lua` folder, so each of its start-up folders runs as one alphabetical list, in which an addon's
---file replaces the game's of the same name.
---@param names string[]
local function runStartUpFolders(names)
	---@type string[], table<string, table<string, true>?>
	local folders, pathsIn = {}, {}
	for _, name in ipairs(names) do
		local path = content.places[name]
		local folder = path and string.match(path, "^(.*)/")
		if path and folder then
			local paths = pathsIn[folder] or {}
			if not pathsIn[folder] then table.insert(folders, folder) end
			pathsIn[folder], paths[path] = paths, true
		end
	end
	for _, folder in ipairs(folders) do
		for path in order.pairs(pathsIn[folder] or {}) do
			scripts.runPath(path)
		end
	end
end

---@param kind ClassKind
---@param library string The library to tell once all have loaded.
local function loadClasses(kind, library)
	classLoader.loadRunning(kind)
	local onLoaded = events.libraryFunction(library, "OnLoaded")
	if onLoaded then events.leniently(onLoaded) end
end

local function loadAllClasses()
	loadClasses("weapons", "weapons")
	loadClasses("entities", "scripted_ents")
	-- Frisket's library loads an effect when it is first played.
	if host.hasGame and not realm.isServer then classLoader.loadRunning("effects") end
end

local function runGameLibraries()
	scripts.runPath("includes/init.lua")
	if host.isTesting then require("testing.gluatest").adaptHooks() end
	if realm.isServer then return end
	scripts.runPath("derma/init.lua")
	-- None of the game's files asks for this module, and yet every addon has it.
	local notification = native.findScript("includes/modules/notification.lua")
	if notification then scripts.run(notification) end
end

---A lone file is taken to be opened in a running game, as by `lua_openscript_cl`.
---@param name string
local function runNamed(name)
	world.isRunningLoneFile = not content.places[name]
	scripts.run(name)
	world.isRunningLoneFile = nil
end

---@param names string[]
local function runInGamesOrder(names)
	local globals, name = realm.globals, content.gamemode.name
	-- The game's libraries keep the first gamemode that they see, so there must be none until it has loaded.
	globals.GM, globals.GAMEMODE, globals.GAMEMODE_NAME = nil, nil, name
	gamemodes.mount(name)
	if host.hasGame then runGameLibraries() end
	gamemodes.load("base")
	runStartUpFolders(names)
	if host.hasGame and not realm.isServer then scripts.runPath("skins/default.lua") end

	local gamemode = checkpoint.track(gamemodes.load(name) or {}, 1)
	globals.GM, globals.GAMEMODE = gamemode, gamemode
	gamemodes.mount("base")
	loadAllClasses()
	for _, lone in ipairs(tables.filter(names, function(script) return not content.places[script] end)) do
		runNamed(lone)
	end
end

---Whether the gamemode has files, which run in the midst of the addons'. Frisket's own sandbox is there from the start.
---@return boolean
function loadOrder.loadsGamemode() return host.hasGame or content.gamemode.name ~= "sandbox" end

---Runs scripts in the order in which they were named, and then the classes that are new.
---@param names string[]
function loadOrder.runAsNamed(names)
	for _, name in ipairs(names) do
		runNamed(name)
	end
	loadAllClasses()
end

---@param names string[] The start-up scripts of the game and the addons, and the lone files.
function loadOrder.run(names)
	if loadOrder.loadsGamemode() then
		runInGamesOrder(names)
	else
		loadOrder.runAsNamed(names)
	end
	for _, event in ipairs(loadOrder.EVENTS) do
		events.fire(event)
	end
end

function loadOrder.startServer()
	loadOrder.run(content.serverFiles)
	if loadOrder.loadsGamemode() then require("engine.players.places").addSpawnPoints() end
	---@api hook GM:InitPostEntity shared exact
	events.fire("InitPostEntity")
end

return loadOrder
