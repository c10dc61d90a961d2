-- Loads gamemodes from their folders, and registers them with the standard library.

local console = require("engine.world.console")
local content = require("engine.world.content")
local enums = require("engine.enums")
local errors = require("runtime.errors")
local events = require("engine.events")
local native = require("runtime.native")
local order = require("runtime.order")
local realm = require("engine.realm")
local scripts = require("engine.scripts")

local globals = realm.globals

local gamemodes = {}

---@type table<string, ScriptedClass?>
local loaded = {}

---The fields of the text file that describes a gamemode to the main menu.
---@param name string
---@return table<string, any>
function gamemodes.describe(name)
	local text = native.readFile(string.format("gamemodes/%s/%s.txt", name, name), "GAME")
	return text and native.util.KeyValuesToTable(text) or {}
end

---Mounts a gamemode's content and classes, and makes console variables of its `settings`.
---@param name string
function gamemodes.mount(name)
	content.addGamemodeClasses(native.mountGamemode(name))
	local settings = gamemodes.describe(name).settings
	for _, setting in order.pairs(type(settings) == "table" and settings or {}) do
		if type(setting) == "table" and setting.name then
			local default = tostring(setting.default or "")
			console.create(tostring(setting.name), default, enums.FCVAR_REPLICATED, tostring(setting.help or ""))
		end
	end
end

---Runs a gamemode's files, unless that has happened, and returns its table. Frisket's own have no files.
---@param name string
---@return ScriptedClass?
function gamemodes.load(name)
	if loaded[name] then return loaded[name] end
	local folder = "gamemodes/" .. name
	if not native.file.IsDir(folder .. "/gamemode", "GAME") then
		local get = events.libraryFunction("gamemode", "Get")
		return get and get(name)
	end
	local outer, gamemode = globals.GM, { Folder = folder, FolderName = name }
	loaded[name], globals.GM = gamemode, gamemode
	-- Without its server half a gamemode is no game, so there an error is an error too.
	scripts.runPath(name .. "/gamemode/" .. (realm.isServer and "init.lua" or "cl_init.lua"), errors.protect)
	globals.GM = outer

	local register = events.libraryFunction("gamemode", "Register")
	if register then events.protect(register, gamemode, name, gamemode.DerivedFrom or "base") end
	return gamemode
end

---Makes the gamemode that is loading inherit from another.
---@param base string
function gamemodes.derive(base)
	local derived = globals.GM
	if type(derived) ~= "table" then error("DeriveGamemode was called while no gamemode was loading", 3) end
	-- The base gamemode is mounted last, since it gives way to every other.
	if base ~= "base" then gamemodes.mount(base) end
	if not gamemodes.load(base) then
		error("there is no gamemode named '" .. base .. "' to derive from; `--mount` the addon that holds it", 3)
	end
	derived.DerivedFrom = base
end

return gamemodes
