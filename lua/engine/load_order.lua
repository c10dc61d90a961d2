-- Starts a realm on the game's own Lua: its files and the addons', in the order in which its engine runs them.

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

local loadOrder = {}

local GAMEMODE = "sandbox"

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
---@param library? string The library to tell once all have loaded.
local function loadClasses(kind, library)
	for name, files in order.pairs(content.classes[kind]) do
		if content.startsLoaded[files] then classLoader.load(kind, name) end
	end
	local onLoaded = library and events.libraryFunction(library, "OnLoaded")
	if onLoaded then events.protect(onLoaded) end
end

---@param names string[] The start-up scripts of the game and the addons, and the lone files, which come last.
function loadOrder.run(names)
	-- The game's libraries keep the first gamemode that they see, so there must be none until it has loaded.
	realm.globals.GM, realm.globals.GAMEMODE = nil, nil
	scripts.runPath("includes/init.lua")
	if host.isTesting then require("testing.gluatest").adaptHooks() end
	if not realm.isServer then
		scripts.runPath("derma/init.lua")
		-- None of the game's files asks for this module, and yet every addon has it.
		local notification = native.findScript("includes/modules/notification.lua")
		if notification then scripts.run(notification) end
	end
	gamemodes.load("base")
	runStartUpFolders(names)
	if not realm.isServer then scripts.runPath("skins/default.lua") end

	local gamemode = checkpoint.track(gamemodes.load(GAMEMODE), 1)
	realm.globals.GM, realm.globals.GAMEMODE = gamemode, gamemode
	loadClasses("weapons", "weapons")
	loadClasses("entities", "scripted_ents")
	if not realm.isServer then loadClasses("effects") end

	for _, name in ipairs(names) do
		if not content.places[name] then scripts.run(name) end
	end
end

return loadOrder
